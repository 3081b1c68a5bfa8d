package io.conduitflow.cli.design;

import io.conduitflow.cli.input.Inputs;
import io.conduitflow.cli.input.Option;
import io.conduitflow.cli.input.Options;
import io.conduitflow.cli.question.Fluids;
import io.conduitflow.core.Text;
import io.conduitflow.design.Ends;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The two ends as they were given or assumed, which a result keeps for its calculation note.
 *
 * @param upstreamLevel in m
 * @param downstreamLevel in m
 * @param upstreamPressure in Pa
 * @param downstreamPressure in Pa
 */
public record EndValues(
        double upstreamLevel, double downstreamLevel, double upstreamPressure, double downstreamPressure) {
    private static final List<Option> OPTIONS = List.of(
            Options.UPSTREAM_PRESSURE, Options.DOWNSTREAM_PRESSURE, Options.UPSTREAM_LEVEL, Options.DOWNSTREAM_LEVEL);

    static boolean hasPressure(Inputs inputs) {
        return inputs.has(Options.UPSTREAM_PRESSURE) || inputs.has(Options.DOWNSTREAM_PRESSURE);
    }

    static boolean hasLevel(Inputs inputs) {
        return inputs.has(Options.UPSTREAM_LEVEL) || inputs.has(Options.DOWNSTREAM_LEVEL);
    }

    /** Returns the ends where pressures help to drive the flow; null if there are none, or a row overrides them. */
    static @Nullable EndValues driving(Inputs inputs) {
        if (!hasPressure(inputs)) {
            return null;
        }
        Option leading = OPTIONS.get(0);
        for (Option option : OPTIONS) {
            leading = inputs.rank(option) > inputs.rank(leading) ? option : leading;
        }
        if (!leading.equals(inputs.either(Options.GRADIENT, inputs.either(Options.HEAD_LOSS, leading)))) {
            return null;
        }
        return atLevels(inputs)
                .under(
                        pressure(
                                inputs,
                                Options.UPSTREAM_PRESSURE,
                                Text.of("atmospheric pressure upstream", "pression atmosphérique à l’amont")),
                        pressure(
                                inputs,
                                Options.DOWNSTREAM_PRESSURE,
                                Text.of("atmospheric pressure downstream", "pression atmosphérique à l’aval")));
    }

    /** Returns the ends at their levels, with no pressures. */
    public static EndValues atLevels(Inputs inputs) {
        if (hasLevel(inputs)) {
            return new EndValues(inputs.number(Options.UPSTREAM_LEVEL), inputs.number(Options.DOWNSTREAM_LEVEL), 0, 0);
        }
        inputs.assume(Text.of("both ends at one level", "extrémités à la même cote"));
        return new EndValues(0, 0, 0, 0);
    }

    private static double pressure(Inputs inputs, Option option, Text otherwise) {
        if (inputs.has(option)) {
            return inputs.number(option);
        }
        inputs.assume(otherwise);
        return 0;
    }

    EndValues under(double upstream, double downstream) {
        return new EndValues(upstreamLevel, downstreamLevel, upstream, downstream);
    }

    /** Returns these values as the library takes them. */
    public Ends ends() {
        return Ends.atLevels(upstreamLevel, downstreamLevel).withPressures(upstreamPressure, downstreamPressure);
    }

    /** Returns a copy of the inputs in which these ends are the head loss that they amount to. */
    Inputs asHeadLoss(Inputs inputs) {
        double head = ends().head(Fluids.fluid(inputs));
        Inputs copy = inputs.copy().remove(Options.GRADIENT).set(Options.HEAD_LOSS, head, true);
        for (Option option : OPTIONS) {
            copy.remove(option);
        }
        return copy;
    }
}
