package io.conduitflow.cli.command;

import io.conduitflow.cli.io.OutputFile;
import io.conduitflow.core.Text;
import io.conduitflow.questions.answer.Answer;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.Topic;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.result.Response;
import io.conduitflow.questions.text.ShellLine;
import io.conduitflow.report.Style;
import java.io.IOException;
import java.util.List;
import java.util.Objects;

/** The command that asks one question. */
public final class QuestionCommand extends Command {
    private final Question question;

    public QuestionCommand(Question question) {
        super(question.id(), question.form(), question.summary(), question.examples());
        this.question = question;
    }

    public Question question() {
        return question;
    }

    @Override
    public boolean takesShapeAsWord() {
        return question.takesShapeAsWord();
    }

    @Override
    public boolean takes(Option option) {
        if (option.equals(Options.REPORT) || option.equals(Options.PROJECT)) {
            return question.takes(Options.EXPLAIN) || !question.operands().isEmpty();
        }
        return option.topic() == Topic.OUTPUT ? !option.equals(Options.VERSION) : question.takes(option);
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        invocation.takeOperands(question.takesShapeAsWord(), question.operands(), true);
        invocation.requireDistinctFiles();

        invocation.requireTableIfAsked(format(invocation));
        if (invocation.has(Options.EXPLAIN) && format(invocation).equals("csv") && !invocation.has(Options.SWEEP)) {
            throw Options.EXPLAIN.refusal(Text.of(
                    "--explain does not fit in CSV or a workbook: use --format text or json",
                    "--explain ne tient pas dans un CSV ni dans un classeur : utilisez --format text ou json"));
        }
        String project = project(invocation);
        Answer answer = Answer.of(question, invocation.request(), invocation.sources());
        String report = invocation.word(Options.REPORT);
        if (report != null && answer.hasPage()) {
            String program = "Conduit " + Version.current();
            OutputFile.write(
                    invocation.path(report),
                    answer.html(invocation.style(), program, ShellLine.of(invocation.arguments()), project));
        }
        print(invocation, answer);
        if (report != null && !answer.hasPage()) {
            invocation.tell(
                    Text.of("{0} was not written.", "{0} n’a pas été écrit.").with(report));
        }
        return answer.response().limit() == null ? ANSWERED : NO_ANSWER;
    }

    private static String format(Invocation invocation) {
        boolean isTable =
                invocation.has(Options.RESULTS) || invocation.has(Options.TABLE) || invocation.writesWorkbook();
        return invocation.format(isTable ? "csv" : "text");
    }

    private static String project(Invocation invocation) {
        if (invocation.has(Options.PROJECT) && !invocation.has(Options.REPORT)) {
            throw Options.PROJECT.refusal(Text.of(
                    "--project is the title of a page: add --report note.html",
                    "--project donne son titre à la note : ajoutez --report note.html"));
        }
        return Objects.requireNonNullElse(invocation.word(Options.PROJECT), "").strip();
    }

    private static void print(Invocation invocation, Answer answer) throws IOException {
        String format = format(invocation);
        Style style = invocation.style();
        Response response = answer.response();
        if (format.startsWith("json")) {
            invocation.deliver(answer.json(style, format.equals("json")));
            invocation.tell(response.limit(), List.of(), List.of());
            return;
        }
        boolean isText = format.equals("text") && answer.hasResults();
        String file = invocation.word(Options.OUTPUT);
        if (answer.hasResults() && file != null && invocation.writesWorkbook()) {
            OutputFile.write(invocation.path(file), answer.workbook(style));
        } else if (answer.hasResults()) {
            invocation.deliver(isText ? answer.text(style) : answer.csv());
        }
        invocation.tell(response.limit(), isText ? List.of() : response.assumptions(), response.warnings());
    }
}
