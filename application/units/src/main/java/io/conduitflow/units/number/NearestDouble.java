package io.conduitflow.units.number;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Rounds exact decimal values to the nearest double, ties to even. Results below the normal range may be inexact. */
public final class NearestDouble {
    private static final long LARGEST_EXACT_INTEGER = 1L << 53;
    private static final double[] EXACT_POWERS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
        1e20, 1e21, 1e22
    };
    private static final int BEYOND_ANY_DOUBLE = 400;

    private NearestDouble() {}

    /** Returns digits·10^exponent, for digits that are not negative. */
    static double of(long digits, int exponent) {
        if (digits <= LARGEST_EXACT_INTEGER && Math.abs(exponent) < EXACT_POWERS.length) {
            // One operation on two exact doubles rounds once.
            return exponent < 0 ? digits / EXACT_POWERS[-exponent] : digits * EXACT_POWERS[exponent];
        }
        if (digits > 0 && Math.abs(exponent) <= PowerOfTen.LARGEST) {
            PowerOfTen power = PowerOfTen.of(exponent);
            int shift = Long.numberOfLeadingZeros(digits) - 1;
            long middle = power.middleOfProduct(digits << shift);
            // The power is a little too large, which can reach the top word only through an empty middle one.
            if (middle != 0) {
                long top = power.topOfProduct(digits << shift, middle);
                return Math.scalb((double) (top | 1), power.binaryExponent() + 1 - shift);
            }
        }
        return ofQuotient(BigDecimal.valueOf(digits, -exponent), BigDecimal.ONE);
    }

    /** Returns digits·10^exponent/divisor, for digits that are not negative and a divisor above zero. */
    static double of(long digits, int exponent, long divisor) {
        if (Math.abs(exponent) < EXACT_POWERS.length) {
            double above = digits * EXACT_POWERS[Math.max(exponent, 0)];
            double below = divisor * EXACT_POWERS[Math.max(-exponent, 0)];
            if (above < LARGEST_EXACT_INTEGER && below < LARGEST_EXACT_INTEGER) {
                return above / below;
            }
        }
        return ofQuotient(BigDecimal.valueOf(digits, -exponent), BigDecimal.valueOf(divisor));
    }

    /** Returns the quotient of two exact numbers, for a divisor above zero. */
    public static double ofQuotient(BigDecimal dividend, BigDecimal divisor) {
        int exponent = divisor.scale() - dividend.scale();
        int magnitude = dividend.precision() - divisor.precision() + exponent;
        if (dividend.signum() == 0 || magnitude < -BEYOND_ANY_DOUBLE) {
            return 0;
        }
        if (magnitude > BEYOND_ANY_DOUBLE) {
            return dividend.signum() * Double.POSITIVE_INFINITY;
        }
        BigInteger above = dividend.unscaledValue().abs().multiply(BigInteger.TEN.pow(Math.max(exponent, 0)));
        BigInteger below = divisor.unscaledValue().multiply(BigInteger.TEN.pow(Math.max(-exponent, 0)));
        int shift = Long.SIZE - 2 - above.bitLength() + below.bitLength();
        BigInteger[] division =
                above.shiftLeft(Math.max(shift, 0)).divideAndRemainder(below.shiftLeft(Math.max(-shift, 0)));
        long roundedToOdd = division[0].longValue() | division[1].signum();
        return dividend.signum() * Math.scalb((double) roundedToOdd, -shift);
    }
}
