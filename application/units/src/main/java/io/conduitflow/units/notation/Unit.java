package io.conduitflow.units.notation;

import io.conduitflow.units.number.NearestDouble;
import io.conduitflow.units.number.Numeral;
import java.math.BigDecimal;
import java.math.MathContext;

/**
 * A unit that is worth multiplier·10^exponent/divisor of the library's. The ratio is exact, so reading rounds only once.
 *
 * @param zeroInHundredths what this unit shows where the library's shows zero
 */
public record Unit(long multiplier, int exponent, long divisor, int zeroInHundredths, Scale scale) {
    /** The library's own unit, of any quantity. */
    public static final Unit SI = decimal(0);

    /** The n of a gradient of "1 in n", which only a header can state. */
    public static final Unit ONE_IN = new Unit(1, 0, 1, 0, Scale.RECIPROCAL);

    private static final double RIGHT_ANGLE = 90;
    private static final int LONGEST_SUM = 2000;

    /** How a number in the unit stands for the value: a side slope may be given as an angle from the horizontal. */
    public enum Scale {
        LINEAR,
        RECIPROCAL,
        DEGREES,
        SLOPE_IN_DEGREES,
        SLOPE_IN_RADIANS
    }

    static Unit decimal(int exponent) {
        return ratio(1, exponent, 1);
    }

    static Unit ratio(long multiplier, int exponent, long divisor) {
        return new Unit(multiplier, exponent, divisor, 0, Scale.LINEAR);
    }

    /** Returns this unit divided by a whole number, such as the seconds in an hour. */
    Unit per(long count) {
        return ratio(multiplier, exponent, divisor * count);
    }

    /** Expresses an SI value in this unit, for printing. */
    public double fromSi(double value) {
        return switch (scale) {
            case LINEAR ->
                isSi() ? value : value * divisor / (multiplier * Math.pow(10, exponent)) + zeroInHundredths / 100.0;
            case RECIPROCAL -> 1 / value;
            case DEGREES -> Math.toDegrees(value);
            case SLOPE_IN_DEGREES -> Math.toDegrees(Math.atan2(1, value));
            case SLOPE_IN_RADIANS -> Math.atan2(1, value);
        };
    }

    /** Converts a number to SI; to NaN for a wall's angle that is not between 0 and 180°. */
    double toSi(Numeral number) {
        return keepsZero() ? number.times(multiplier, exponent, divisor) : toSiOnOtherScale(number);
    }

    /** Returns half a unit of a number's last digit in SI, given its value in SI. */
    double rounding(Numeral number, double value) {
        return zeroInHundredths == 0 && !number.isZero()
                ? Math.abs(value) * number.roundingShare()
                : number.rounding() * multiplier * Math.pow(10, exponent) / divisor;
    }

    /** Tells whether this is the library's own unit, under any symbol. */
    public boolean isSi() {
        return multiplier == divisor && exponent == 0 && keepsZero();
    }

    /** Tells whether this unit is built on the inch, whose 25.4 mm leave the prime 127 in its exact ratio. */
    public boolean isCustomary() {
        return multiplier % 127 == 0 || divisor % 127 == 0;
    }

    /** Tells whether this unit is a mere multiple of the library's. */
    boolean keepsZero() {
        return scale == Scale.LINEAR && zeroInHundredths == 0;
    }

    private double toSiOnOtherScale(Numeral number) {
        double written = number.times(1, 0, 1);
        return switch (scale) {
            case LINEAR -> Double.isFinite(written) ? toSi(number.exact()) : written;
            case RECIPROCAL -> 1 / written;
            case DEGREES -> Math.toRadians(written);
            case SLOPE_IN_DEGREES -> cotangent(written);
            case SLOPE_IN_RADIANS -> cotangent(Math.toDegrees(written));
        };
    }

    /** Converts an exact number on a linear scale. */
    double toSi(BigDecimal written) {
        BigDecimal fromZero = written.subtract(BigDecimal.valueOf(zeroInHundredths, 2), new MathContext(LONGEST_SUM));
        return NearestDouble.ofQuotient(
                fromZero.multiply(BigDecimal.valueOf(multiplier, -exponent)), BigDecimal.valueOf(divisor));
    }

    /** Reduces the angle first, so that 45°, 90° and 135° give exactly 1, 0 and −1. */
    private static double cotangent(double degrees) {
        if (!(degrees > 0 && degrees < 2 * RIGHT_ANGLE)) {
            return Double.NaN;
        }
        if (degrees > RIGHT_ANGLE) {
            return -cotangent(2 * RIGHT_ANGLE - degrees);
        }
        if (degrees == RIGHT_ANGLE / 2) {
            return 1;
        }
        return degrees < RIGHT_ANGLE / 2
                ? 1 / Math.tan(Math.toRadians(degrees))
                : Math.tan(Math.toRadians(RIGHT_ANGLE - degrees));
    }
}
