package io.conduitflow.questions.stage;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.design.Sweep;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.units.notation.ParsedQuantity;

/** Reads the value of {@code --sweep}, such as {@code flow=100L/s..500L/s:9}. */
final class SweepRange {
    private static final int LONGEST_COUNT = 9;

    private SweepRange() {}

    static Sweep parse(Assignment assignment, String text, Signature given) {
        String range = assignment.value();
        int dots = range.indexOf("..");
        int colon = range.lastIndexOf(':');
        String count = range.substring(colon + 1).strip();
        if (dots < 0 || colon < dots || range.contains("...") || !isCount(count)) {
            throw Assignment.malformed(Options.SWEEP, text, given);
        }
        String first = range.substring(0, dots).strip();
        String last = range.substring(dots + 2, colon).strip();
        String name = given.name(Options.SWEEP) + " " + assignment.option().name();
        Quantity quantity = assignment.option().quantity();
        ParsedQuantity from = ParsedQuantity.of(name, first, quantity);
        ParsedQuantity to = ParsedQuantity.of(name, last, quantity);
        // In 1:500..1:100 the count is missing, and in 100..500L/s the first unit is.
        if (first.indexOf(':') >= 0 && !to.hasUnit() && to.value() == 1) {
            throw Assignment.malformed(Options.SWEEP, text, given);
        }
        if (!from.hasUnit() && to.hasUnit() && from.value() > to.value()) {
            throw Options.SWEEP.refusal(Text.of(
                            "{0}: {1} has no unit, so it would be {2}; give each end its unit",
                            "{0} : {1} est sans unité et vaudrait donc {2} ; donnez son unité à chaque borne")
                    .with(name, Excerpt.of(first), quantity.of(from.value())));
        }
        return Sweep.of(assignment.option().name(), from.value(), to.value(), Integer.parseInt(count));
    }

    private static boolean isCount(String text) {
        return !text.isEmpty()
                && text.length() <= LONGEST_COUNT
                && text.chars().allMatch(digit -> digit >= '0' && digit <= '9');
    }
}
