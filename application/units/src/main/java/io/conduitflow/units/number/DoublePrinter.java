package io.conduitflow.units.number;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/**
 * Prints a double with the fewest digits that read back as the same double, and of those the nearest.
 *
 * <p>The digits are chosen as in Giulietti's Schubfach method. Values from 10⁻⁴ up to 10¹⁶ are written plainly
 * ({@code 0.503}, {@code 1200}) and the others with an exponent ({@code 1.003e-6}), which suits JSON and spreadsheets.
 */
public final class DoublePrinter {
    /** The room that {@link #print} needs. It may scribble on the part that the number leaves free. */
    public static final int ROOM = 32;

    private static final int FRACTION_BITS = 52;
    private static final long HIDDEN_BIT = 1L << FRACTION_BITS;
    private static final int EXPONENT_BIAS = 1075;

    // log10(2) and log10(4/3), in units of 2^-22
    private static final int LOG_SCALE = 22;
    private static final int LOG_OF_TWO = 1_262_611;
    private static final int LOG_OF_FOUR_THIRDS = 524_031;

    private static final int DIGITS = 17;
    private static final long EIGHT_DIGITS = 100_000_000L;
    private static final long SIXTEEN_DIGITS = EIGHT_DIGITS * EIGHT_DIGITS;
    private static final long ASCII_ZEROS = 0x3030_3030_3030_3030L;
    private static final int SMALLEST_PLAIN = -4;
    private static final int LARGEST_PLAIN = 15;

    // For the numbers met here, (x·BY_N) >>> k is x/N, and it divides several fields of one long at once.
    private static final long BY_10_000 = (1L << 40) / 10_000 + 1;
    private static final long BY_100 = (1 << 20) / 100 + 1;
    private static final long BY_10 = (1 << 10) / 10 + 1;

    private static final VarHandle EIGHT_BYTES =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private DoublePrinter() {}

    /** Returns a finite value's text, with a decimal point. */
    public static String toString(double value) {
        byte[] text = new byte[ROOM];
        return new String(text, 0, print(value, (byte) '.', text, 0), StandardCharsets.ISO_8859_1);
    }

    /**
     * Writes a finite value in ASCII, without allocating. Negative zero is written as {@code 0}.
     *
     * @return the index after the last character
     * @throws IllegalArgumentException for NaN and the infinities
     */
    public static int print(double value, byte decimalMark, byte[] out, int start) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(value + " has no decimal form");
        }
        if (value == 0) {
            out[start] = '0';
            return start + 1;
        }
        out[start] = '-';
        return printPositive(Math.abs(value), decimalMark, out, value < 0 ? start + 1 : start);
    }

    private static int printPositive(double value, byte mark, byte[] out, int at) {
        long bits = Double.doubleToRawLongBits(value);
        int biased = (int) (bits >>> FRACTION_BITS);
        long significand = biased == 0 ? bits : (bits & (HIDDEN_BIT - 1)) | HIDDEN_BIT;
        int twos = Math.max(biased, 1) - EXPONENT_BIAS;
        boolean narrowBelow = significand == HIDDEN_BIT && biased > 1;
        int tens = (twos * LOG_OF_TWO - (narrowBelow ? LOG_OF_FOUR_THIRDS : 0)) >> LOG_SCALE;
        long digits = shortest(significand, twos, PowerOfTen.of(-tens), narrowBelow);
        int exponent = tens + DIGITS - 1;
        while (digits < SIXTEEN_DIGITS) {
            digits *= 10;
            exponent--;
        }
        return layOut(digits, exponent, mark, out, at);
    }

    /** Works in quarters of the last digit, where the interval that rounds to the value spans one to ten digits. */
    private static long shortest(long significand, int twos, PowerOfTen scale, boolean narrowBelow) {
        int shift = twos + scale.binaryExponent() + 1;
        long open = significand & 1;
        long value = scaled(scale, (4 * significand) << shift);
        long lowest = scaled(scale, (4 * significand - (narrowBelow ? 1 : 2)) << shift) + open;
        long highest = scaled(scale, (4 * significand + 2) << shift) - open;

        // Signs stand in for comparisons: these outcomes are too random for a processor to predict.
        long roundTen = highest / 40 * 10;
        long tenIsOutside = (4 * roundTen - lowest) >> (Long.SIZE - 1);
        long below = value >> 2;
        long upIsNearer = 2 - (value & 3) - (below & 1);
        long belowIsOutside = 4 * below - lowest;
        long nearest = below + ((upIsNearer | belowIsOutside) >>> (Long.SIZE - 1));
        return (nearest & tenIsOutside) | (roundTen & ~tenIsOutside);
    }

    /** Rounds to odd, so that the last bit tells an inexact product from an exact one. */
    private static long scaled(PowerOfTen scale, long factor) {
        long middle = scale.middleOfProduct(factor);
        return scale.topOfProduct(factor, middle) | Long.signum(middle >>> 1);
    }

    private static int layOut(long digits, int exponent, byte mark, byte[] out, int at) {
        if (exponent < 0 && exponent >= SMALLEST_PLAIN) {
            out[at] = '0';
            out[at + 1] = mark;
            out[at + 2] = '0';
            out[at + 3] = '0';
            out[at + 4] = '0';
            return putDigits(digits, out, at + 1 - exponent);
        }
        boolean plain = exponent >= 0 && exponent <= LARGEST_PLAIN;
        int markAt = at + 1 + (plain ? exponent : 0);
        int end = putDigits(digits, out, at + 1);
        for (int i = at; i < markAt; i++) {
            out[i] = out[i + 1];
        }
        out[markAt] = mark;
        end = end > markAt + 1 ? end : markAt;
        return plain ? end : putExponent(exponent, out, end);
    }

    /** Writes all seventeen digits and returns the index after the last that is not zero. */
    private static int putDigits(long digits, byte[] out, int at) {
        long upper = digits / EIGHT_DIGITS;
        long first = upper / EIGHT_DIGITS;
        long middle = digitBytes(upper - first * EIGHT_DIGITS);
        long last = digitBytes(digits - upper * EIGHT_DIGITS);
        out[at] = (byte) ('0' + first);
        EIGHT_BYTES.set(out, at + 1, middle | ASCII_ZEROS);
        EIGHT_BYTES.set(out, at + 9, last | ASCII_ZEROS);
        int zeroBits = last == 0 ? Long.SIZE + Long.numberOfLeadingZeros(middle) : Long.numberOfLeadingZeros(last);
        return at + DIGITS - (zeroBits >> 3);
    }

    /** Splits eight digits into a byte each, the first in the lowest, as two groups of four, four of two, then eight. */
    private static long digitBytes(long number) {
        long upperFour = (number * BY_10_000) >>> 40;
        long fours = upperFour | ((number - upperFour * 10_000) << 32);
        long upperTwos = ((fours * BY_100) >>> 20) & 0x7F_0000_007FL;
        long twos = upperTwos | ((fours - upperTwos * 100) << 16);
        long upperOnes = ((twos * BY_10) >>> 10) & 0xF_000F_000F_000FL;
        return upperOnes | ((twos - upperOnes * 10) << 8);
    }

    private static int putExponent(int exponent, byte[] out, int start) {
        out[start] = 'e';
        out[start + 1] = '-';
        int at = start + (exponent < 0 ? 2 : 1);
        int size = Math.abs(exponent);
        if (size >= 100) {
            out[at++] = (byte) ('0' + size / 100);
        }
        if (size >= 10) {
            out[at++] = (byte) ('0' + size / 10 % 10);
        }
        out[at] = (byte) ('0' + size % 10);
        return at + 1;
    }
}
