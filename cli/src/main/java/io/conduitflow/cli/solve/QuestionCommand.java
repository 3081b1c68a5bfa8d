package io.conduitflow.cli.solve;

import io.conduitflow.cli.command.Command;
import io.conduitflow.cli.command.Invocation;
import io.conduitflow.cli.input.Option;
import io.conduitflow.cli.input.Options;
import io.conduitflow.cli.input.Question;
import io.conduitflow.cli.output.Printer;
import io.conduitflow.core.Text;
import java.io.IOException;
import java.util.List;

/** The command that asks one question. */
public final class QuestionCommand implements Command {
    private final Question question;

    /** Creates the command of a question's name. */
    public QuestionCommand(Question question) {
        this.question = question;
    }

    @Override
    public String name() {
        return question.id();
    }

    @Override
    public String operands() {
        return question.needsShape() ? "SHAPE" : "";
    }

    @Override
    public Text summary() {
        return Text.of(name());
    }

    @Override
    public List<String> examples() {
        return List.of();
    }

    @Override
    public boolean takes(Option option) {
        return question.takes(option)
                || option.equals(Options.FORMAT)
                || option.equals(Options.OUTPUT)
                || option.equals(Options.UNITS);
    }

    @Override
    public int run(Invocation invocation) throws IOException {
        if (question.needsShape()) {
            invocation.takeShape();
        }
        invocation.requireNoMoreOperands();
        return Printer.print(invocation, question, Answers.to(question, invocation.inputs()));
    }
}
