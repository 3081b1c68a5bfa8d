package io.conduitflow.solvers;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Limit;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.numeric.Grid;
import io.conduitflow.core.numeric.Scan;
import io.conduitflow.solvers.method.Similarity;
import io.conduitflow.solvers.shared.Outcomes;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds a section's missing dimension: by similarity where it only sets the scale, directly where the shape
 * says that it grows with it, else by a scan of its range.
 */
final class SizeSearch {
    /** The share by which a size is changed, to see whether the flow responds. */
    private static final double NUDGE = 0.01;

    /** A flow that responds by less than this share does not determine the size. */
    static final double LEVEL = 1e-11;

    /** The relative steps by which a narrow range is looked for, within a factor of the largest given length. */
    private static final double[] NARROW_STEPS = {2e-2, 2e-3, 2e-4};

    private static final double NARROW_SPAN = 30;
    private static final int NARROW_CELLS = 100;

    private final Problem problem;
    private final Demand demand;
    private @Nullable InvalidInputException lastRefusal;
    private boolean anySection;
    private double leastSize = Double.POSITIVE_INFINITY;
    private double greatestSize = Double.NEGATIVE_INFINITY;
    private boolean lawFailed;

    private SizeSearch(Problem problem) {
        this.problem = problem;
        this.demand = new Demand(problem);
    }

    static Outcome<List<Solution>> find(Problem problem) {
        return new SizeSearch(problem).solve();
    }

    /** Returns every size that meets a problem's {@link Demand}, rising. */
    static Outcome<List<Double>> sizes(Problem problem) {
        return new SizeSearch(problem).sizes();
    }

    private Outcome<List<Solution>> solve() {
        Optional<Section> unit = problem.unitSection();
        if (unit.isEmpty()) {
            return grow().orElseGet(this::scan);
        }
        Outcome<Sized> scaled =
                Solver.uniform(problem).size(unit.get(), problem.filling(), problem.flow(), problem.gradient());
        if (scaled instanceof Outcome.NoAnswer<Sized> none) {
            return Outcome.none(none.limit());
        }
        Sized sized = scaled.orThrow();
        FlowState state = sized.state();
        if (Similarity.holds(problem, sized.scale(), state.depth(), state.isPressurised(), state.wetted())) {
            return Outcome.of(List.of(new Solution(problem, sized.scale(), state)));
        }
        return problem.keepsProportions() ? Outcome.none(Limits.notSimilar(problem.shape())) : scan();
    }

    private Optional<Outcome<List<Solution>>> grow() {
        Parameter sought = problem.sought().orElseThrow();
        return problem.shape().growsWith(sought.name(), problem.dimensions(), problem.filling())
                ? new GrowingSize(problem, sought, demand).find(typical(sought))
                : Optional.empty();
    }

    private Outcome<List<Solution>> scan() {
        return sizes().flatMap(sizes -> Outcomes.each(sizes, size -> Solution.at(problem, size)));
    }

    private Outcome<List<Double>> sizes() {
        Parameter sought = problem.sought().orElseGet(SizeSearch::scale);
        Scan scan = Scan.of(this::achievedAt, ParameterGrid.of(sought, typical(sought)));
        if (!anySection) {
            scan = scanNarrowRange(sought).orElse(scan);
        }
        if (anySection && leastSize > 0 && greatestSize < NARROW_SPAN * leastSize) {
            // The flow changes fast between two near limits, and can turn twice in one cell of the grid.
            Grid close = new Grid()
                    .add(leastSize / 2)
                    .addCells(leastSize, greatestSize, NARROW_CELLS)
                    .add(2 * greatestSize);
            scan = Scan.of(this::achievedAt, close.within(0, 2 * greatestSize));
        }
        if (!anySection && lastRefusal != null) {
            throw lastRefusal;
        }
        List<Double> sizes = scan.crossings(demand.level());
        if (sizes.stream().anyMatch(size -> isLevelAt(sought, size))) {
            return Outcome.none(independent(sought, demand.level()));
        }
        return sizes.isEmpty() ? Outcome.none(limit(sought, scan)) : Outcome.of(sizes);
    }

    private static Parameter scale() {
        Text label = Text.of("scale", "échelle");
        return Parameter.of("scale", Quantity.NUMBER, Range.positive(), label).labelled(label);
    }

    private Limit independent(Parameter sought, double level) {
        return Demand.isIndirect(problem) ? Limits.notFixed(sought) : Limits.independentOf(sought, level);
    }

    /** The other dimensions can leave this one a range that lies between two points of the grid, as in a pipe-arch. */
    private Optional<Scan> scanNarrowRange(Parameter sought) {
        double typical = typical(sought);
        for (double step : NARROW_STEPS) {
            for (double size = typical / NARROW_SPAN; size < typical * NARROW_SPAN; size *= 1 + step) {
                if (sought.accepts(size) && hasSection(size)) {
                    double[] around =
                            new Grid().add(size / 2).add(size).add(2 * size).within(0, 2 * size);
                    return Optional.of(Scan.of(this::achievedAt, around));
                }
            }
        }
        return Optional.empty();
    }

    private boolean hasSection(double size) {
        InvalidInputException worthShowing = lastRefusal;
        achievedAt(size);
        lastRefusal = worthShowing;
        return anySection;
    }

    /** Tells whether the flow ignores the dimension beside a size, as it does the height of a roof above the water. */
    private boolean isLevelAt(Parameter sought, double size) {
        double achieved = achievedAt(size);
        double step = nudge(size, typical(sought));
        return Math.abs(achievedAt(size + step) - achieved) <= LEVEL * achieved
                || Math.abs(achievedAt(size - step) - achieved) <= LEVEL * achieved;
    }

    static double nudge(double size, double typical) {
        return NUDGE * Math.max(Math.abs(size), typical);
    }

    private double achievedAt(double size) {
        Placement place;
        try {
            place = Placement.ofSize(problem, size);
        } catch (InvalidInputException noSuchSection) {
            // The refusal of the least extreme size is the one worth showing.
            lastRefusal = lastRefusal == null || size <= 1 ? noSuchSection : lastRefusal;
            return Double.NaN;
        }
        anySection = true;
        leastSize = Math.min(leastSize, size);
        greatestSize = Math.max(greatestSize, size);
        double achieved = place == null ? Double.NaN : demand.achievedBy(place.section(), place.depth());
        lawFailed |= Double.isNaN(achieved);
        return achieved;
    }

    /** Returns the size near which the flow can turn: that of the largest given length. */
    private double typical(Parameter sought) {
        double largest =
                problem.isAtCriticalDepth() ? 0 : problem.filling().depth().orElse(0);
        for (Parameter dimension : problem.shape().dimensions()) {
            if (dimension.quantity() == Quantity.LENGTH) {
                largest = Math.max(largest, problem.dimensions().getOrDefault(dimension.name(), 0.0));
            }
        }
        return sought.quantity() == Quantity.LENGTH && largest > 0 ? largest : 1;
    }

    private Limit limit(Parameter sought, Scan scan) {
        if (Demand.isIndirect(problem)) {
            return demand.missed(sought.label(), scan);
        }
        double greatest = scan.greatestValue();
        double least = scan.leastValue();
        if (problem.flow() > greatest) {
            return Limits.noSizeCarries(sought, greatest);
        }
        if (problem.flow() < least) {
            return Limits.everySizeCarriesMore(sought, least);
        }
        if (scan.greatest().filter(peak -> isLevelAt(sought, peak.x())).isPresent()) {
            return Limits.independentOf(sought, greatest);
        }
        return lawFailed ? Limits.noValue(problem.law(), sought.label()) : Limits.jumpedOver(sought);
    }
}
