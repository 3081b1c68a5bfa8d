package io.conduitflow.core.numeric;

import io.conduitflow.core.Parameter;
import java.util.List;

/**
 * Solves y(x) = target on a positive, rising curve that is close to a power law, as flow is of size, depth and
 * gradient. In logarithms such a curve is nearly straight, so inverse interpolation reaches rounding error in about
 * five evaluations. A value is returned only after the curve has been seen to meet the target there.
 */
public final class PowerSearch {
    /** The residual in ln y that ends the search; one more correction is then applied. */
    private static final double TOLERANCE = 1e-13;

    private static final int MOST_STEPS = 40;

    /** The longest step in ln x. */
    private static final double LONGEST_STEP = 20;

    private static final long ONE = Double.doubleToRawLongBits(1);

    private PowerSearch() {}

    /**
     * A curve whose context comes as arguments, so that a search allocates nothing.
     *
     * @param <A> the first part of the context
     * @param <B> the second
     */
    @FunctionalInterface
    public interface Curve<A, B> {
        /** Returns the curve's value at x, or NaN where it has none. */
        double at(A first, B second, double fixed, double x);
    }

    /** Searches from a start, then surveys every magnitude if that fails. Returns NaN if there is no root. */
    public static <A, B> double anywhere(
            Curve<A, B> curve, A first, B second, double fixed, double target, double start, double exponent) {
        double root = from(curve, first, second, fixed, target, start, exponent);
        return Double.isNaN(root) ? survey(curve, first, second, fixed, target, start) : root;
    }

    private static <A, B> double survey(
            Curve<A, B> curve, A first, B second, double fixed, double target, double start) {
        if (!(start > 0 && start < Double.POSITIVE_INFINITY)) {
            return Double.NaN;
        }
        double[] grid = new Grid()
                .addRatios(start * Parameter.LEAST_MAGNITUDE, start * Parameter.GREATEST_MAGNITUDE, 1000)
                .addRatios(start / 1000, start * 1000, 2)
                .within(Double.MIN_NORMAL, Double.MAX_VALUE);
        List<Double> roots =
                Scan.of(x -> curve.at(first, second, fixed, x), grid).crossings(target);
        return roots.isEmpty() ? Double.NaN : roots.get(roots.size() - 1);
    }

    /**
     * Searches from a start. Returns NaN if the search leaves the curve's domain or does not settle, which does not
     * prove that there is no root.
     *
     * @param exponent an estimate of d ln y / d ln x, for the first step
     */
    public static <A, B> double from(
            Curve<A, B> curve, A first, B second, double fixed, double target, double start, double exponent) {
        double perTarget = 1 / target;
        double below = 0;
        double above = Double.POSITIVE_INFINITY;
        double x = start;
        double step = 0;
        double slope = 1 / exponent;
        double previous = 0;
        double earlier = 0;
        for (int count = 0; count < MOST_STEPS; count++) {
            double residual = log(curve.at(first, second, fixed, x) * perTarget);
            if (Math.abs(residual) <= TOLERANCE) {
                return x - x * residual * slope;
            }
            if (!Double.isFinite(residual)) {
                return Double.NaN;
            }
            below = residual < 0 ? x : below;
            above = residual < 0 ? above : x;

            // Divided differences of ln x over ln y.
            double secant = count == 0 ? slope : step / (residual - previous);
            double bend = count < 2 ? 0 : (secant - slope) * previous / (residual - earlier);
            if (!(secant > 0 && secant < Double.POSITIVE_INFINITY)) {
                return Double.NaN;
            }
            slope = secant;
            step = -residual * (Math.abs(bend) < 0.5 * secant ? secant - bend : secant);
            step = Math.abs(step) < LONGEST_STEP ? step : Math.copySign(LONGEST_STEP, step);
            double next = x + x * expm1(step);
            if (!(next > below && next < above)) {
                next = Math.sqrt(below * above);
                step = Math.log(next / x);
                if (!Double.isFinite(step)) {
                    return Double.NaN;
                }
            }
            x = next;
            earlier = previous;
            previous = residual;
        }
        return Double.NaN;
    }

    /** Near 1 a short series is as good for steering and much cheaper. */
    private static double log(double ratio) {
        double d = ratio - 1;
        double squared = d * d;
        return Math.abs(d) < 0.02
                ? d + squared * ((d * (1.0 / 3) - 0.5) + squared * (d * 0.2 - 0.25))
                : Math.log(ratio);
    }

    private static double expm1(double u) {
        double squared = u * u;
        return Math.abs(u) < 0.05
                ? u + squared * ((0.5 + u * (1.0 / 6)) + squared * (1.0 / 24 + u * (1.0 / 120)))
                : Math.exp(u) - 1;
    }

    /** Returns a positive number to a power within about 6 %, from its bits: enough for a start. */
    public static double roughPower(double base, double power) {
        return Double.longBitsToDouble(ONE + (long) ((double) (Double.doubleToRawLongBits(base) - ONE) * power));
    }
}
