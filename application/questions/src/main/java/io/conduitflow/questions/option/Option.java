package io.conduitflow.questions.option;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One word of the vocabulary. This declaration gives the option, the column, the help and the range check.
 *
 * @param index its place in {@link Vocabulary#options}, which identifies it
 * @param name as declared, such as {@code top-width}; users type its {@link Vocabulary#spelling}
 * @param placeholder what stands for the value in help; empty for a flag
 */
public record Option(
        int index,
        Owner owner,
        String name,
        Topic topic,
        @Nullable Parameter number,
        String placeholder,
        TableRole table) {
    /** Whether an option's word may name a table, and whose table that is. */
    public enum TableRole {
        NONE,
        /** That of one conduit, so that a cell may name it too. The word may also be something other than a file. */
        OF_CONDUIT,
        /** That of the whole question. */
        OF_QUESTION,
        /** The same, but a command line gives it as a word, with no option before it. */
        OPERAND
    }

    /** What follows an option's name. */
    public enum Kind {
        NUMBER,
        WORD,
        FLAG
    }

    /** Who declares an option. In lower case, this starts its longer spelling. */
    public enum Owner {
        CONDUIT,
        SHAPE,
        LAW
    }

    static Option number(int index, Owner owner, Topic topic, Parameter parameter) {
        return new Option(index, owner, parameter.name(), topic, parameter, "VALUE", TableRole.NONE);
    }

    /** Returns this option as one that takes a number, for a word that a sweep may vary. */
    public Option asNumber(Parameter parameter) {
        return number(index, owner, topic, parameter);
    }

    /** Returns its short name, as on a form. */
    public Text caption() {
        return number == null ? OptionWording.caption(name) : number.label();
    }

    public Text help() {
        return number == null ? OptionWording.help(name) : number.help();
    }

    public Kind kind() {
        if (number != null) {
            return Kind.NUMBER;
        }
        return placeholder.isEmpty() ? Kind.FLAG : Kind.WORD;
    }

    /** Returns a number's quantity, range and label. Shapes or laws that share a name may each have their own range. */
    public Parameter parameter() {
        if (number == null) {
            throw new IllegalStateException(this + " takes no number");
        }
        return number;
    }

    public Quantity quantity() {
        return parameter().quantity();
    }

    /** Returns the only words allowed, which a placeholder such as {@code si|us} lists; empty if any is. */
    public List<String> choices() {
        return placeholder.indexOf('|') < 0 ? List.of() : List.of(placeholder.split("\\|"));
    }

    /** Tells whether it can differ from row to row of a table. */
    public boolean canBeColumn() {
        return switch (topic) {
            case TABLE, OUTPUT, SERVER, PLUGINS -> false;
            default ->
                !namesQuestionsTable() && !equals(Options.EXPLAIN) && !equals(Options.SWEEP) && !equals(Options.AT);
        };
    }

    public boolean namesTable() {
        return table != TableRole.NONE;
    }

    /** Tells whether it names a table that holds for the whole question, and not for one conduit. */
    public boolean namesQuestionsTable() {
        return table == TableRole.OF_QUESTION || isOperand();
    }

    public boolean isOperand() {
        return table == TableRole.OPERAND;
    }

    /** Returns a refusal that is about this option, and whose message names it already. */
    public InvalidInputException refusal(Text message) {
        return new InvalidInputException(toString(), message);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Option that && index == that.index;
    }

    @Override
    public int hashCode() {
        return index;
    }

    /** Returns the name as it is typed, such as {@code --top-width}. */
    @Override
    public String toString() {
        return "--" + name;
    }
}
