package io.conduitflow.solvers.method;

import io.conduitflow.core.Outcome;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Calculation;
import io.conduitflow.core.method.Problem;
import java.util.List;
import java.util.Optional;

/** The method {@code lakehal}: the size is the fluid-dynamic length times a shape factor. It is Nikuradse's law. */
public final class LakehalRough extends Published {
    private final LakehalRelation relation;

    /** Creates the service, with the exponent 0.15. */
    public LakehalRough() {
        this(LakehalRelation.USUAL);
    }

    /** Creates the method for any exponent. */
    public LakehalRough(LakehalRelation relation) {
        super(
                "lakehal",
                Text.of("fluid-dynamic length method", "méthode de la longueur fluidodynamique"),
                Text.of(
                        "sizes by the fluid-dynamic length, from the section's own implicit relation; rough regime",
                        "dimensionne par la longueur fluidodynamique, selon la relation implicite de la section ; régime rugueux"),
                LakehalSteps.SOURCE,
                List.of(Ranges.ROUGH_REGIME, Ranges.RELATIVE_ROUGHNESS));
        this.relation = relation;
    }

    @Override
    public Optional<Text> objection(Problem problem) {
        return Sizing.objectionInRoughRegime(problem);
    }

    @Override
    public Outcome<Calculation> apply(Problem problem) {
        LakehalSteps steps = new LakehalSteps(new Sizing(problem), relation);
        return steps.finish(this, steps.solveRelativeLength());
    }
}
