package io.conduitflow.core.numeric;

import java.util.function.DoubleUnaryOperator;

/**
 * A point of a curve.
 *
 * @param x where the curve was evaluated
 * @param value what it gave; NaN outside its domain
 */
public record Sample(double x, double value) {
    public static Sample of(DoubleUnaryOperator curve, double x) {
        double value = curve.applyAsDouble(x);
        return new Sample(x, Double.isFinite(value) ? value : Double.NaN);
    }

    boolean exists() {
        return !Double.isNaN(value);
    }
}
