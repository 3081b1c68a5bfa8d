package io.conduitflow.solvers.method;

import io.conduitflow.core.Outcome;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Calculation;
import io.conduitflow.core.method.Problem;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;

/** The method {@code rough-model}: a similar conduit with f = 1/16 is sized, then its lengths are corrected by ψ. */
public final class RoughModel extends Published {
    /** Creates the service. */
    public RoughModel() {
        super(
                "rough-model",
                Text.of("rough model method (MMR)", "méthode du modèle rugueux de référence (MMR)"),
                Text.of(
                        "sizes a similar conduit with f = 1/16, then corrects its lengths; any turbulent regime",
                        "dimensionne un modèle rugueux de référence (f = 1/16), puis corrige ses longueurs ; tout régime turbulent"),
                Optional.of(Text.of("Achour (2007)")),
                List.of(Ranges.REYNOLDS, Ranges.RELATIVE_ROUGHNESS));
    }

    @Override
    public Outcome<Calculation> apply(Problem problem) {
        Sizing sheet = new Sizing(problem);
        String barred = Normalizer.normalize(sheet.symbol + "\u0304", Normalizer.Form.NFC);
        double model = sheet.length(
                barred,
                Text.of("size of the reference rough model", "dimension du modèle rugueux de référence"),
                "({P₁}·{Q}²/(128·{g}·{J}·{A₁}³))^(1/5)",
                sheet.sizeAt(1.0 / 16));
        double diameter = sheet.length(
                "D̄h",
                Text.of("hydraulic diameter of the model", "diamètre hydraulique du modèle"),
                "4·{" + barred + "}·{A₁}/{P₁}",
                sheet.diameterAt(model));
        double reynolds = sheet.number(
                "R̄",
                Text.of("Reynolds number of the model", "nombre de Reynolds du modèle"),
                "4·{Q}/({" + barred + "}·{P₁}·{ν})",
                sheet.reynoldsAt(model));
        double psi = sheet.number(
                "ψ",
                Text.of("correction factor of lengths", "facteur de correction de la dimension linéaire"),
                "1.35·(−log({ε}/(4.75·{D̄h}) + 8.5/{R̄}))^(−2/5)",
                1.35 * Math.pow(-Math.log10(sheet.roughness / (4.75 * diameter) + 8.5 / reynolds), -0.4));
        sheet.number("f", MethodSheet.FRICTION_FACTOR, "{ψ}⁵/16", Math.pow(psi, 5) / 16);
        sheet.lines.step(
                "C",
                Text.of("Chézy C", "coefficient de Chézy"),
                "8·√(2·{g})/{ψ}^2.5",
                Quantity.CHEZY.of(8 * Math.sqrt(2 * sheet.gravity) / Math.pow(psi, 2.5)));
        double size = sheet.size("{ψ}·{" + barred + "}", psi * model);
        sheet.checkRanges(this, size, Ranges.REYNOLDS, Ranges.RELATIVE_ROUGHNESS);
        return sheet.finish(size);
    }
}
