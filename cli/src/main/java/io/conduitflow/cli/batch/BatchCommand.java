package io.conduitflow.cli.batch;

import io.conduitflow.cli.command.Command;
import io.conduitflow.cli.command.Invocation;
import io.conduitflow.cli.io.OutputFile;
import io.conduitflow.core.Text;
import io.conduitflow.questions.kind.Questions;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.TablePlan;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Answers a question for each row of a table. */
public final class BatchCommand extends Command {
    public BatchCommand() {
        super(
                "batch",
                "COMMAND FILE",
                Text.of(
                        "one answer for each row of a CSV file or a workbook",
                        "un résultat pour chaque ligne d’un fichier CSV ou d’un classeur"),
                List.of(
                        "batch size pipes.csv",
                        "batch size pipes.xlsx --shape circular --roughness 0.75mm --catalogue dn --output sizes.csv",
                        "batch depth sewers.csv --manning-n 0.013 --format jsonl"));
    }

    @Override
    public boolean takes(Option option) {
        return List.of(Options.FORMAT, Options.OUTPUT, Options.RESULTS, Options.UNITS)
                        .contains(option)
                || (!option.equals(Options.AT)
                        && !option.namesQuestionsTable()
                        && Questions.forTables().stream().anyMatch(question -> question.takes(option)));
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        String id = invocation.takeOperand(
                Text.of("a command (as in batch size pipes.csv)", "la commande (comme dans batch size pipes.csv)"));
        Question question = Questions.among(
                Questions.forTables(), id, Text.of("batch cannot run {0}", "batch ne peut pas exécuter {0}"));
        if (invocation.operands().size() == 2
                && invocation
                        .request()
                        .vocabulary()
                        .shapeIds()
                        .contains(invocation
                                .request()
                                .vocabulary()
                                .shapeId(invocation.operands().get(0)))) {
            invocation.takeShape();
        }
        String name = invocation.takeOperand(Text.of(
                "a table’s file (or - for standard input)", "le fichier du tableau (ou - pour l’entrée standard)"));
        invocation.requireNoMoreOperands();
        requireFormat(invocation);
        invocation.requireTableIfAsked(invocation.format("csv"));
        Path output = output(invocation, name);
        TablePlan plan = new TablePlan(question, invocation.request(), invocation.sources(), name);
        try (plan) {
            Batch batch = new Batch(invocation, plan);
            plan.requireSolvable();
            Tally tally = output == null ? batch.toStandardOutput() : batch.toFile(output);
            tally.report(invocation, plan.idleOptions());
            return tally.hasFailures() ? NO_ANSWER : ANSWERED;
        }
    }

    private static void requireFormat(Invocation invocation) {
        String format = invocation.format("csv");
        if (!format.equals("csv") && !format.equals("jsonl")) {
            throw Options.FORMAT.refusal(Text.of(
                            "batch writes --format csv or jsonl, not {0}",
                            "batch écrit au format (--format) csv ou jsonl, et non {0}")
                    .with(format));
        }
        if (format.equals("csv") && invocation.has(Options.EXPLAIN)) {
            throw Options.EXPLAIN.refusal(Text.of(
                    "in batch, --explain needs --format jsonl", "dans batch, --explain nécessite --format jsonl"));
        }
    }

    private static @Nullable Path output(Invocation invocation, String input) {
        String name = invocation.word(Options.OUTPUT);
        if (name == null || name.equals("-")) {
            return null;
        }
        Path output = invocation.path(name);
        OutputFile.requireDistinct(invocation.path(input), output);
        invocation.requireDistinctFiles();
        String lower = name.toLowerCase(Locale.ROOT);
        if (lower.endsWith(".xls") || lower.endsWith(".ods")) {
            throw Options.OUTPUT.refusal(Text.of(
                    "--output writes a workbook only as .xlsx; name an .xlsx or a .csv file",
                    "--output n’écrit un classeur qu’au format .xlsx ; nommez un fichier .xlsx ou .csv"));
        }
        return output;
    }
}
