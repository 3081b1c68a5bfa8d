package io.conduitflow.units.notation;

import io.conduitflow.core.Quantity;
import java.util.Objects;

/**
 * The symbols that one quantity is printed in, in one system. {@link UnitTable} gives their factors.
 *
 * @param handier replaces {@code text} for a magnitude between {@code from} and {@code to}, in the library's unit
 */
record UnitRule(String column, String text, String handier, double from, double to) {
    static UnitRule always(String symbol) {
        return fixed(symbol, symbol);
    }

    static UnitRule fixed(String column, String text) {
        return new UnitRule(column, text, text, 0, 0);
    }

    /** A value that rounds up to a bound at four figures takes the larger unit: 1.000 m, not 1000 mm. */
    String textFor(double magnitude) {
        return magnitude > from * (1 - 5e-5) && magnitude < to * (1 - 5e-5) ? handier : text;
    }

    static Unit unit(String symbol, Quantity quantity) {
        boolean own = symbol.isEmpty() || symbol.equals(quantity.unit());
        return own ? Unit.SI : Objects.requireNonNull(Units.find(symbol, quantity), symbol);
    }
}
