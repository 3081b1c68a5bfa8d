package io.conduitflow.report;

import static io.conduitflow.report.steps.StepRecorder.term;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Step;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.report.shared.Conduit;
import io.conduitflow.report.steps.DimensionSteps;
import io.conduitflow.report.steps.GeometrySteps;
import io.conduitflow.report.steps.StepRecorder;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.shared.Symbols;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Puts a solution's steps in the order of a hand calculation: the section, the unknown, then the state of flow. */
final class SolutionSteps {
    private final Solution solution;
    private final Problem problem;
    private final FlowState state;
    private final FlowSteps lines;
    private final PropertyRecorder recorder;
    private final DimensionSteps lengths;
    private final GeometrySteps geometry;
    private final ExactSteps exact;
    private final boolean byMethod;

    private SolutionSteps(Solution solution) {
        this.solution = solution;
        this.problem = solution.problem();
        this.state = solution.state();
        this.lines = FlowSteps.of(state);
        this.recorder = lines.recorder();
        this.lengths = new DimensionSteps(recorder, Conduit.of(solution), "");
        this.geometry = new GeometrySteps(lengths, state.depth());
        this.exact = new ExactSteps(lines);
        this.byMethod = solution.method().isPresent();
    }

    /** Takes whether the dimensions are a catalogue's, and so not among the note's data. */
    static List<Step> of(Solution solution, boolean selected) {
        SolutionSteps steps = new SolutionSteps(solution);
        steps.write(selected);
        return steps.recorder.take();
    }

    /** Returns the steps of the flow at a notable depth of a conduit whose given dimensions are named. */
    static List<Step> ofFlow(Conduit conduit, Set<String> given, FlowState state) {
        FlowSteps lines = FlowSteps.of(state);
        DimensionSteps lengths = new DimensionSteps(lines.recorder(), conduit, "");
        lengths.given(given);
        lengths.writeOthers();
        if (!state.isPressurised()) {
            Text label = Text.of(
                    "depth of this state, found numerically", "profondeur de cet état, par recherche numérique");
            lines.recorder().quote("h", label, Quantity.LENGTH.of(state.depth()));
        }
        new GeometrySteps(lengths, state.depth()).write();
        new ExactSteps(lines).flow();
        lines.writeRegime();
        return lines.recorder().take();
    }

    private void write(boolean selected) {
        for (Parameter dimension : lengths.all()) {
            if (selected && problem.dimensions().containsKey(dimension.name())) {
                Text label = Text.of("{0} of the selected size", "{0} de la dimension retenue");
                recorder.quote(
                        lengths.symbol(dimension),
                        label.with(dimension.label()),
                        dimension.quantity().of(lengths.value(dimension)));
            }
        }
        boolean findsRoot =
                (problem.unknown() == Unknown.SIZE || problem.unknown() == Unknown.DEPTH) && !problem.isByContinuity();
        if (problem.velocity().isPresent() || problem.isAtCriticalDepth()) {
            new GivenMotion(problem, Conduit.of(solution), recorder)
                    .write(solution.answer(), state.depth(), state.flow());
            if (!findsRoot) {
                findDirectly();
            }
        } else if (problem.unknown() == Unknown.SIZE) {
            size();
        } else {
            lengths.given(problem.dimensions().keySet());
            lengths.writeOthers();
            if (problem.unknown() == Unknown.DEPTH) {
                findRoot();
                geometry.writeWithCoefficients();
            } else {
                lengths.given(problem.filling());
                geometry.writeWithCoefficients();
                findDirectly();
            }
        }
        lines.writeMotion();
        if (!byMethod && findsRoot) {
            exact.lawAtRoot();
        }
        lines.writeRegime();
    }

    private void findDirectly() {
        if (byMethod) {
            applyMethod();
        } else if (GivenMotion.findsGradient(problem)) {
            exact.gradient();
        } else if (problem.unknown() == Unknown.FLOW) {
            exact.flow();
        } else {
            exact.roughness(problem.sought().orElseThrow(), solution.answer());
        }
    }

    private void findRoot() {
        if (byMethod) {
            applyMethod();
        } else {
            exact.root(Sought.of(solution));
        }
    }

    /** A plugin's method may give its answer under a symbol of its own. */
    private void applyMethod() {
        Sought answer = Sought.of(solution);
        recorder.forget(answer.symbol());
        recorder.append(solution.steps());
        recorder.quote(answer.symbol(), answer.label(), answer.value());
    }

    private void size() {
        boolean scaled = problem.keepsProportions();
        if (!scaled) {
            lengths.given(problem.dimensions().keySet());
            lengths.given(problem.filling());
        }
        Optional<Section> unit = problem.unitSection();
        if (unit.isEmpty() || !(scaled || byMethod || geometry.isByPieces())) {
            findRoot();
            lengths.writeOthers();
            geometry.writeWithCoefficients();
            return;
        }
        Map<String, Double> given = problem.dimensionsAt(1);
        DimensionSteps similar = new DimensionSteps(recorder, Conduit.of(problem.shape(), given), Symbols.SIMILAR);
        Optional<Parameter> dimension = Symbols.measure(problem);
        String measure = dimension.map(lengths::symbol).orElse("h");
        writeSimilar(similar, dimension, measure + Symbols.SIMILAR);
        findRoot();
        if (scaled) {
            scale(similar);
        }
        lengths.writeOthers();
        double size = dimension.map(lengths::value).orElse(state.depth());
        if (!state.isPressurised() || dimension.isEmpty()) {
            depthAt(lengths, state.depth());
        }
        // The exact solver also sizes a plugin's shape that is not similar to itself at every size.
        if (StepRecorder.agree(recorder.value("A₁") * size * size, state.area())
                && StepRecorder.agree(recorder.value("P₁") * size, state.wettedPerimeter())) {
            recorder.step(Property.AREA, "{A₁}·" + term(measure) + "²", state.area());
            recorder.step(Property.WETTED_PERIMETER, "{P₁}·" + term(measure), state.wettedPerimeter());
        } else {
            recorder.quote("A", Property.AREA.label(), Quantity.AREA.of(state.area()));
            recorder.quote("P", Property.WETTED_PERIMETER.label(), Quantity.LENGTH.of(state.wettedPerimeter()));
        }
    }

    /** Writes the section whose proportions the answer has, as far as A₁ and P₁. */
    private void writeSimilar(DimensionSteps similar, Optional<Parameter> dimension, String measure) {
        similar.given(problem.filling());
        similar.given(problem.dimensions().keySet());
        if (!problem.keepsProportions()) {
            Text label = Text.of(
                    "{0} of a similar section, chosen freely; ′ marks its lengths",
                    "{0} d’un profil semblable, au choix ; ses longueurs sont notées ′");
            recorder.quote(measure, label.with(dimension.orElseThrow().label()), Quantity.LENGTH.of(1));
        }
        similar.writeOthers();
        double depth = problem.filling().depthIn(similar.section());
        if (dimension.isEmpty()) {
            depthAt(similar, depth);
        }
        GeometrySteps shape = new GeometrySteps(similar, depth);
        shape.write();
        shape.writeCoefficients("A₁", "P₁", measure);
        if (shape.isByPieces()) {
            shape.writeCoefficients(measure);
        }
    }

    /** Writes the depth under its own symbol, even where it is the height. */
    private void depthAt(DimensionSteps section, double depth) {
        String symbol = section.depth(depth);
        if (!symbol.equals(section.marked("h"))) {
            recorder.step(
                    section.marked("h"),
                    section.named(Property.DEPTH.label()),
                    term(symbol),
                    Quantity.LENGTH.of(depth));
        }
    }

    private void scale(DimensionSteps similar) {
        for (Parameter dimension : lengths.all()) {
            if (problem.dimensions().containsKey(dimension.name())) {
                scale(
                        lengths.symbol(dimension),
                        dimension.label(),
                        similar.symbol(dimension),
                        lengths.value(dimension));
            }
        }
        if (recorder.knows(similar.marked("h"))) {
            scale("h", Property.DEPTH.label(), similar.marked("h"), state.depth());
        }
    }

    private void scale(String symbol, Text label, String before, double length) {
        if (!recorder.holds(symbol, length)) {
            recorder.step(symbol, label, term(Symbols.SCALE) + "·" + term(before), Quantity.LENGTH.of(length));
        }
    }
}
