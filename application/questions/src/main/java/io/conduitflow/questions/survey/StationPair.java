package io.conduitflow.questions.survey;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.units.notation.ParsedQuantity;
import java.util.List;

/** The two stations of a range such as {@code 100..117.5}, in m. */
public record StationPair(double first, double second) {
    /** Reads both from an option's word. Refuses a unit on only one, and doubts bare numbers among US units. */
    public static StationPair read(Planner planner, Option option, String first, String second) {
        String name = planner.given().name(option);
        ParsedQuantity left = ParsedQuantity.of(name, first.strip(), Quantity.LENGTH);
        ParsedQuantity right = ParsedQuantity.of(name, second.strip(), Quantity.LENGTH);
        if (left.hasUnit() != right.hasUnit() && (left.hasUnit() ? right : left).value() != 0) {
            throw option.refusal(Text.of(
                            "{0}: only one station of “{1}” has a unit; give each its own",
                            "{0} : une seule abscisse de « {1} » a une unité ; donnez la sienne à chacune")
                    .with(name, Excerpt.of(planner.word(option))));
        }
        if (!left.hasUnit() && !right.hasUnit()) {
            planner.remarks().warnAmongUsUnits(List.of(takenAsMetres(name, right.value())));
        }
        return new StationPair(left.value(), right.value());
    }

    /** Returns the doubt about an option's bare numbers, with one of them as the example. */
    static Warning takenAsMetres(String option, double example) {
        Text message = Text.of(
                "{0} has numbers with no unit, which were read as metres; for feet, write each as in {1}ft",
                "{0} a des nombres sans unité, lus comme des mètres ; pour des pieds, écrivez chacun comme {1}ft");
        return new Warning(QuestionCodes.UNIT_SLIP, message.with(option, example));
    }
}
