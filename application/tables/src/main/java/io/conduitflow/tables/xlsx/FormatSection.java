package io.conduitflow.tables.xlsx;

import io.conduitflow.units.notation.Units;
import io.conduitflow.units.number.Blanks;
import io.conduitflow.units.number.DoublePrinter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One of the parts, between semicolons, of a number format.
 *
 * @param before the literal text that precedes the number
 * @param whole the placeholders before the decimal point, each with the literal text that follows it
 * @param decimals how many decimals are always shown
 * @param shift the power of ten by which per cent signs and scaling commas multiply the stored value
 */
record FormatSection(
        Kind kind,
        @Nullable Condition condition,
        String before,
        List<String> whole,
        int decimals,
        int shift,
        String after) {
    private static final MathContext SPREADSHEET_DIGITS = new MathContext(15);
    private static final Set<String> ONE_IN = Set.of("1:", "1/", "1in");
    private static final Set<String> MULTIPLES = Set.of("k", "K", "M");

    /** What names a value without changing it: {@code Ø}, {@code DN}, {@code Q =}. */
    private static final Pattern LABEL = Pattern.compile("[Øø⌀∅Φφϕ~≈+]?|DN|\\p{L}[^=:]*=|\\p{L}+:");

    /** What may stand between digits: a mark of thousands, or the plus of a chainage such as 12+50. */
    private static final Pattern BETWEEN_DIGITS = Pattern.compile("[0#?][\\h'’+]*");

    enum Kind {
        NUMBER,
        DATE,
        /** Literal text alone, or nothing at all. */
        WORDS,
        /** The section for cells that hold text. */
        TEXT,
        UNCLEAR
    }

    /** A test such as {@code [>=1000]}. */
    record Condition(String operator, double bound) {
        boolean holds(double value) {
            return value == bound ? operator.contains("=") : operator.contains(value < bound ? "<" : ">");
        }
    }

    /** Tells whether it shows a number and nothing else. */
    boolean onlyRounds() {
        return kind == Kind.NUMBER && shift == 0 && Blanks.strip(before + after).isEmpty() && isOneNumber();
    }

    /** Returns what a person would type for the quantity shown, with all its digits; null if that is in doubt. */
    @Nullable
    String meaning(double value) {
        String lead = unsigned(before, value);
        String trail = unsigned(after, value);
        if (kind == Kind.WORDS) {
            // A dash or a word for zero, or a hidden value, is still that value.
            return value == 0 || lead.isEmpty() ? DoublePrinter.toString(value) : null;
        }
        if (kind != Kind.NUMBER || !isOneNumber() || extendsNumber(trail)) {
            return null;
        }
        String digits = shifted(value);
        if (ONE_IN.contains(lead.replace(" ", ""))) {
            return trail.isEmpty() ? "1:" + digits : null;
        }
        if (LABEL.matcher(lead).matches()) {
            return withUnit(digits, trail);
        }
        if (lead.replace(" ", "").toUpperCase(Locale.ROOT).matches("1[HV]:")) {
            return lead + digits + trail;
        }
        return trail.isEmpty() && Units.isUnit(lead) ? withUnit(digits, lead) : null;
    }

    /** Returns a value as it is shown, but with no digit rounded off and no mark of thousands. */
    String look(double value, char decimalMark) {
        if (kind == Kind.WORDS && value != 0 && !Blanks.strip(before).isEmpty()) {
            return Blanks.strip(before);
        }
        if (kind != Kind.NUMBER) {
            return DoublePrinter.toString(value).replace('.', decimalMark);
        }
        BigDecimal size = new BigDecimal(DoublePrinter.toString(Math.abs(value)));
        // Past fifteen digits a fraction holds only the noise of a formula, as in 1.0100000000000002.
        size = (size.scale() > 0 ? size.round(SPREADSHEET_DIGITS) : size).scaleByPowerOfTen(shift);
        size = size.stripTrailingZeros();
        String digits = size.setScale(Math.max(size.scale(), decimals)).toPlainString();
        int point = digits.indexOf('.');
        String number = point < 0
                ? spread(digits)
                : spread(digits.substring(0, point)) + decimalMark + digits.substring(point + 1);
        return Blanks.strip(
                value < 0
                        ? "-" + withoutSigns(before).stripLeading() + number + withoutSigns(after)
                        : before + number + after);
    }

    /** Sets whole digits in their placeholders, from the right. */
    private String spread(String digits) {
        StringBuilder shown = new StringBuilder();
        int left = digits.length();
        for (int i = whole.size() - 1; i >= 0; i--) {
            String place = whole.get(i);
            if (left > 0 || place.charAt(0) == '0') {
                shown.insert(0, Blanks.strip(place.substring(1))).insert(0, left > 0 ? digits.charAt(--left) : '0');
            }
        }
        return digits.substring(0, left) + shown;
    }

    private boolean isOneNumber() {
        for (int i = 0; i < whole.size(); i++) {
            String place = whole.get(i);
            boolean groups = (whole.size() - 1 - i) % 3 == 0 || place.endsWith("+");
            if (place.length() > 1 && !(groups && BETWEEN_DIGITS.matcher(place).matches())) {
                return false;
            }
        }
        return true;
    }

    /** Literal digits change the number, and after a scaling comma M means a million rather than metres. */
    private boolean extendsNumber(String trail) {
        return (shift < 0 && MULTIPLES.contains(trail))
                || (!trail.isEmpty() && "0123456789.,".indexOf(trail.charAt(0)) >= 0)
                || (trail.length() > 1
                        && "eE'’×x*·".indexOf(trail.charAt(0)) >= 0
                        && "0123456789+- ".indexOf(trail.charAt(1)) >= 0);
    }

    private String shifted(double value) {
        String digits = DoublePrinter.toString(value);
        if (shift == 0) {
            return digits;
        }
        BigDecimal scaled = new BigDecimal(digits).scaleByPowerOfTen(shift).stripTrailingZeros();
        return digits.contains("e") ? scaled.toString() : scaled.toPlainString();
    }

    private static String withUnit(String digits, String unit) {
        return Set.of("", "%", "\"", "'").contains(unit) ? digits + unit : digits + " " + unit;
    }

    private static String unsigned(String literal, double value) {
        return Blanks.strip(value > 0 ? literal : withoutSigns(literal));
    }

    /** Drops the minus, or the accountant's brackets, with which a section marks a negative number. */
    private static String withoutSigns(String literal) {
        String text = Blanks.strip(literal);
        boolean leads = !text.isEmpty() && "-−(".indexOf(text.charAt(0)) >= 0 && !text.endsWith(")");
        boolean trails = !text.isEmpty() && "-−)".indexOf(text.charAt(text.length() - 1)) >= 0 && !text.startsWith("(");
        if (!leads && !trails) {
            return literal;
        }
        int at = leads ? literal.indexOf(text) : literal.indexOf(text) + text.length() - 1;
        return literal.substring(0, at) + literal.substring(at + 1);
    }
}
