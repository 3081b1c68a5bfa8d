package io.conduitflow.core;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A number with its kind, so that a message can be printed in its reader's units.
 *
 * @param value in the quantity's {@linkplain Quantity#unit() unit}
 * @param quantity the kind of quantity
 */
public record Measure(double value, Quantity quantity) {
    private static final MathContext FIGURES = new MathContext(6);

    /** Returns the value to at most six figures, with its unit. */
    @Override
    public String toString() {
        return quantity.unit().isEmpty() ? figures() : figures() + " " + quantity.unit();
    }

    private String figures() {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value).round(FIGURES).stripTrailingZeros();
        boolean plain = Math.abs(value) >= 1e-4 && Math.abs(value) < 1e6;
        return plain ? rounded.toPlainString() : scientific(rounded);
    }

    private static String scientific(BigDecimal number) {
        int exponent = number.precision() - number.scale() - 1;
        return number.movePointLeft(exponent).toPlainString() + (exponent == 0 ? "" : "e" + exponent);
    }
}
