package io.conduitflow.profiles;

import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.numeric.Grid;
import io.conduitflow.core.numeric.Sample;
import io.conduitflow.core.numeric.Scan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The depths of a section, cut at each turn of the specific energy into ranges of one regime. */
final class Branches {
    /** Far enough from a depth to be on one side of it, whatever the rounding of a root or a break. */
    private static final double ASIDE = 1e-9;

    /** Energies that agree to this share differ by rounding alone. */
    private static final double ROUNDING = 1e-14;

    private static final int CELLS = 32;

    private final Hydraulics hydraulics;

    /** The local minima of E, rising. The last is the roof or the bank where E still falls there. */
    private final List<Double> minima;

    private final List<Branch> all = new ArrayList<>(2);

    Branches(Hydraulics hydraulics) {
        this.hydraulics = hydraulics;
        this.minima = minimaOf(hydraulics);
        double low = 0;
        for (int i = 0; i < minima.size(); i++) {
            double critical = minima.get(i);
            double ceiling = hydraulics.isClosed() ? Double.POSITIVE_INFINITY : hydraulics.top();
            double high = i + 1 < minima.size() ? maximumBetween(critical, minima.get(i + 1)) : ceiling;
            all.add(new Branch(low, critical, false));
            all.add(new Branch(critical, high, true));
            low = high;
        }
    }

    private static List<Double> minimaOf(Hydraulics hydraulics) {
        Section section = hydraulics.section();
        double top = hydraulics.top();
        List<Double> found = hydraulics.unitFroudeDepths();
        if (section.isConvex() && !hydraulics.isDivided() && found.size() == 1) {
            return found;
        }
        NavigableSet<Double> minima = new TreeSet<>(found);
        if (!hydraulics.isDivided()) {
            // Under a ledge the surface narrows at once, and Fr jumps past 1.
            minima.addAll(section.breaks());
            minima.removeIf(depth -> !(depth > 0
                    && depth < top
                    && hydraulics.froudeSquared(depth * (1 - ASIDE)) > 1
                    && hydraulics.froudeSquared(Math.min(depth * (1 + ASIDE), top)) < 1));
        }
        boolean lastIsAtTop = !minima.isEmpty() && minima.last() > top * (1 - ASIDE);
        if (Double.isFinite(top)
                && !lastIsAtTop
                && (minima.isEmpty() || hydraulics.froudeSquared(top * (1 - ASIDE)) > 1)) {
            minima.add(top);
        }
        return List.copyOf(minima);
    }

    private double maximumBetween(double low, double high) {
        Grid grid = new Grid().addCells(low, high, CELLS);
        hydraulics.section().breaks().forEach(grid::add);
        double peak = Scan.of(hydraulics::energy, grid.within(low, high))
                .greatest()
                .map(Sample::x)
                .orElse(low);
        for (double corner : hydraulics.section().breaks()) {
            peak = Math.abs(corner - peak) < ASIDE * peak ? corner : peak;
        }
        return peak;
    }

    /** Tells whether no critical depth could be found, as when the flow is beyond every computable size. */
    boolean isEmpty() {
        return minima.isEmpty();
    }

    List<Branch> all() {
        return all;
    }

    /** Returns the depths that can be controls, the least energy first. */
    List<Double> controlDepths() {
        return minima.size() == 1
                ? minima
                : minima.stream()
                        .sorted(Comparator.comparingDouble(hydraulics::energy))
                        .toList();
    }

    List<Double> criticalDepths() {
        return minima.stream().filter(depth -> depth < hydraulics.top()).toList();
    }

    OptionalDouble criticalSlope() {
        return controlDepths().stream()
                .filter(depth -> depth < hydraulics.top())
                .limit(1)
                .mapToDouble(hydraulics::gradient)
                .filter(Double::isFinite)
                .findFirst();
    }

    boolean isCritical(double depth) {
        return minima.contains(depth);
    }

    /** Tells whether a depth only stands in for a critical depth that lies above the banks. */
    boolean isBank(double depth) {
        return !hydraulics.isClosed() && depth == hydraulics.top() && isCritical(depth);
    }

    /** Returns the branch of a regime that holds a depth. A critical depth is in both regimes. */
    @Nullable
    Branch holding(double depth, boolean subcritical) {
        for (Branch branch : all) {
            if (branch.isSubcritical() == subcritical && branch.holds(depth)) {
                return branch;
            }
        }
        return null;
    }

    boolean allows(double depth, boolean subcritical) {
        return holding(depth, subcritical) != null;
    }

    /** Returns the depth of a regime, nearest to another, at which a head has a value; NaN if there is none. */
    double depthOf(DoubleUnaryOperator head, double value, boolean subcritical, double near) {
        double best = Double.NaN;
        for (Branch branch : all) {
            if (branch.isSubcritical() == subcritical) {
                double critical = branch.criticalEnd();
                // A root this near a minimum would be off by the square root of the rounding.
                boolean atMinimum = Math.abs(head.applyAsDouble(critical) - value) <= ROUNDING * value;
                double depth = atMinimum ? critical : branch.depthOf(head, value);
                best = Double.isNaN(best) || Math.abs(depth - near) < Math.abs(best - near) ? depth : best;
            }
        }
        return best;
    }

    /** Returns the nearest depth above or below another, in a regime, at which a curve has the same value; or NaN. */
    double twinOf(DoubleUnaryOperator curve, double depth, boolean subcritical, boolean above) {
        double value = curve.applyAsDouble(depth);
        for (int i = 0; i < all.size(); i++) {
            Branch branch = all.get(above ? i : all.size() - 1 - i);
            if (branch.isSubcritical() == subcritical && (above ? branch.low() > depth : branch.high() < depth)) {
                double critical = branch.criticalEnd();
                boolean atMinimum = Math.abs(curve.applyAsDouble(critical) - value) <= ROUNDING * value
                        && Math.abs(critical - depth) < Math.sqrt(ROUNDING) * depth;
                // Beside a minimum the curve is a parabola, and its values no longer tell depths apart.
                double twin = atMinimum ? 2 * critical - depth : branch.depthOf(curve, value);
                if (!Double.isNaN(twin)) {
                    return twin;
                }
            }
        }
        return Double.NaN;
    }
}
