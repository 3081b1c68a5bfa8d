package io.conduitflow.report.wording;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers to a count of significant figures, with a decimal point and whatever the locale. */
public final class Digits {
    /** The most figures that a number typed by a person is taken to have. */
    private static final MathContext TYPED = new MathContext(9);

    /** What a conversion of units may have added to a typed number. */
    private static final double ROUNDING = 1e-15;

    private static final int LEAST_PLAIN_EXPONENT = -4;
    private static final int GREATEST_PLAIN_EXPONENT = 4;

    private Digits() {}

    /** Writes exactly so many figures, zeros included: {@code 503.0}, {@code 1.009e6}. */
    public static String rounded(double value, int figures) {
        if (value == 0 || !Double.isFinite(value)) {
            return special(value);
        }
        BigDecimal number = new BigDecimal(value).round(new MathContext(figures));
        return write(number.setScale(number.scale() + figures - number.precision()), figures);
    }

    /** Writes at most so many figures, with no zeros after the last that counts. */
    public static String trimmed(double value, int figures) {
        if (value == 0 || !Double.isFinite(value)) {
            return special(value);
        }
        return write(new BigDecimal(value).round(new MathContext(figures)).stripTrailingZeros(), figures);
    }

    /** Writes a short decimal such as 9.81 as it is, and any other number to so many figures. */
    public static String natural(double value, int figures) {
        return isShort(value) ? trimmed(value, TYPED.getPrecision()) : rounded(value, figures);
    }

    /** Rewrites {@code 4.519e5} as 4.519 × 10⁵, with spaces at which no line breaks. */
    public static String typeset(String number) {
        int mark = number.indexOf('e');
        return mark < 0
                ? number
                : number.substring(0, mark) + "\u00a0×\u00a0"
                        + powerOfTen(Integer.parseInt(number.substring(mark + 1)));
    }

    public static String powerOfTen(long exponent) {
        StringBuilder text = new StringBuilder("10");
        for (char digit : Long.toString(exponent).toCharArray()) {
            text.append(digit == '-' ? '⁻' : "⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0'));
        }
        return text.toString();
    }

    /** Tells whether a number is a short decimal, which a computed one almost never is. */
    private static boolean isShort(double value) {
        return Double.isFinite(value)
                && Math.abs(new BigDecimal(value).round(TYPED).doubleValue() - value) <= ROUNDING * Math.abs(value);
    }

    private static String special(double value) {
        if (Double.isNaN(value)) {
            return "NaN";
        }
        if (value == 0) {
            return "0";
        }
        return value > 0 ? "∞" : "-∞";
    }

    private static String write(BigDecimal number, int figures) {
        int exponent = number.precision() - number.scale() - 1;
        if (exponent >= LEAST_PLAIN_EXPONENT && exponent <= Math.max(GREATEST_PLAIN_EXPONENT, figures - 1)) {
            return number.toPlainString();
        }
        return number.movePointLeft(exponent).toPlainString() + "e" + exponent;
    }
}
