package io.conduitflow.questions.read;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.plan.Input;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Signature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads a measured pressure drop as two end pressures, unless the reading gives its head in another way. */
final class PressureDropReader {
    /** Laboratories convert a head with 1000 kg/m³ and 9.8 or 9.81 m/s², whatever the temperature. */
    private static final double ROUNDED_WEIGHT = 0.005;

    private final Signature given;
    private final Planner rest;
    private final @Nullable Input drop;
    private final @Nullable Option rival;

    PressureDropReader(Planner planner) {
        given = planner.given();
        boolean has = given.has(Options.PRESSURE_DROP);
        rival = has ? rival(given) : null;
        if (rival != null && given.isExplicit(Options.PRESSURE_DROP)) {
            planner.flag(Options.PRESSURE_DROP);
        }
        drop = has && rival == null ? planner.number(Options.PRESSURE_DROP) : null;
        rest = drop == null
                ? planner
                : planner.seeing(given.deriving(Options.UPSTREAM_PRESSURE).deriving(Options.DOWNSTREAM_PRESSURE));
    }

    private static @Nullable Option rival(Signature given) {
        return Question.join(List.of(Options.GRADIENT, Options.HEAD_LOSS), EndsReader.PRESSURES).stream()
                .filter(given::has)
                .findFirst()
                .orElse(null);
    }

    /** Returns the planner of the rest of the reading. */
    Planner planner() {
        return rest;
    }

    /** Returns the numbers that the rest of the reading sees. */
    Numbers asEnds(Numbers numbers) {
        return drop == null
                ? numbers
                : numbers.with(Options.UPSTREAM_PRESSURE, drop.in(numbers)).with(Options.DOWNSTREAM_PRESSURE, 0);
    }

    /** Returns a warning if a drop that was not used is at odds with the head that was. */
    List<Warning> against(Fluid fluid, Numbers numbers) {
        if (rival == null || !given.isExplicit(Options.PRESSURE_DROP)) {
            return List.of();
        }
        Implied implied = implied(rival, fluid.density() * fluid.gravity(), numbers);
        Text message = implied == null ? null : implied.against(Options.PRESSURE_DROP, List.of(rival), given, numbers);
        return message == null ? List.of() : List.of(new Warning(QuestionCodes.VALUES_DISAGREE, message));
    }

    private @Nullable Implied implied(Option lead, double weight, Numbers numbers) {
        if (EndsReader.PRESSURES.contains(lead)) {
            return new Implied(
                    numbers.get(Options.UPSTREAM_PRESSURE) - numbers.get(Options.DOWNSTREAM_PRESSURE),
                    numbers.rounding(Options.UPSTREAM_PRESSURE) + numbers.rounding(Options.DOWNSTREAM_PRESSURE));
        }
        boolean byGradient = lead.equals(Options.GRADIENT);
        if (byGradient && !given.has(Options.LENGTH)) {
            return null;
        }
        double loss = numbers.get(lead) * (byGradient ? numbers.get(Options.LENGTH) : 1);
        double fall = numbers.get(Options.UPSTREAM_LEVEL) - numbers.get(Options.DOWNSTREAM_LEVEL);
        return new Implied(weight * (loss - fall), weight * loss * (numbers.roundingShare(lead) + ROUNDED_WEIGHT));
    }
}
