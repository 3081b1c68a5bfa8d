package io.conduitflow.friction.colebrook;

/**
 * Natural logarithms of positive, normal doubles from a table of cells. They wait on no division and no call, which
 * shortens each step of a solver.
 */
final class LogTable {
    private static final double LN_2 = Math.log(2);
    private static final int FRACTION_BITS = 52;
    private static final long ONE = Double.doubleToRawLongBits(1);

    /** Half the greatest gap between ln x and its chord from 1 to 2. */
    private static final double CHORD_GAP = 0.03;

    private static final int CELL_BITS = 9;
    private static final int CELLS = 1 << CELL_BITS;
    private static final int DROPPED_BITS = FRACTION_BITS - CELL_BITS;

    /** The logarithm and the reciprocal of the middle of each cell of the fractions from 1 to 2. */
    private static final double[] LOGS = new double[CELLS];

    private static final double[] RECIPROCALS = new double[CELLS];

    static {
        for (int cell = 0; cell < CELLS; cell++) {
            LOGS[cell] = Math.log1p((cell + 0.5) / CELLS);
            RECIPROCALS[cell] = CELLS / (CELLS + cell + 0.5);
        }
    }

    private LogTable() {}

    /** Returns ln x within 0.03, from the bits alone. */
    static double rough(double x) {
        return (double) (Double.doubleToRawLongBits(x) - ONE) * (LN_2 / (1L << FRACTION_BITS)) + CHORD_GAP;
    }

    /** Returns the middle of the cell that holds x, which is within a thousandth of it. */
    static double middle(double x) {
        long bits = Double.doubleToRawLongBits(x);
        return Double.longBitsToDouble((bits & -(1L << DROPPED_BITS)) | (1L << (DROPPED_BITS - 1)));
    }

    /** Returns the logarithm of {@link #middle}. */
    static double ofMiddle(double x) {
        return exponent(x) * LN_2 + LOGS[cell(x)];
    }

    /** Returns ln(x/y) to rounding error. */
    static double ofRatio(double x, double y) {
        double cells = (exponent(x) - exponent(y)) * LN_2 + (LOGS[cell(x)] - LOGS[cell(y)]);
        return cells + (beyondMiddle(x) - beyondMiddle(y));
    }

    private static double beyondMiddle(double x) {
        double fraction = Double.longBitsToDouble((Double.doubleToRawLongBits(x) & ((1L << FRACTION_BITS) - 1)) | ONE);
        double d = fraction * RECIPROCALS[cell(x)] - 1;
        double squared = d * d;
        return d + squared * ((d * (1.0 / 3) - 0.5) - squared * 0.25);
    }

    private static int exponent(double x) {
        return (int) ((Double.doubleToRawLongBits(x) - ONE) >> FRACTION_BITS);
    }

    private static int cell(double x) {
        return (int) (Double.doubleToRawLongBits(x) >> DROPPED_BITS) & (CELLS - 1);
    }
}
