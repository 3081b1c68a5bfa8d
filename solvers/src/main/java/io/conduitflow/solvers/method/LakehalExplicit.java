package io.conduitflow.solvers.method;

import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Calculation;
import io.conduitflow.core.method.Problem;
import java.util.List;
import java.util.Optional;

/** The method {@code lakehal-explicit}: a power of φ fitted to the relation for Λ. */
public final class LakehalExplicit extends Published {
    /** The source states no upper bound; past this one the fit is more than 1.3 % low. */
    private static final Parameter RELATIVE_LENGTH = Parameter.of(
                    "relative-length", Quantity.NUMBER, Range.between(50, 15_000), Text.of("Λ/ε"))
            .labelled(Text.of("Λ/ε"));

    /** Creates the service. */
    public LakehalExplicit() {
        super(
                "lakehal-explicit",
                Text.of(
                        "fluid-dynamic length method, explicit fit",
                        "méthode de la longueur fluidodynamique, relation explicite"),
                Text.of(
                        "as lakehal, with a fitted power in place of the implicit relation; rough regime",
                        "comme la méthode « lakehal », avec une loi de puissance ajustée au lieu de la relation implicite ; régime rugueux"),
                LakehalSteps.SOURCE,
                List.of(RELATIVE_LENGTH, Ranges.ROUGH_REGIME, Ranges.RELATIVE_ROUGHNESS));
    }

    @Override
    public Optional<Text> objection(Problem problem) {
        return Sizing.objectionInRoughRegime(problem);
    }

    @Override
    public Outcome<Calculation> apply(Problem problem) {
        Sizing sheet = new Sizing(problem);
        LakehalSteps steps = new LakehalSteps(sheet, LakehalRelation.USUAL);
        double phi = steps.relativeConveyance();
        double relativeLength = sheet.isFullCircle()
                ? sheet.number("Λ/ε", LakehalSteps.RELATIVE_LENGTH, "0.4115·{φ}^0.3814", 0.4115 * Math.pow(phi, 0.3814))
                : sheet.number(
                        "Λ/ε", LakehalSteps.RELATIVE_LENGTH, "0.4103·{φ}^0.3815", 0.4103 * Math.pow(phi, 0.3815));
        sheet.lines.checkRange(Text.of(id()), RELATIVE_LENGTH, relativeLength);
        return steps.finish(this, relativeLength);
    }
}
