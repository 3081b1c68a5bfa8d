package io.conduitflow.questions.read;

import io.conduitflow.core.Measure;
import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Signature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The value that some cells of a row imply for another.
 *
 * @param value NaN if nothing that the other could say would agree with them
 * @param spread how far their rounding can move it
 */
record Implied(double value, double spread) {
    static final Implied NOTHING = new Implied(Double.NaN, 0);

    static Implied within(double value, double share) {
        return new Implied(value, share * Math.abs(value));
    }

    boolean agreesWith(Option option, Numbers numbers) {
        return numbers.agrees(option, value, spread);
    }

    /** Says that a cell which was not used is at odds with those that were; null if it agrees, or is only a remark. */
    @Nullable
    Text against(Option unused, List<Option> used, Signature given, Numbers numbers) {
        if (Double.isNaN(numbers.get(unused)) || agreesWith(unused, numbers)) {
            return null;
        }
        Measure typed = unused.quantity().of(numbers.get(unused));
        return Double.isFinite(value)
                ? Text.of(
                                "{0} is {1}, but would be {3} by {2}, on which the answer rests",
                                "{0} vaut {1}, mais vaudrait {3} d’après {2}, sur quoi repose le résultat")
                        .with(
                                given.name(unused),
                                typed,
                                given.names(used),
                                unused.quantity().of(value))
                : Text.of(
                                "{0} is {1}, but was not used: the answer rests on {2}",
                                "{0} vaut {1}, mais n’a pas servi : le résultat repose sur {2}")
                        .with(given.name(unused), typed, given.names(used));
    }
}
