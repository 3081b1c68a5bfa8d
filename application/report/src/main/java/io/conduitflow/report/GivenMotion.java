package io.conduitflow.report;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.report.shared.Conduit;
import io.conduitflow.report.steps.DimensionSteps;
import io.conduitflow.report.steps.GeometrySteps;
import io.conduitflow.report.steps.StepRecorder;
import io.conduitflow.solvers.shared.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Words what a problem says of its flow and its depth, where a velocity or the critical depth may stand for them. */
final class GivenMotion {
    private final Problem problem;
    private final Conduit conduit;
    private final DimensionSteps lengths;
    private final PropertyRecorder recorder;

    GivenMotion(Problem problem, Conduit conduit, PropertyRecorder recorder) {
        this.problem = problem;
        this.conduit = conduit;
        this.lengths = new DimensionSteps(recorder, conduit, "");
        this.recorder = recorder;
    }

    static boolean findsGradient(Problem problem) {
        return problem.unknown() == Unknown.GRADIENT || problem.isByContinuity();
    }

    /** Returns the data among the depth, the fill, the flow, the velocity and the gradient. */
    static List<Datum> data(Problem problem, String mark) {
        Unknown unknown = problem.unknown();
        List<Datum> data = new ArrayList<>();
        if (problem.isAtCriticalDepth()) {
            data.add(Datum.of(Property.DEPTH.label(), Text.of("critical", "critique")));
        } else if (unknown != Unknown.DEPTH) {
            data.add(FlowContents.filling(problem.filling(), mark));
        }
        if (hasFlow(problem)) {
            data.add(Datum.of(Property.FLOW, problem.flow()));
        }
        problem.velocity().ifPresent(velocity -> data.add(Datum.of(Property.VELOCITY, velocity)));
        if (!findsGradient(problem)) {
            data.add(Datum.of(Property.GRADIENT, problem.gradient()));
        }
        return data;
    }

    private static boolean hasFlow(Problem problem) {
        return problem.unknown() != Unknown.FLOW && (problem.velocity().isEmpty() || problem.isByContinuity());
    }

    /** Writes the size or the depth if it is sought, the wetted section, and the flow or the velocity that follows. */
    void write(double answer, double depth, double flow) {
        recorder.given("Q", flow).given("g", problem.fluid().gravity());
        problem.velocity().ifPresent(velocity -> recorder.given("V", velocity));
        if (problem.unknown() == Unknown.SIZE || problem.unknown() == Unknown.DEPTH) {
            writeRoot(Sought.of(problem, conduit, answer));
        }
        if (problem.keepsProportions()) {
            writeScaled(depth);
        } else {
            lengths.given(problem.dimensions().keySet());
        }
        lengths.writeOthers();
        if (problem.isAtCriticalDepth()) {
            writeCriticalDepth(recorder, depth, hasFlow(problem));
        } else if (problem.unknown() != Unknown.DEPTH && !recorder.knows("h")) {
            lengths.given(problem.filling());
        }
        new GeometrySteps(lengths, depth).write();
        if (!hasFlow(problem)) {
            recorder.step(Property.FLOW, "{V}·{A}", flow);
        } else if (problem.velocity().isPresent()) {
            Text label = Text.of("velocity, worked out again", "vitesse, recalculée");
            recorder.step("V″", label, "{Q}/{A}", Quantity.VELOCITY.of(flow / recorder.value("A")));
        } else {
            recorder.step(Property.VELOCITY, "{Q}/{A}", flow / recorder.value("A"));
        }
    }

    private void writeRoot(Sought answer) {
        if (problem.isByContinuity()) {
            Text label = Text.of(
                    "{0}, found numerically so that the wetted area A carries the flow at the given velocity",
                    "{0}, par résolution numérique pour que la section mouillée A fasse passer le débit à la vitesse donnée");
            recorder.root(answer, label, "A({0}) = Q/V", "Q", "V");
        } else if (hasFlow(problem)) {
            Text label = Text.of(
                    "{0}, found numerically so that the wetted area A at the law’s velocity V carries the flow at its critical depth",
                    "{0}, par résolution numérique pour que la section mouillée A, à la vitesse V que donne la loi, fasse passer le débit à sa profondeur critique");
            recorder.root(answer, label, "A({0})·V({0}) = Q", "Q", "J");
        } else {
            Text label = Text.of(
                    "{0}, found numerically so that the law’s velocity V′ is the given one",
                    "{0}, par résolution numérique pour que la vitesse V′ que donne la loi soit la vitesse donnée");
            recorder.root(answer, label, "V′({0}) = V", "V", "J");
        }
    }

    private void writeScaled(double depth) {
        for (Parameter dimension : lengths.all()) {
            Double before = problem.dimensions().get(dimension.name());
            if (before != null && dimension.quantity() == Quantity.LENGTH) {
                writeScaled(lengths.symbol(dimension), dimension.label(), before, lengths.value(dimension));
            } else if (before != null) {
                lengths.given(Set.of(dimension.name()));
            }
        }
        if (!problem.isAtCriticalDepth()) {
            problem.filling().depth().ifPresent(before -> writeScaled("h", Property.DEPTH.label(), before, depth));
        }
    }

    private void writeScaled(String symbol, Text label, double before, double after) {
        String formula = StepRecorder.term(Symbols.SCALE) + "·" + StepRecorder.term(symbol + Symbols.SIMILAR);
        recorder.given(symbol + Symbols.SIMILAR, before).step(symbol, label, formula, Quantity.LENGTH.of(after));
    }

    static void writeCriticalDepth(PropertyRecorder recorder, double depth, boolean byFlow) {
        recorder.equation(
                "h",
                Text.of(
                        "critical depth, found numerically from the wetted area A and the surface width B",
                        "profondeur critique, par résolution numérique, d’après la section mouillée A et la largeur au miroir B"),
                Text.of(byFlow ? "Q²·B(h) = g·A(h)³" : "V²·B(h) = g·A(h)"),
                List.of(byFlow ? "Q" : "V", "g"),
                Quantity.LENGTH.of(depth));
    }
}
