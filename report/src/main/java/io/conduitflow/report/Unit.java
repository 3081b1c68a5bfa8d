package io.conduitflow.report;

import io.conduitflow.core.Quantity;

/**
 * A unit to print in.
 *
 * @param symbol empty for a pure number
 * @param size one of this unit, in the library's
 * @param zero what this unit reads where the library's reads zero
 */
record Unit(String symbol, double size, double zero) {
    private static final double FOOT = 0.3048;
    private static final double INCH = 0.0254;
    private static final double POUND = 0.45359237;
    private static final double POUND_FORCE = POUND * 9.80665;
    private static final double GALLON = 231 * INCH * INCH * INCH;

    static Unit of(String symbol, double size) {
        return new Unit(symbol, size, 0);
    }

    /** Returns the unit of levels and heads, which engineers never read in millimetres or inches. */
    static Unit ofLevel(boolean us) {
        return us ? of("ft", FOOT) : of("m", 1);
    }

    /** Returns the metric unit in which an engineer reads a value of this magnitude. */
    static Unit metric(Quantity quantity, double magnitude) {
        Unit base = of(quantity.unit(), 1);
        return switch (quantity) {
            case RATIO -> of("%", 0.01);
            case ANGLE -> of("°", Math.PI / 180);
            case LENGTH -> isBelow(magnitude, 1) ? of("mm", 1e-3) : base;
            case ROUGHNESS -> of("mm", 1e-3);
            case FLOW -> isBelow(magnitude, 0.1) ? of("L/s", 1e-3) : base;
            case PRESSURE -> magnitude < 1000 ? base : of("kPa", 1000);
            default -> base;
        };
    }

    /** Returns the US customary unit in which an engineer reads a value of this magnitude. */
    static Unit customary(Quantity quantity, double magnitude) {
        return switch (quantity) {
            case GRADIENT -> of("ft/ft", 1);
            case LENGTH -> isBelow(magnitude, 6 * FOOT) ? of("in", INCH) : of("ft", FOOT);
            case ROUGHNESS -> of("in", INCH);
            case AREA -> of("ft²", FOOT * FOOT);
            case FLOW -> isBelow(magnitude, 0.01) ? of("gpm", GALLON / 60) : of("cfs", FOOT * FOOT * FOOT);
            case VELOCITY -> of("ft/s", FOOT);
            case ACCELERATION -> of("ft/s²", FOOT);
            case CHEZY -> of("ft^(1/2)/s", Math.sqrt(FOOT));
            // US practice keeps the metric value of n and puts 1.486 in the formula.
            case MANNING -> of("", 1);
            default -> customaryOfFluid(quantity, magnitude);
        };
    }

    private static Unit customaryOfFluid(Quantity quantity, double magnitude) {
        return switch (quantity) {
            case VISCOSITY -> of("ft²/s", FOOT * FOOT);
            case DYNAMIC_VISCOSITY -> of("cP", 1e-3);
            case DENSITY -> of("lb/ft³", POUND / (FOOT * FOOT * FOOT));
            case PRESSURE ->
                magnitude < 1000 ? of("lbf/ft²", POUND_FORCE / (FOOT * FOOT)) : of("psi", POUND_FORCE / (INCH * INCH));
            case TEMPERATURE -> new Unit("°F", 5.0 / 9, 32);
            default -> metric(quantity, magnitude);
        };
    }

    /** A value that rounds up to the bound takes the larger unit, and so does zero. */
    private static boolean isBelow(double magnitude, double bound) {
        return magnitude > 0 && magnitude < bound * (1 - 5e-5);
    }

    /** Converts a value from the library's unit. */
    double express(double value) {
        return value / size + zero;
    }

    /** Writes this unit after a number. */
    String after(String number) {
        return symbol.isEmpty() || symbol.equals("°") ? number + symbol : number + " " + symbol;
    }
}
