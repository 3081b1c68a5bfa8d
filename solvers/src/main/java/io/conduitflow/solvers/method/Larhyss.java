package io.conduitflow.solvers.method;

import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Calculation;
import io.conduitflow.core.method.Problem;
import java.util.List;
import java.util.Optional;

/** The method {@code larhyss}: Manning-Strickler gives the size in the rough regime, and λ corrects it. */
public final class Larhyss extends Published {
    /** This range is checked for a rough wall only, since a smooth one has its own formula. */
    private static final Parameter RELATIVE_ROUGHNESS = Parameters.RELATIVE_ROUGHNESS.within(Range.between(7e-4, 0.05));

    /** Creates the service. */
    public Larhyss() {
        super(
                "larhyss",
                Text.of("LARHYSS method", "méthode du LARHYSS"),
                Text.of(
                        "sizes by Manning-Strickler, then corrects for the transition or a smooth wall",
                        "dimensionne par Manning-Strickler, puis corrige pour la transition ou une paroi lisse"),
                Optional.of(Text.of(
                        "Achour, Bedjaoui, Khattaoui and Debabeche (2002)",
                        "Achour, Bedjaoui, Khattaoui et Debabeche (2002)")),
                List.of(Ranges.REYNOLDS, RELATIVE_ROUGHNESS));
    }

    @Override
    public Outcome<Calculation> apply(Problem problem) {
        Sizing sheet = new Sizing(problem);
        double shapeFactor = sheet.number(
                "a₀",
                LakehalSteps.SHAPE_FACTOR,
                "{P₁}^(1/4)/{A₁}^(5/8)",
                Math.pow(sheet.unitPerimeter, 0.25) / Math.pow(sheet.unitArea, 0.625));
        double size = sheet.roughness > 0 ? onRoughWall(sheet, shapeFactor) : onSmoothWall(sheet, shapeFactor);
        sheet.checkRanges(this, size, Ranges.REYNOLDS);
        if (sheet.roughness > 0) {
            sheet.checkRanges(this, size, RELATIVE_ROUGHNESS);
        }
        return sheet.finish(size);
    }

    private static double onRoughWall(Sizing sheet, double shapeFactor) {
        double length = sheet.length(
                "Λ", LakehalSteps.LENGTH, "({Q}·{ε}^(1/6)/(8.2·√({g}·{J})))^(3/8)", lengthAt(sheet, sheet.roughness));
        return Transition.correct(sheet, length * shapeFactor);
    }

    /** With ε = 0.0085Dh, the formula for aᵣ has aᵣ^(1/16) on its right-hand side; that gives the power 16/15. */
    private static double onSmoothWall(Sizing sheet, double shapeFactor) {
        double roughSize = sheet.length(
                sheet.roughSymbol,
                Text.of("size in the rough regime, at ε = 0.0085Dh", "dimension en régime rugueux, pour ε = 0,0085Dh"),
                "({a₀}·({Q}·(0.0085·4·{A₁}/{P₁})^(1/6)/(8.2·√({g}·{J})))^(3/8))^(16/15)",
                Math.pow(shapeFactor * lengthAt(sheet, 0.0085 * sheet.diameterAt(1)), 16.0 / 15));
        double reynolds = sheet.reynolds("ᵣ", roughSize);
        double lambda = sheet.number(
                "λ", Transition.CORRECTION, "(3.673/log({Reᵣ}))^0.478", Math.pow(3.673 / Math.log10(reynolds), 0.478));
        return sheet.corrected(lambda * roughSize);
    }

    private static double lengthAt(Sizing sheet, double roughness) {
        return Math.pow(
                sheet.flow * Math.pow(roughness, 1.0 / 6) / (8.2 * Math.sqrt(sheet.gravity * sheet.gradient)), 0.375);
    }
}
