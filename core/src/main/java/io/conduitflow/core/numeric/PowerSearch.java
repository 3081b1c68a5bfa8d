package io.conduitflow.core.numeric;

import io.conduitflow.core.Parameter;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Solves y(x) = target on a positive, rising curve that is close to a power law, as flow is of size, depth and
 * gradient. In logarithms such a curve is nearly straight, so inverse interpolation reaches rounding error in about
 * five evaluations. A value is returned only after the curve has been seen to meet the target there; where that does
 * not happen in a few steps, a {@link Scan} brackets the root.
 */
public final class PowerSearch {
    /** The relative miss that ends the search, after one more correction. */
    private static final double TOLERANCE = 1e-13;

    /** The relative miss that no correction would improve. */
    private static final double ROUNDING = 2e-15;

    private static final double NEAR = 0.1;
    private static final double SHORT_STEP = 0.3;
    private static final int MOST_STEPS = 16;

    /** The longest step in ln x. */
    private static final double LONGEST_STEP = 200;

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

    /** Lets a plain function stand as a curve with no context. */
    private static final class Plain implements Curve<DoubleUnaryOperator, Plain> {
        static final Plain CURVE = new Plain();

        @Override
        public double at(DoubleUnaryOperator function, Plain unused, double fixed, double x) {
            return function.applyAsDouble(x);
        }
    }

    /** Searches a plain function at every magnitude, as the longer form does a curve. */
    public static double anywhere(DoubleUnaryOperator function, double target, double start, double exponent) {
        return anywhere(Plain.CURVE, function, Plain.CURVE, 0, target, start, exponent);
    }

    /** Searches from a start, then scans every magnitude if that fails. Returns NaN if there is no root. */
    public static <A, B> double anywhere(
            Curve<A, B> curve, A first, B second, double fixed, double target, double start, double exponent) {
        double root = from(curve, first, second, fixed, target, start, exponent);
        return Double.isNaN(root) ? scan(curve, first, second, fixed, target, start) : root;
    }

    private static <A, B> double scan(Curve<A, B> curve, A first, B second, double fixed, double target, double start) {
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

    /** Searches a plain function from a start, as the longer form does a curve. */
    public static double from(DoubleUnaryOperator function, double target, double start, double exponent) {
        return from(Plain.CURVE, function, Plain.CURVE, 0, target, start, exponent);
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
        double x = start;
        double step = 0;
        double slope = 1 / exponent;
        double previous = 0;
        double earlier = 0;
        for (int count = 0; count < MOST_STEPS; count++) {
            double ratio = curve.at(first, second, fixed, x) * perTarget;
            double miss = Math.abs(ratio - 1);
            if (miss <= TOLERANCE) {
                return miss <= ROUNDING ? x : x - x * (ratio - 1) * slope;
            }
            double residual = count == 0 || !(miss < NEAR) ? Math.log(ratio) : log1p(ratio - 1);
            // Divided differences of ln x over ln y.
            double secant = count == 0 ? slope : step / (residual - previous);
            double bend = count < 2 ? 0 : (secant - slope) * (previous / (residual - earlier));
            slope = secant;
            step = -residual * (Math.abs(bend) < 0.5 * secant ? secant - bend : secant);
            if (!(secant > 0 && Math.abs(step) < LONGEST_STEP)) {
                return Double.NaN;
            }
            x = Math.abs(step) < SHORT_STEP ? x + x * expm1(step) : x * Math.exp(step);
            earlier = previous;
            previous = residual;
        }
        return Double.NaN;
    }

    /** The two series only steer, so nine digits will do, and they spare each step two calls. */
    private static double log1p(double d) {
        double squared = d * d;
        double low = d + squared * (d * (1.0 / 3) - 0.5);
        double high = (d * 0.2 - 0.25) + squared * (d * (1.0 / 7) - 1.0 / 6);
        return low + squared * squared * high;
    }

    private static double expm1(double u) {
        double squared = u * u;
        double low = u + squared * (0.5 + u * (1.0 / 6));
        double high = (1.0 / 24 + u * (1.0 / 120)) + squared * (1.0 / 720 + u * (1.0 / 5040));
        return low + squared * squared * high;
    }

    /** Returns a positive number to a power within about 6 %, from its bits: enough for a start. */
    public static double roughPower(double base, double power) {
        return Double.longBitsToDouble(ONE + (long) ((double) (Double.doubleToRawLongBits(base) - ONE) * power));
    }
}
