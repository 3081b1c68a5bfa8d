package io.conduitflow.report;

import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.method.Step;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.report.shared.Conduit;
import io.conduitflow.report.shared.Levels;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Solution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** How one answer is reached and checked, as data. Immutable. */
public final class Working {
    private final List<Step> steps;
    private final List<Check> checks;

    private final Map<String, Text> symbols;

    Working(List<Step> steps, List<Check> checks) {
        this(steps, checks, Map.of());
    }

    private Working(List<Step> steps, List<Check> checks, Map<String, Text> symbols) {
        this.symbols = symbols;
        this.steps = steps;
        this.checks = checks;
    }

    /** Returns the working of a solution, whether a method or the exact solver found it. */
    public static Working of(Solution solution) {
        return of(solution, false);
    }

    /** Takes whether the solution is that of a catalogue's size, whose dimensions are not among the data. */
    static Working of(Solution solution, boolean selected) {
        if (solution.state().section().isDivided()) {
            return ZoneSteps.of(solution).withWaterLevel(solution);
        }
        CheckMaker checks = new CheckMaker(
                FlowSteps.of(solution.state()),
                GivenMotion.findsGradient(solution.problem())
                        ? Unknown.GRADIENT
                        : solution.problem().unknown(),
                solution.method().isEmpty());
        return new Working(SolutionSteps.of(solution, selected), checks.all(solution.steps())).withWaterLevel(solution);
    }

    /** A depth that is found in a survey ends as a level on its datum. */
    private Working withWaterLevel(Solution solution) {
        Section section = solution.state().section();
        double depth = solution.state().depth();
        if (solution.problem().unknown() != Unknown.DEPTH
                || section.invertElevation() == 0
                || section.isFullAt(depth)) {
            return this;
        }
        PropertyRecorder recorder =
                new PropertyRecorder().given("z₀", section.invertElevation()).given("h", depth);
        recorder.step(Property.WATER_LEVEL, "{z₀} + {h}", Levels.at(section, depth));
        return new Working(recorder.take(), checks).after(steps);
    }

    /** Returns the working of a state's flow, from its depth and its gradient. */
    static Working of(Conduit conduit, Set<String> given, FlowState state) {
        if (state.section().isDivided()) {
            return ZoneSteps.ofFlow(state);
        }
        return new Working(
                SolutionSteps.ofFlow(conduit, given, state),
                new CheckMaker(FlowSteps.of(state), Unknown.FLOW, true).all(List.of()));
    }

    Working from(List<Datum> data) {
        Map<String, Text> named = new LinkedHashMap<>();
        data.stream()
                .filter(datum -> !datum.symbol().isEmpty())
                .forEach(datum -> named.put(datum.symbol(), datum.label()));
        return new Working(steps, checks, Collections.unmodifiableMap(named));
    }

    Working after(List<Step> earlier) {
        return new Working(Stream.concat(earlier.stream(), steps.stream()).toList(), checks);
    }

    /**
     * Returns this working as it is read below others: without the opening steps that they have shown, and with the
     * check by a method's own f beside the first.
     */
    Working forReading(Set<String> shown) {
        List<Check> ordered = new ArrayList<>(checks);
        if (ordered.size() > CheckMaker.USUAL) {
            ordered.add(1, ordered.remove(CheckMaker.USUAL));
        }
        List<Step> rest = steps.stream()
                .dropWhile(step -> step.round() == 0 && shown.contains(step.toString()))
                .toList();
        return new Working(rest, ordered);
    }

    /**
     * Returns the steps in order. A step whose formula holds {@code =} is an equation that its result satisfies, and its
     * substitution lists the other values.
     */
    public List<Step> steps() {
        return steps;
    }

    /**
     * Returns the three checks of a flow, and a fourth where a method has an f of its own. A divided section has one,
     * the sum of its zones, and another answer has none.
     */
    public List<Check> checks() {
        return checks;
    }

    /** Returns the name of each symbol of the note's data, in their order; none unless a {@link Note} made this. */
    public Map<String, Text> dataSymbols() {
        return symbols;
    }
}
