package io.conduitflow.report;

import io.conduitflow.core.Measure;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.report.wording.Words;
import io.conduitflow.solvers.shared.Symbols;
import java.util.List;

/**
 * The steps of an exact answer. Where the law can be turned round by hand they lead to the answer; otherwise they start
 * from the root that the solver found and lead back to the givens.
 */
final class ExactSteps {
    private final FlowSteps lines;
    private final PropertyRecorder recorder;
    private final FrictionLaw law;

    ExactSteps(FlowSteps lines) {
        this.lines = lines;
        this.recorder = lines.recorder();
        this.law = lines.friction().law();
    }

    void flow() {
        lines.writeRadii();
        if (lines.isUnderColebrook() && lines.isTurbulent()) {
            lines.writeGeneralFormula("Q");
            lines.writeMotion();
            return;
        }
        if (lines.isUnderColebrook() && lines.isLaminar()) {
            Text label = Text.of("velocity of laminar flow", "vitesse en régime laminaire");
            recorder.step("V", label, "{g}·{J}·{Dh}²/(32·{ν})", Quantity.VELOCITY.of(lines.velocity()));
            lines.writeReynolds();
        } else if (lines.lawGivesFactor()) {
            recorder.equation(
                    "V",
                    Text.of(
                            "velocity, found numerically since the friction factor f depends on it",
                            "vitesse, cherchée numériquement car le coefficient de frottement f en dépend"),
                    Text.of("f(V)·V²/(2·g·Dh) = J"),
                    List.of("g", "Dh", "J"),
                    Quantity.VELOCITY.of(lines.velocity()));
            lines.writeReynolds();
            lines.writeLawFactor();
        } else {
            lines.writeLawVelocity("V");
            lines.writeReynolds();
        }
        recorder.step(Property.FLOW, "{V}·{A}", lines.flow());
    }

    void gradient() {
        lines.writeMotion();
        if (lines.lawGivesFactor()) {
            lines.writeLawFactor();
            lines.writeDarcyWeisbach("J", Words.DARCY_WEISBACH, "f");
        } else {
            LawSteps.solved(recorder, law, "J", Property.GRADIENT, lines.gradient());
        }
    }

    void roughness(Parameter sought, double value) {
        lines.writeMotion();
        Measure answer = sought.quantity().of(value);
        boolean byFactor = lines.lawGivesFactor();
        if (byFactor) {
            recorder.step(Property.FRICTION_FACTOR, "2·{g}·{Dh}·{J}/{V}²", lines.factorAt(lines.gradient()));
        }
        if (lines.isUnderColebrook() && lines.isTurbulent()) {
            Text label = Text.of(
                    "roughness, from the Colebrook-White equation",
                    "rugosité absolue, tirée de l’équation de Colebrook-White");
            recorder.step("ε", label, "3.7·{Dh}·(10^(−1/(2·√{f})) − 2.51/({Re}·√{f}))", answer);
        } else {
            Text label = Text.of("{0}, from the law’s equation", "{0}, d’après l’équation de la loi")
                    .with(sought.label());
            LawSteps.solved(recorder, law, Symbols.of(sought), label, answer);
        }
    }

    void root(Sought answer) {
        Text label = Text.of(
                "{0}, found numerically so that the wetted area A at the law’s velocity V carries the flow",
                "{0}, par résolution numérique pour que la section mouillée A, à la vitesse V que donne la loi, fasse passer le débit");
        recorder.root(answer, label, "A({0})·V({0}) = Q", "Q", "J");
    }

    /** Applies the law at the state that a root gives. */
    void lawAtRoot() {
        if (lines.lawGivesFactor()) {
            lines.writeLawFactor();
        } else {
            lines.writeLawVelocity("V′");
        }
    }
}
