package io.conduitflow.questions.read;

import io.conduitflow.core.Parameters;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Input;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.wall.LawChoice;
import org.jspecify.annotations.Nullable;

/** Reads one point of the Moody chart. A law that has no parameter is for smooth walls, and needs no roughness. */
public record MoodyPointReader(
        FrictionLaw law, Input reynolds, @Nullable Input wall) {
    public static MoodyPointReader of(Planner planner) {
        Input reynolds = planner.number(Options.REYNOLDS);
        FrictionLaw law = LawChoice.law(planner);
        boolean isForSmoothWalls = law.requiredParameters() == 0;
        if (!isForSmoothWalls && planner.vocabulary().optionOf(law, Parameters.ROUGHNESS.name()) == null) {
            throw Options.LAW.refusal(Text.of(
                            "{0} {1} takes no roughness, so its friction factor depends on the conduit: ask gradient or flow for it",
                            "{0} {1} ne prend pas de rugosité, et son coefficient de frottement dépend de la conduite : demandez-le à gradient ou à flow")
                    .with(planner.given().name(Options.LAW), law.id()));
        }
        return new MoodyPointReader(
                law,
                reynolds,
                isForSmoothWalls
                        ? planner.numberIfGiven(Options.RELATIVE_ROUGHNESS)
                        : planner.number(Options.RELATIVE_ROUGHNESS));
    }

    public double relativeRoughness(Numbers numbers) {
        return Input.orElse(wall, numbers, 0);
    }
}
