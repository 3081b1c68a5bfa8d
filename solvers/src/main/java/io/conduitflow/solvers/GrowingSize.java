package io.conduitflow.solvers;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.numeric.PowerSearch;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the one size of a dimension that its shape {@linkplain Shape#growsWith grows with}. */
final class GrowingSize {
    /** Flow grows as about this power of one dimension. */
    private static final double EXPONENT = 1.25;

    private final Problem problem;
    private final Parameter sought;
    private final Demand demand;

    /** One map serves every trial, since no trial's section is kept. */
    private final Map<String, Double> dimensions;

    private final Map<String, Double> shown;

    // The nearest trials that clearly missed the flow.
    private double tooSmall = Double.NEGATIVE_INFINITY;
    private double tooLarge = Double.POSITIVE_INFINITY;

    GrowingSize(Problem problem, Parameter sought, Demand demand) {
        this.problem = problem;
        this.sought = sought;
        this.demand = demand;
        dimensions = new LinkedHashMap<>(problem.dimensions());
        shown = Collections.unmodifiableMap(dimensions);
    }

    /** Returns empty if a scan must decide. */
    Optional<Outcome<List<Solution>>> find(double typical) {
        // What the section carries without the dimension is set aside, which leaves nearly a power of it.
        double atZero = sought.range().lower() == 0 && sought.accepts(0) ? flowAt(0) : Double.NaN;
        if (tooLarge == 0) {
            return Optional.of(Outcome.none(Limits.everySizeCarriesMore(sought, atZero)));
        }
        double base = Double.isNaN(atZero) ? 0 : atZero;
        double size = PowerSearch.from(trial -> flowAt(trial) - base, problem.flow() - base, 2 * typical, EXPONENT);
        return !Double.isNaN(size) && respondsAround(size, SizeSearch.nudge(size, typical))
                ? Optional.of(Solution.at(problem, size).map(List::of))
                : Optional.empty();
    }

    /** A flow that is level beside a size does not determine it. The search's own trials often show that it is not. */
    private boolean respondsAround(double size, double step) {
        return (tooSmall >= size - step || !meetsTheFlow(flowAt(size - step)))
                && (tooLarge <= size + step || !meetsTheFlow(flowAt(size + step)));
    }

    private boolean meetsTheFlow(double flow) {
        return Math.abs(flow - problem.flow()) <= SizeSearch.LEVEL * problem.flow();
    }

    private double flowAt(double size) {
        dimensions.put(sought.name(), size);
        double flow;
        try {
            Section section = problem.shape().create(shown);
            // The zones of a divided section each have their own radius, of which the shape has said nothing.
            flow = section.isDivided()
                    ? Double.NaN
                    : demand.achievedBy(section, problem.filling().depthIn(section));
        } catch (InvalidInputException noSuchSection) {
            return Double.NaN;
        }
        if (!meetsTheFlow(flow)) {
            tooSmall = flow < problem.flow() ? Math.max(tooSmall, size) : tooSmall;
            tooLarge = flow > problem.flow() ? Math.min(tooLarge, size) : tooLarge;
        }
        return flow;
    }
}
