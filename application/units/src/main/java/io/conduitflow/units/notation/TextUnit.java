package io.conduitflow.units.notation;

import io.conduitflow.core.Quantity;

/** The unit of a value in text or on an axis. Its symbol is empty for a pure number. */
public record TextUnit(String symbol, Unit unit) {
    /** Returns the unit, metric or US customary, in which an engineer reads a value of this magnitude. */
    public static TextUnit of(Quantity quantity, double magnitude, boolean us) {
        String symbol = UnitTable.printed(quantity, us).textFor(magnitude);
        return new TextUnit(symbol, UnitRule.unit(symbol, quantity));
    }

    /** Converts a value from the library's unit. */
    public double fromSi(double value) {
        return unit.fromSi(value);
    }

    /** Writes this unit after a number. */
    public String after(String number) {
        return symbol.isEmpty() || unit.scale() == Unit.Scale.DEGREES ? number + symbol : number + " " + symbol;
    }
}
