package io.conduitflow.units.number;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Scans a number as people write it: with a decimal point or comma, an exponent, and thousands marked by the other of
 * the two, a space or an apostrophe.
 *
 * <p>One instance is reused for many numbers, so that the usual ones cost no allocation. It is not thread-safe.
 */
public final class Numeral {
    private static final int LONGEST = 1000;
    private static final long LAST_TO_TAKE_A_DIGIT = (Long.MAX_VALUE - 9) / 10;
    private static final int LARGEST_EXPONENT = 99_999;
    private static final int GROUP = 3;

    private byte[] text = {};
    private int limit;
    private int at;
    private int digitsStart;
    private int digitsEnd;
    private boolean negative;
    private long digits;
    private boolean overflowed;
    private int exponent;
    private @Nullable DecimalMark mark;
    private boolean ambiguous;

    /**
     * Scans the number at the start of some UTF-8 text. An {@linkplain #isAmbiguous() ambiguous} one is first taken to
     * have a decimal mark.
     *
     * @return whether there is one
     */
    public boolean scan(byte[] source, int start, int end) {
        text = source;
        limit = end;
        at = start;
        digits = 0;
        exponent = 0;
        overflowed = false;
        mark = null;
        negative = takeSign();
        digitsStart = at;
        int whole = takeDigits();
        boolean mayBeGrouped = whole > 0 && whole <= GROUP && text[digitsStart] != '0';
        boolean grouped = mayBeGrouped && takeGroups();
        int fraction = takeFraction();
        digitsEnd = at;
        boolean hasExponent = takeExponent();
        ambiguous = fraction == GROUP && mayBeGrouped && !grouped && !hasExponent;
        return whole + fraction > 0 && at - start <= LONGEST;
    }

    /** Returns the index after the number. */
    public int end() {
        return at;
    }

    /** Tells whether the number's only mark may be decimal or may mark thousands, as in {@code 1,200}. */
    public boolean isAmbiguous() {
        return ambiguous;
    }

    /** Returns the decimal mark that the number has, or that its thousands imply; null if it shows none. */
    public @Nullable DecimalMark mark() {
        return mark;
    }

    /** Takes the mark of an ambiguous number to mark thousands. */
    public void readAsThousands() {
        exponent += GROUP;
        ambiguous = false;
    }

    /** Tells whether all the digits are zeros. */
    public boolean isZero() {
        return digits == 0;
    }

    /** Returns the share of this number that half a unit of its last digit makes up; infinite if it is zero. */
    public double roundingShare() {
        return 0.5 / digits;
    }

    /** Returns half a unit of the last digit that was written. */
    public double rounding() {
        return Math.pow(10, exponent) / 2;
    }

    /** Returns the double nearest to this number times multiplier·10^shift/divisor. */
    public double times(long multiplier, int shift, long divisor) {
        long product = digits * multiplier;
        if (overflowed || product < 0 || Math.multiplyHigh(digits, multiplier) != 0) {
            BigDecimal factor = BigDecimal.valueOf(multiplier, -shift);
            return NearestDouble.ofQuotient(exact().multiply(factor), BigDecimal.valueOf(divisor));
        }
        double size = divisor == 1
                ? NearestDouble.of(product, exponent + shift)
                : NearestDouble.of(product, exponent + shift, divisor);
        return negative ? 0 - size : size;
    }

    /** Returns the number as it was written. */
    public BigDecimal exact() {
        StringBuilder all = new StringBuilder(negative ? "-" : "");
        for (int i = digitsStart; i < digitsEnd; i++) {
            if (isDigit(i)) {
                all.append((char) text[i]);
            }
        }
        return new BigDecimal(new BigInteger(all.toString()), -exponent);
    }

    private boolean takeSign() {
        char sign = Blanks.characterAt(text, at, limit);
        boolean minus = sign == '-' || sign == '−';
        if (minus || sign == '+') {
            at += Blanks.encodedLength(sign);
        }
        return minus;
    }

    private int takeDigits() {
        int start = at;
        int next = start;
        long value = digits;
        for (; isDigit(next); next++) {
            if (value <= LAST_TO_TAKE_A_DIGIT) {
                value = 10 * value + (text[next] - '0');
            } else {
                overflowed = true;
            }
        }
        digits = value;
        at = next;
        return next - start;
    }

    private boolean takeGroups() {
        char separator = Blanks.characterAt(text, at, limit);
        int width = Blanks.encodedLength(separator);
        if (!isGroup(at + width) || !marksThousands(separator)) {
            return false;
        }
        while (Blanks.characterAt(text, at, limit) == separator && isGroup(at + width)) {
            at += width;
            takeDigits();
        }
        DecimalMark used = markOf(separator);
        mark = used == null ? null : used.other();
        return true;
    }

    /** A point or a comma surely marks thousands only if another mark follows its group. */
    private boolean marksThousands(char separator) {
        if (markOf(separator) != null) {
            int after = at + 1 + GROUP;
            return after < limit && (text[after] == separator ? isGroup(after + 1) : markOf(text[after]) != null);
        }
        return separator == '\'' || separator == '’' || Character.isSpaceChar(separator);
    }

    private boolean isGroup(int start) {
        return isDigit(start + 2) && !isDigit(start + GROUP) && isDigit(start) && isDigit(start + 1);
    }

    private int takeFraction() {
        DecimalMark found = at < limit ? markOf(text[at]) : null;
        if (found == null || (mark != null && mark != found)) {
            return 0;
        }
        mark = found;
        at++;
        int count = takeDigits();
        exponent = -count;
        return count;
    }

    private boolean takeExponent() {
        if (at >= limit || (text[at] != 'e' && text[at] != 'E')) {
            return at < limit && takePowerOfTen();
        }
        at++;
        boolean minus = takeSign();
        if (!isDigit(at)) {
            at = digitsEnd;
            return false;
        }
        int size = 0;
        for (; isDigit(at); at++) {
            size = Math.min(10 * size + text[at] - '0', LARGEST_EXPONENT);
        }
        exponent += minus ? -size : size;
        return true;
    }

    /** Takes the rest of 9·10⁻³, 9 x 10^-3 or 1,3.10-6, or of 10⁻³ alone. */
    private boolean takePowerOfTen() {
        boolean isTen = digits == 10 && at - digitsStart == 2;
        if (isTen && takeRaised(false)) {
            exponent--;
            return true;
        }
        at = Blanks.skip(text, digitsEnd, limit);
        char times = Blanks.characterAt(text, at, limit);
        if ("·⋅×xX*".indexOf(times) >= 0 || (times == '.' && mark == DecimalMark.COMMA)) {
            at = Blanks.skip(text, at + Blanks.encodedLength(times), limit) + 2;
            if (at < limit && text[at - 2] == '1' && text[at - 1] == '0' && takeRaised(true)) {
                return true;
            }
        }
        at = digitsEnd;
        return false;
    }

    /** Takes an exponent in superscripts, after a caret, or if it is sure to be one, after a mere minus sign. */
    private boolean takeRaised(boolean afterTimes) {
        boolean caret = text[at] == '^';
        at += caret ? 1 : 0;
        char sign = Blanks.characterAt(text, at, limit);
        boolean inLine = caret || (afterTimes && (sign == '-' || sign == '−'));
        boolean minus = inLine ? takeSign() : sign == '⁻';
        at += minus && !inLine ? Blanks.encodedLength(sign) : 0;
        String figures = inLine ? "0123456789" : "⁰¹²³⁴⁵⁶⁷⁸⁹";
        int start = at;
        int size = 0;
        for (int figure; (figure = figures.indexOf(Blanks.characterAt(text, at, limit))) >= 0; ) {
            size = Math.min(10 * size + figure, LARGEST_EXPONENT);
            at += Blanks.encodedLength(figures.charAt(figure));
        }
        exponent += minus ? -size : size;
        return at > start;
    }

    private boolean isDigit(int index) {
        return index < limit && text[index] >= '0' && text[index] <= '9';
    }

    private static @Nullable DecimalMark markOf(int character) {
        if (character == '.') {
            return DecimalMark.POINT;
        }
        return character == ',' ? DecimalMark.COMMA : null;
    }
}
