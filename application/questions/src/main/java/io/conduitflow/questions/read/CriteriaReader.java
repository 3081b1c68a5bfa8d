package io.conduitflow.questions.read;

import io.conduitflow.core.Text;
import io.conduitflow.design.Barrels;
import io.conduitflow.design.Criteria;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.plan.Input;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Signature;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the limits that a catalogue's size must respect. */
public final class CriteriaReader {
    /** The limits whose verdict depends on the state in which a size is checked. */
    public static final List<Option> ON_STATE = List.of(Options.MIN_VELOCITY, Options.MAX_VELOCITY, Options.MIN_SHEAR);

    private final @Nullable Input minVelocity;
    private final @Nullable Input maxVelocity;
    private final @Nullable Input minShear;
    private final @Nullable Input minSize;
    private final @Nullable Input lowFlow;
    private final Criteria fixed;
    private final Signature given;

    public CriteriaReader(Planner planner) {
        given = planner.given();
        minVelocity = planner.numberIfGiven(Options.MIN_VELOCITY);
        maxVelocity = planner.numberIfGiven(Options.MAX_VELOCITY);
        minShear = planner.numberIfGiven(Options.MIN_SHEAR);
        minSize = planner.numberIfGiven(Options.MIN_SIZE);
        lowFlow = planner.numberIfGiven(Options.LOW_FLOW);
        fixed = planner.flag(Options.FREE_SURFACE) ? Criteria.none().withFreeSurface() : Criteria.none();
        if (fixed.hasFreeSurface()) {
            requireNoPressure(planner);
            planner.remarks()
                    .assume(Text.of(
                            "the selected size is checked at its normal depth",
                            "la dimension retenue est vérifiée à sa profondeur normale"));
        }
    }

    private static void requireNoPressure(Planner planner) {
        for (Option pressure : EndsReader.PRESSURES) {
            if (planner.has(pressure) && planner.uses(pressure)) {
                throw planner.given().contradiction(Options.FREE_SURFACE, pressure);
            }
        }
    }

    /** Returns the criteria for one of some barrels, which share the low flow too. */
    public Criteria in(Numbers numbers, Barrels barrels, Remarks remarks) {
        Criteria criteria = fixed;
        criteria = minVelocity == null ? criteria : criteria.withMinVelocity(minVelocity.in(numbers));
        criteria = maxVelocity == null ? criteria : criteria.withMaxVelocity(maxVelocity.in(numbers));
        criteria = minShear == null ? criteria : criteria.withMinShear(minShear.in(numbers));
        criteria = minSize == null || isPassedOver(minSize, numbers, remarks)
                ? criteria
                : criteria.withMinSize(minSize.in(numbers));
        return lowFlow == null || isPassedOver(lowFlow, numbers, remarks)
                ? criteria
                : criteria.withLowFlow(barrels.share(lowFlow.in(numbers)));
    }

    private boolean isPassedOver(Input limit, Numbers numbers, Remarks remarks) {
        Option option = limit.option();
        if (!given.mayBeRemark(option) || limit.parameter().accepts(numbers.get(option))) {
            return false;
        }
        Text message = Text.of(
                "{0} is no number above zero, so the size was selected without it",
                "{0} n’est pas un nombre positif : la dimension a été choisie sans en tenir compte");
        remarks.warn(QuestionCodes.LIMIT_IGNORED, message.with(limit.name()));
        return true;
    }
}
