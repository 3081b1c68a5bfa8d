package io.conduitflow.questions.plan;

import io.conduitflow.core.shared.Since;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.request.Signature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a request, or any row of a table, may give. The fields to write follow from it before any number is read.
 *
 * @param given the options
 * @param columns the options that rows may give as well; none for a single request
 */
public record Scope(Signature given, List<Option> columns) {
    public static Scope of(Signature given) {
        return new Scope(given, List.of());
    }

    public boolean mayHave(Option option) {
        return given.has(option) || columns.contains(option);
    }

    /** Tells whether one of some options that a question takes may be given. */
    public boolean asks(Question question, List<Option> options) {
        for (Option option : options) {
            if (mayHave(option) && question.takes(option)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the word that every row has for an option, or null. */
    public @Nullable String fixed(Option option) {
        return columns.contains(option) ? null : given.word(option);
    }

    /**
     * Tells whether a table of several shapes has a column of results for a dimension. Scripts count on the columns of
     * the first release, so a later shape's dimension has one only if the table or {@code --results} may ask for it.
     */
    public boolean mayWrite(Option dimension) {
        return mayHave(dimension)
                || given.has(Options.RESULTS)
                || given.vocabulary().release(dimension) == Since.FIRST;
    }
}
