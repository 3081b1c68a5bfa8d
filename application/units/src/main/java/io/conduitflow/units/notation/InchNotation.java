package io.conduitflow.units.notation;

import io.conduitflow.core.Quantity;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the ways of writing inches that are no decimal number: {@code 3/4in}, {@code 1½"} and {@code 2'-6"}. */
final class InchNotation {
    private static final String VULGAR = "½¼¾⅛⅜⅝⅞";
    private static final List<String> SPELT_OUT = List.of("1/2", "1/4", "3/4", "1/8", "3/8", "5/8", "7/8");
    private static final Pattern FRACTION =
            Pattern.compile("(?:(\\d{1,6})(?:\\h+|-))?(\\d?[13579])[/⁄](2|4|8|16|32|64)(?![\\d.,])\\h*(.*)");
    private static final Pattern FEET_AND_INCHES = Pattern.compile("(\\d{1,6})\\h*(?:['′’]|ft)\\h*-?\\h*(\\d.*)");
    private static final Pattern INCHES = Pattern.compile("(\\d{1,2}(?:\\.\\d{1,9})?)\\h*(.*)");
    private static final BigDecimal INCHES_IN_FOOT = BigDecimal.valueOf(12);

    /** An exact number of a unit. */
    record Amount(BigDecimal count, Unit unit) {}

    private InchNotation() {}

    /** Returns what a text says in one of these ways; null if it is in none. */
    static @Nullable Amount read(String typed, Quantity quantity, @Nullable Unit columnUnit) {
        String text = spellOut(typed);
        Matcher both = FEET_AND_INCHES.matcher(text);
        if (!both.matches()) {
            return fraction(text, quantity, columnUnit);
        }
        Amount rest = fraction(both.group(2), quantity, null);
        Matcher plain = INCHES.matcher(both.group(2));
        if (rest == null && plain.matches() && UnitTable.INCH.equals(Units.find(plain.group(2), quantity))) {
            rest = new Amount(new BigDecimal(plain.group(1)), UnitTable.INCH);
        }
        return rest == null
                        || !rest.unit().equals(UnitTable.INCH)
                        || rest.count().compareTo(INCHES_IN_FOOT) >= 0
                ? null
                : new Amount(
                        new BigDecimal(both.group(1)).multiply(INCHES_IN_FOOT).add(rest.count()), UnitTable.INCH);
    }

    /** Only halves to sixty-fourths count, since 600/900 or 8/12 in a schedule is two sizes. */
    private static @Nullable Amount fraction(String text, Quantity quantity, @Nullable Unit columnUnit) {
        Matcher parts = FRACTION.matcher(text);
        if (!parts.matches()) {
            return null;
        }
        Unit unit = parts.group(4).isEmpty() ? columnUnit : Units.find(parts.group(4), quantity);
        BigDecimal share = new BigDecimal(parts.group(2)).divide(new BigDecimal(parts.group(3)));
        if (unit == null
                || !List.of(UnitTable.INCH, UnitTable.FOOT, UnitTable.INCH_PER_FOOT)
                        .contains(unit)
                || share.compareTo(BigDecimal.ONE) >= 0) {
            return null;
        }
        return new Amount(parts.group(1) == null ? share : share.add(new BigDecimal(parts.group(1))), unit);
    }

    private static String spellOut(String text) {
        String plain = text;
        for (int i = 0; i < VULGAR.length(); i++) {
            plain = plain.replace(VULGAR.substring(i, i + 1), " " + SPELT_OUT.get(i));
        }
        return plain.strip();
    }
}
