package io.conduitflow.units.notation;

import io.conduitflow.core.Quantity;

/** The one unit of a table's column. Its symbol has no superscripts, and is empty for a pure number. */
public record ColumnUnit(String symbol, Unit unit) {
    /** Returns a quantity's unit, metric or US customary. */
    public static ColumnUnit of(Quantity quantity, boolean us) {
        String symbol = UnitTable.printed(quantity, us).column();
        return new ColumnUnit(symbol.replace('²', '2').replace('³', '3'), UnitRule.unit(symbol, quantity));
    }

    /** Converts a value from the library's unit. */
    public double fromSi(double value) {
        return unit.fromSi(value);
    }
}
