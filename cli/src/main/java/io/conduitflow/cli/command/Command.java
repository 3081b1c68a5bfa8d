package io.conduitflow.cli.command;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import java.io.IOException;
import java.util.List;

/** One of the things that {@code conduit} does. Creating one costs nothing. */
public abstract class Command {
    /** The exit status of an answer, with or without warnings. */
    public static final int ANSWERED = 0;

    /** The exit status of a sound question with no answer, or of a table with failed rows. */
    public static final int NO_ANSWER = 1;

    /** The exit status of bad usage or input. */
    public static final int REFUSED = 2;

    private final String name;
    private final String operands;
    private final Text summary;
    private final List<String> examples;

    /**
     * Declares a command.
     *
     * @param name the word that calls it
     * @param operands what follows the name in help, such as {@code SHAPE FILE}
     * @param summary one phrase that says what it gives
     * @param examples command lines for help, without the leading {@code conduit}
     */
    protected Command(String name, String operands, Text summary, List<String> examples) {
        this.name = name;
        this.operands = operands;
        this.summary = summary;
        this.examples = examples;
    }

    public final String name() {
        return name;
    }

    public final String operands() {
        return operands;
    }

    /** Returns each way to write the operands, for the command's own help. */
    public List<String> forms() {
        return List.of(operands());
    }

    /** Tells whether a word after its name gives the shape. */
    public boolean takesShapeAsWord() {
        return false;
    }

    public final Text summary() {
        return summary;
    }

    public final List<String> examples() {
        return examples;
    }

    /** Tells whether an option can bear on it. Any other is refused, but for the language, plugins and help. */
    public abstract boolean takes(Option option);

    /** Tells whether an option may be typed for it. An operand is taken, but as a word. */
    public boolean offers(Option option) {
        return Options.isUniversal(option) || (takes(option) && !option.isOperand());
    }

    /**
     * Runs it and returns the exit status.
     *
     * @throws InvalidInputException for bad usage or input, which the caller reports
     * @throws IOException if standard output fails
     */
    public abstract int run(Invocation invocation) throws IOException;
}
