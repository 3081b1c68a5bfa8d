package io.conduitflow.cli.command;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import java.io.IOException;
import java.util.List;

/** One of the things that {@code conduit} does. Creating one costs nothing. */
public interface Command {
    /** The exit status of an answer, with or without warnings. */
    int ANSWERED = 0;

    /** The exit status of a sound question with no answer, or of a table with failed rows. */
    int NO_ANSWER = 1;

    /** The exit status of bad usage or input. */
    int REFUSED = 2;

    /** Returns the word that calls it. */
    String name();

    /** Returns what follows the name in help, such as {@code SHAPE FILE}. */
    String operands();

    /** Returns each way to write the operands, for the command's own help. */
    default List<String> forms() {
        return List.of(operands());
    }

    /** Tells whether a word after its name gives the shape. */
    default boolean takesShapeAsWord() {
        return false;
    }

    /** Returns one phrase that says what it gives. */
    Text summary();

    /** Returns command lines for help, without the leading {@code conduit}. */
    List<String> examples();

    /** Tells whether an option can bear on it. Any other is refused, but for the language, plugins and help. */
    boolean takes(Option option);

    /** Tells whether an option may be typed for it. An operand is taken, but as a word. */
    default boolean offers(Option option) {
        return Options.isUniversal(option) || (takes(option) && !option.isOperand());
    }

    /**
     * Runs it and returns the exit status.
     *
     * @throws InvalidInputException for bad usage or input, which the caller reports
     * @throws IOException if standard output fails
     */
    int run(Invocation invocation) throws IOException;
}
