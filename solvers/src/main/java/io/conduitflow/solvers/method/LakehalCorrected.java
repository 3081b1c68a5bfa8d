package io.conduitflow.solvers.method;

import io.conduitflow.core.Outcome;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Calculation;
import io.conduitflow.core.method.Problem;
import java.util.List;

/** The method {@code lakehal-corrected}: {@code lakehal} times the factor λ of {@code larhyss}. */
public final class LakehalCorrected extends Published {
    /** The friction factor of the rough conduit from which a smooth one is sized. */
    private static final double REFERENCE_FACTOR = 0.0359;

    /** Creates the service. */
    public LakehalCorrected() {
        super(
                "lakehal-corrected",
                Text.of("fluid-dynamic length method, corrected", "méthode de la longueur fluidodynamique, corrigée"),
                Text.of(
                        "as lakehal, corrected for the transition or a smooth wall",
                        "comme la méthode « lakehal », avec une correction pour la transition ou une paroi lisse"),
                LakehalSteps.SOURCE,
                List.of(Ranges.REYNOLDS, Ranges.RELATIVE_ROUGHNESS));
    }

    @Override
    public Outcome<Calculation> apply(Problem problem) {
        Sizing sheet = new Sizing(problem);
        double size = sheet.roughness > 0 ? onRoughWall(sheet) : onSmoothWall(sheet);
        sheet.checkRanges(this, size, Ranges.REYNOLDS, Ranges.RELATIVE_ROUGHNESS);
        return sheet.finish(size);
    }

    private static double onRoughWall(Sizing sheet) {
        LakehalSteps steps = new LakehalSteps(sheet, LakehalRelation.USUAL);
        return Transition.correct(sheet, steps.roughSize(steps.solveRelativeLength()));
    }

    private static double onSmoothWall(Sizing sheet) {
        double roughSize = sheet.length(
                sheet.roughSymbol,
                Transition.ROUGH_SIZE,
                "(0.0359·{P₁}·{Q}²/(8·{g}·{J}·{A₁}³))^(1/5)",
                sheet.sizeAt(REFERENCE_FACTOR));
        double achour = Transition.achour(sheet, roughSize);
        double lambda = sheet.number(
                "λ", Transition.CORRECTION, "({f_A}/0.0359)^(1/5)", Math.pow(achour / REFERENCE_FACTOR, 0.2));
        return sheet.corrected(lambda * roughSize);
    }
}
