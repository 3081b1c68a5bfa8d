package io.conduitflow.questions.read;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.design.Ends;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Input;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.result.Result;
import io.conduitflow.solvers.FlowState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the levels and the pressures at the two ends of a conduit. */
public final class EndsReader {
    public static final List<Option> LEVELS = List.of(Options.UPSTREAM_LEVEL, Options.DOWNSTREAM_LEVEL);
    public static final List<Option> PRESSURES = List.of(Options.UPSTREAM_PRESSURE, Options.DOWNSTREAM_PRESSURE);

    private final @Nullable Input upstreamLevel;
    private final @Nullable Input downstreamLevel;
    private final @Nullable Input upstreamPressure;
    private final @Nullable Input downstreamPressure;

    private EndsReader(Planner planner, boolean withPressures) {
        boolean hasLevel = hasAny(planner.given(), LEVELS);
        upstreamLevel = hasLevel ? planner.number(Options.UPSTREAM_LEVEL) : null;
        downstreamLevel = hasLevel ? planner.number(Options.DOWNSTREAM_LEVEL) : null;
        upstreamPressure = withPressures ? planner.numberIfGiven(Options.UPSTREAM_PRESSURE) : null;
        downstreamPressure = withPressures ? planner.numberIfGiven(Options.DOWNSTREAM_PRESSURE) : null;
        if (!hasLevel) {
            planner.remarks().assume(Text.of("both ends at one level", "extrémités à la même cote"));
        }
        if (withPressures && upstreamPressure == null) {
            planner.remarks().assume(Text.of("atmospheric pressure upstream", "pression atmosphérique à l’amont"));
        }
        if (withPressures && downstreamPressure == null) {
            planner.remarks().assume(Text.of("atmospheric pressure downstream", "pression atmosphérique à l’aval"));
        }
    }

    /** Claims the two levels, or assumes that they are equal. */
    public static EndsReader levels(Planner planner) {
        return new EndsReader(planner, false);
    }

    /** Claims the ends where pressures help to drive the flow; null if none is given, or a row overrides them. */
    public static @Nullable EndsReader driving(Planner planner) {
        Signature given = planner.given();
        if (!hasAny(given, PRESSURES)) {
            return null;
        }
        Option leading = Options.UPSTREAM_PRESSURE;
        for (Option option : List.of(Options.DOWNSTREAM_PRESSURE, Options.UPSTREAM_LEVEL, Options.DOWNSTREAM_LEVEL)) {
            leading = given.outranks(option, leading) ? option : leading;
        }
        return leading.equals(given.either(Options.GRADIENT, given.either(Options.HEAD_LOSS, leading)))
                ? new EndsReader(planner, true)
                : null;
    }

    public static boolean hasAny(Signature given, List<Option> pair) {
        return given.has(pair.get(0)) || given.has(pair.get(1));
    }

    /** Returns a state that runs full, or refuses pressures at the ends of one that does not. */
    public static FlowState requireFull(Result result) {
        FlowState state = result.requireState();
        if (!state.isPressurised()) {
            throw new InvalidInputException(
                    Options.UPSTREAM_PRESSURE.name(),
                    Text.of(
                            "end pressures apply to a full conduit only: a free surface is at the atmosphere's pressure",
                            "les pressions aux extrémités ne valent qu’en charge : une surface libre est à la pression atmosphérique"));
        }
        return state;
    }

    public boolean hasPressures() {
        return upstreamPressure != null || downstreamPressure != null;
    }

    /** Returns how far the outlet is below the inlet. */
    public double fall(Numbers numbers) {
        return Input.orElse(upstreamLevel, numbers, 0) - Input.orElse(downstreamLevel, numbers, 0);
    }

    public Ends in(Numbers numbers) {
        return Ends.atLevels(Input.orElse(upstreamLevel, numbers, 0), Input.orElse(downstreamLevel, numbers, 0))
                .withPressures(
                        Input.orElse(upstreamPressure, numbers, 0), Input.orElse(downstreamPressure, numbers, 0));
    }
}
