package io.conduitflow.solvers.method;

import io.conduitflow.core.Outcome;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Calculation;
import io.conduitflow.core.method.Problem;
import java.util.List;
import java.util.Optional;

/** The method {@code lakehal-general}: one relation for Λ, from Dh₀ = 1.673, whatever the section and its fill. */
public final class LakehalGeneral extends Published {
    /** Creates the service. */
    public LakehalGeneral() {
        super(
                "lakehal-general",
                Text.of(
                        "fluid-dynamic length method, general relation",
                        "méthode de la longueur fluidodynamique, relation générale"),
                Text.of(
                        "as lakehal, with one implicit relation for every fill; rough regime",
                        "comme la méthode « lakehal », avec une seule relation implicite pour tout taux de remplissage ; régime rugueux"),
                LakehalSteps.SOURCE,
                List.of(Ranges.ROUGH_REGIME, Ranges.RELATIVE_ROUGHNESS));
    }

    @Override
    public Optional<Text> objection(Problem problem) {
        return Sizing.objectionInRoughRegime(problem);
    }

    @Override
    public Outcome<Calculation> apply(Problem problem) {
        LakehalSteps steps = new LakehalSteps(new Sizing(problem), LakehalRelation.USUAL);
        double relativeLength = LakehalRelation.root(steps.relativeConveyance(), 6.447, 6.2);
        return steps.finish(this, steps.root("({φ}/(6.447·log(6.2·{Λ/ε})))^0.4", relativeLength));
    }
}
