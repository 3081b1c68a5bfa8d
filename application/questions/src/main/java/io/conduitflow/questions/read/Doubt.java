package io.conduitflow.questions.read;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.tables.column.Column;
import io.conduitflow.tables.column.Renaming;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a bare number was more likely meant as.
 *
 * @param units the likelier units, the likeliest first
 * @param other the name of the option that it looks more like a value of; null if there is none
 */
record Doubt(List<String> units, @Nullable String other) {
    /** Stands among the units for a gradient of 1 in so many. */
    static final String ONE_IN = "1 in";

    static Doubt of(String... units) {
        return new Doubt(List.of(units), null);
    }

    /** Says how an option's value was read, what may have been meant, and how to settle it. */
    Text about(Option option, double value, Signature given) {
        String read = option.quantity() == Quantity.SIDE_SLOPE
                ? "H/V"
                : option.quantity().unit();
        String header = given.header(option);
        Text choices = written(value, units.get(0));
        for (String unit : units.subList(1, units.size())) {
            choices = either(choices, written(value, unit));
        }
        Option meant = other == null ? null : given.vocabulary().find(other);
        if (meant != null) {
            String name = header == null
                    ? given.nameBeside(meant)
                    : given.vocabulary().spelling(meant);
            choices = either(Text.of("{0} {1}").with(name, value), choices);
        }
        Text question = Text.of(
                        "{0} has no unit and was read as {1} {2}; did you mean {3}?",
                        "{0} est sans unité et a été lu comme {1} {2} ; vouliez-vous dire {3} ?")
                .with(given.name(option), value, read, choices);
        if (header == null) {
            return question;
        }
        String likeliest = meant != null
                ? given.vocabulary().spelling(meant)
                : given.vocabulary().spelling(option) + " (" + units.get(0) + ")";
        return Text.of(
                        "{0} State the column’s meaning, as in {1}",
                        "{0} Précisez le sens de la colonne, comme dans {1}")
                .with(question, Renaming.suggestion(header, Column.text(likeliest)));
    }

    private static Text written(double value, String unit) {
        return unit.equals(ONE_IN)
                ? Text.of("1:{0}").with(value)
                : Text.of("{0}{1}").with(value, unit);
    }

    private static Text either(Text first, Text second) {
        return Text.of("{0} or {1}", "{0} ou {1}").with(first, second);
    }
}
