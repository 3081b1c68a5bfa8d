package io.conduitflow.units.number;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * The leading 128 bits of a power of ten, rounded up: 10^n ≈ (high·2⁶⁴ + low)·2^(binaryExponent − 127).
 *
 * <p>Each is computed when first needed, since a run meets a dozen of the six hundred.
 */
record PowerOfTen(long high, long low, int binaryExponent) {
    static final int LARGEST = 330;

    private static final int BITS = 128;

    // Threads may race to fill a slot: they store equal values whose fields are final.
    private static final @Nullable PowerOfTen[] KNOWN = new PowerOfTen[2 * LARGEST + 1];

    static PowerOfTen of(int exponent) {
        PowerOfTen power = KNOWN[exponent + LARGEST];
        if (power == null) {
            power = compute(exponent);
            KNOWN[exponent + LARGEST] = power;
        }
        return power;
    }

    private static PowerOfTen compute(int exponent) {
        BigInteger whole = BigInteger.TEN.pow(Math.abs(exponent));
        int binaryExponent = exponent >= 0 ? whole.bitLength() - 1 : -whole.bitLength();
        int shift = BITS - 1 - binaryExponent;
        BigInteger numerator = (exponent >= 0 ? whole : BigInteger.ONE).shiftLeft(Math.max(shift, 0));
        BigInteger denominator = (exponent >= 0 ? BigInteger.ONE : whole).shiftLeft(Math.max(-shift, 0));
        BigInteger bits = numerator.add(denominator).subtract(BigInteger.ONE).divide(denominator);
        return new PowerOfTen(bits.shiftRight(Long.SIZE).longValue(), bits.longValue(), binaryExponent);
    }

    /** Returns bits 64 to 127 of the product with a factor that is not negative. */
    long middleOfProduct(long factor) {
        return high * factor + upperHalf(low, factor);
    }

    /** Returns bits 128 to 191 of the product, given its middle. */
    long topOfProduct(long factor, long middle) {
        long first = high * factor;
        long second = middle - first;
        long carry = (((first | second) & ~middle) | (first & second)) >>> (Long.SIZE - 1);
        return upperHalf(high, factor) + carry;
    }

    private static long upperHalf(long unsigned, long factor) {
        return Math.multiplyHigh(unsigned, factor) + ((unsigned >> (Long.SIZE - 1)) & factor);
    }
}
