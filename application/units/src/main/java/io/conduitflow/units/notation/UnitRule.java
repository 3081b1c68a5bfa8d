package io.conduitflow.units.notation;

import io.conduitflow.core.Quantity;
import java.util.Objects;

/**
 * The symbols that one quantity is printed in, in one system. {@link Units} gives their factors.
 *
 * @param handier replaces {@code text} for a magnitude between {@code from} and {@code to}, in the library's unit
 */
record UnitRule(String column, String text, String handier, double from, double to) {
    static UnitRule of(Quantity quantity, boolean us) {
        double any = Double.POSITIVE_INFINITY;
        String si = quantity.unit();
        return switch (quantity) {
            case NUMBER, SIDE_SLOPE, STRICKLER, ROOT_LENGTH -> always(si);
            case RATIO -> fixed(si, "%");
            case ANGLE -> fixed(si, "°");
            case GRADIENT -> always(us ? "ft/ft" : si);
            case LENGTH -> us ? new UnitRule("ft", "ft", "in", 0, 1.8288) : new UnitRule(si, si, "mm", 0, 1);
            case ROUGHNESS -> us ? fixed("ft", "in") : fixed(si, "mm");
            case AREA -> always(us ? "ft²" : si);
            case FLOW -> us ? new UnitRule("cfs", "cfs", "gpm", 0, 0.01) : new UnitRule(si, si, "L/s", 0, 0.1);
            case VELOCITY -> always(us ? "ft/s" : si);
            case ACCELERATION -> always(us ? "ft/s²" : si);
            case VISCOSITY -> always(us ? "ft²/s" : si);
            case DYNAMIC_VISCOSITY -> fixed(si, us ? "cP" : si);
            case DENSITY -> always(us ? "lb/ft³" : si);
            case PRESSURE ->
                us ? new UnitRule("psf", "lbf/ft²", "psi", 1e3, any) : new UnitRule(si, si, "kPa", 1e3, any);
            case TEMPERATURE -> us ? fixed("F", "°F") : always(si);
            // US practice keeps the metric value of n and puts 1.486 in the formula.
            case MANNING -> fixed(si, us ? "" : si);
            case VOLUME -> always(us ? "ft³" : si);
            case SECTION_FACTOR -> always(us ? "ft^(8/3)" : si);
            case CHEZY -> always(us ? "ft^(1/2)/s" : si);
        };
    }

    private static UnitRule always(String symbol) {
        return fixed(symbol, symbol);
    }

    private static UnitRule fixed(String column, String text) {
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
