package io.conduitflow.solvers;

import io.conduitflow.core.numeric.Sample;
import io.conduitflow.core.numeric.Scan;
import io.conduitflow.core.numeric.TurningPoint;
import java.util.function.DoubleUnaryOperator;

/**
 * Finds the highest point of a curve whose peaks are broad, from a few samples. Each peak among them is climbed by
 * Halley's steps where it is smooth, and by golden section where it is not.
 */
final class Summit {
    /** The spacing of the differences, as a share of the two cells around a peak. */
    private static final double STENCIL = 1.5e-3;

    /** After a step of this share of the spacing, the next would be lost in rounding. */
    private static final double SETTLED = 1e-2;

    /** How far the bends over one spacing and over two may differ. Across a corner they differ by half. */
    private static final double SMOOTH = 1e-4;

    /** Values that agree to this share may belong to a level stretch. */
    private static final double LEVEL = 1e-12;

    private static final int MOST_STEPS = 6;

    private Summit() {}

    /**
     * Returns where a positive curve is highest. Returns NaN where a {@link Scan} must decide: the curve has no value
     * at a grid point, or at more than half its greatest value it falls from the first or has a level peak.
     */
    static double of(DoubleUnaryOperator curve, double[] grid) {
        int last = grid.length - 1;
        double[] values = new double[grid.length];
        for (int i = 0; i <= last; i++) {
            values[i] = curve.applyAsDouble(grid[i]);
            if (!Double.isFinite(values[i])) {
                return Double.NaN;
            }
        }
        Sample best = new Sample(Double.NaN, 0);
        double unclear = 0;
        for (int i = 0; i <= last; i++) {
            int after = Math.min(i + 1, last);
            double rise = i == 0 ? 0 : values[i] - values[i - 1];
            double fall = i == last ? rise : values[i] - values[after];
            if (rise >= 0 && fall >= 0) {
                if (Math.min(rise, fall) <= LEVEL * values[i]) {
                    unclear = Math.max(unclear, values[i]);
                    continue;
                }
                Sample inner = new Sample(grid[i], values[i]);
                double start =
                        i == last ? grid[i] : vertex(grid[i], grid[i] - grid[i - 1], grid[after] - grid[i], rise, fall);
                Sample peak = climb(curve, grid[i - 1], start, grid[after]);
                if (!(peak.value() >= inner.value() * (1 - Scan.ROUNDING))) {
                    peak = TurningPoint.between(curve, grid[i - 1], inner, grid[after], true);
                }
                best = peak.value() >= best.value() * (1 - Scan.ROUNDING) ? peak : best;
            }
        }
        return 2 * unclear < best.value() ? best.x() : Double.NaN;
    }

    /** Returns the top of the parabola through a sample and its two neighbours. */
    private static double vertex(double x, double before, double after, double rise, double fall) {
        return x + 0.5 * (after * after * rise - before * before * fall) / (after * rise + before * fall);
    }

    /** Returns the smooth peak between two bounds, or a sample with no value if the steps find none. */
    private static Sample climb(DoubleUnaryOperator curve, double left, double start, double right) {
        double h = STENCIL * (right - left);
        double x = start;
        for (int step = 0; step < MOST_STEPS && x - 2 * h > left && x + 2 * h < right; step++) {
            double twice = 2 * curve.applyAsDouble(x);
            double before = curve.applyAsDouble(x - h);
            double after = curve.applyAsDouble(x + h);
            double farBefore = curve.applyAsDouble(x - 2 * h);
            double farAfter = curve.applyAsDouble(x + 2 * h);
            double bend = before + after - twice;
            if (!(Math.abs((farBefore + farAfter - twice) / 4 - bend) < -SMOOTH * bend)) {
                break;
            }
            double slope = (8 * (after - before) - (farAfter - farBefore)) / 12;
            double twist = (farAfter - farBefore) / 2 - (after - before);
            double shift = -slope / (bend - 0.5 * slope * twist / bend);
            x += shift * h;
            if (Math.abs(shift) < SETTLED) {
                return Sample.of(curve, x);
            }
        }
        return new Sample(x, Double.NaN);
    }
}
