package io.conduitflow.units.notation;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.units.number.Blanks;
import io.conduitflow.units.number.DecimalMark;
import io.conduitflow.units.number.NearestDouble;
import io.conduitflow.units.number.Numeral;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads the values of one option or column from UTF-8 text, the usual ones without allocating. Not thread-safe. */
public final class QuantityReader {
    private final String name;
    private final Quantity quantity;
    private final @Nullable Unit columnUnit;
    private final MarkRule rule;
    private final Numeral numeral = new Numeral();

    private byte[] text = {};
    private int start;
    private int end;
    private boolean hadUnit;
    private double rounding;
    private boolean customary;
    private byte[] lastSymbol = {};
    private Unit lastUnit = Unit.SI;

    /**
     * Creates a reader.
     *
     * @param name what messages call the input
     * @param columnUnit the unit of a bare number; null if none was stated, and then it is SI
     */
    public QuantityReader(String name, Quantity quantity, @Nullable Unit columnUnit, MarkRule rule) {
        this.name = name;
        this.quantity = quantity;
        this.columnUnit = columnUnit;
        this.rule = rule;
    }

    /**
     * Reads a value into SI. A unit in the text overrides the column's.
     *
     * @throws InvalidInputException unless the text has one finite reading in a unit of the quantity
     */
    public double read(byte[] source, int from, int to) {
        text = source;
        rounding = 0;
        start = Blanks.skip(source, from, to);
        end = to;
        customary = false;
        if (!numeral.scan(text, start, end)) {
            return readInches(null);
        }
        settleMark();
        int rest = Blanks.skip(text, numeral.end(), end);
        hadUnit = rest < end || columnUnit != null;
        if (rest == end) {
            return convert(columnUnit == null ? Unit.SI : columnUnit);
        }
        return Arrays.equals(text, rest, end, lastSymbol, 0, lastSymbol.length) ? convert(lastUnit) : readSuffix(rest);
    }

    /** Tells whether the last value had a unit, its own or its column's. */
    public boolean hadUnit() {
        return hadUnit;
    }

    /** Returns, in SI, how far the last value may be from one that was rounded to the digits written. */
    public double rounding() {
        return rounding;
    }

    /** Tells whether the last value was in a unit that is built on the inch. */
    public boolean wasCustomary() {
        return customary;
    }

    private void scanNumber(int from) {
        if (!numeral.scan(text, from, end)) {
            throw notANumber();
        }
        settleMark();
    }

    private void settleMark() {
        DecimalMark mark = numeral.mark();
        if (mark == null) {
            return;
        }
        if (!numeral.isAmbiguous()) {
            if (rule.forbids(mark)) {
                throw refusal(Text.of(
                        "it does not have the decimal mark that --decimal names",
                        "son séparateur décimal n’est pas celui qu’indique --decimal"));
            }
        } else if (rule.takesAsThousands(mark)) {
            numeral.readAsThousands();
        } else if (!rule.takesAsDecimal(mark)) {
            throw ambiguity();
        }
    }

    private double convert(Unit unit) {
        double value = unit.toSi(numeral);
        if (Double.isNaN(value)) {
            throw refusal(Text.of(
                    "a wall’s angle from the horizontal must be above 0° and below 180°",
                    "l’angle d’une paroi avec l’horizontale doit être strictement compris entre 0° et 180°"));
        }
        customary = unit.isCustomary();
        rounding = unit.rounding(numeral, value);
        return inRange(value, numeral.isZero() || !unit.keepsZero());
    }

    private double inRange(double value, boolean mayBeZero) {
        if (Double.isInfinite(value)) {
            throw refusal(Text.of("it is too large to compute with", "ce nombre est trop grand pour le calcul"));
        }
        if (Math.abs(value) < Double.MIN_NORMAL && !mayBeZero) {
            throw refusal(Text.of("it is too small to compute with", "ce nombre est trop petit pour le calcul"));
        }
        return value;
    }

    private double readSuffix(int rest) {
        String suffix = decode(rest);
        Unit unit = Units.find(suffix, quantity);
        if (unit != null) {
            lastSymbol = Arrays.copyOfRange(text, rest, end);
            lastUnit = unit;
            return convert(unit);
        }
        if (isOfSides(suffix)) {
            return readSides(rest);
        }
        boolean ratio = suffix.startsWith(":") || suffix.startsWith("/");
        if (quantity == Quantity.GRADIENT && suffix.startsWith("/") && mayBeInchesPerFoot()) {
            return readInches(null);
        }
        if (quantity == Quantity.GRADIENT && (ratio || suffix.startsWith("in "))) {
            return readQuotient(rest + (ratio ? 1 : "in".length()));
        }
        if (quantity == Quantity.RATIO && suffix.startsWith("/")) {
            return readQuotient(rest + 1);
        }
        boolean word = Character.isLetter(suffix.charAt(0)) || Units.isUnit(suffix);
        return readInches(word ? suffix : null);
    }

    private boolean isOfSides(String suffix) {
        return quantity == Quantity.SIDE_SLOPE
                ? suffix.contains(":") || suffix.contains("/")
                : quantity == Quantity.GRADIENT && "HhVv".indexOf(suffix.charAt(0)) >= 0 && suffix.contains(":");
    }

    /** A quotient ends in a digit, and is a whole gradient unless its column is in inches per foot. */
    private boolean mayBeInchesPerFoot() {
        String whole = decode(start);
        return !Character.isDigit(whole.charAt(whole.length() - 1)) || UnitTable.INCH_PER_FOOT.equals(columnUnit);
    }

    /** The last resort, which refuses the text, or the word in it that is no unit. */
    private double readInches(@Nullable String word) {
        InchNotation.Amount amount = InchNotation.read(decode(start), quantity, columnUnit);
        if (amount == null) {
            throw word == null ? notANumber() : refusal(Units.mismatch(word, quantity));
        }
        hadUnit = true;
        customary = true;
        return amount.unit().toSi(amount.count());
    }

    private double readQuotient(int divisorStart) {
        BigDecimal dividend = numeral.exact();
        scanNumber(Blanks.skip(text, divisorStart, end));
        if (Blanks.skip(text, numeral.end(), end) < end) {
            throw notANumber();
        }
        double value = divide(dividend, numeral.exact());
        // 200:1 is as likely 1:200 upside down, so it settles no more than a bare number does.
        hadUnit = quantity != Quantity.GRADIENT || value <= 1;
        // The 200 of 1:200 may be rounded, but 3/4 is exact.
        rounding = quantity == Quantity.GRADIENT ? Math.abs(value) * numeral.roundingShare() : 0;
        return value;
    }

    /** Countries disagree on the order in 2:1, so the sides must be named. */
    private double readSides(int rest) {
        char first = Character.toUpperCase((char) text[rest]);
        int colon = Blanks.skip(text, rest + 1, end);
        if ((first == 'H' || first == 'V') && colon < end && (text[colon] == ':' || text[colon] == '/')) {
            BigDecimal before = numeral.exact();
            scanNumber(Blanks.skip(text, colon + 1, end));
            if (decode(numeral.end()).equalsIgnoreCase(first == 'H' ? "V" : "H")) {
                return (first == 'H') == (quantity == Quantity.SIDE_SLOPE)
                        ? divide(before, numeral.exact())
                        : divide(numeral.exact(), before);
            }
        }
        if (quantity == Quantity.GRADIENT) {
            throw notANumber();
        }
        throw refusal(Text.of(
                "say which side is horizontal, as in 3H:2V, or give the run per unit of rise, as in 1.5",
                "précisez le côté horizontal, comme dans 3H:2V, ou donnez le fruit, comme dans 1,5"));
    }

    private double divide(BigDecimal dividend, BigDecimal divisor) {
        if (divisor.signum() <= 0) {
            throw refusal(Text.of("a ratio needs a divisor above zero", "un rapport exige un diviseur positif"));
        }
        return inRange(NearestDouble.ofQuotient(dividend, divisor), dividend.signum() == 0);
    }

    private InvalidInputException ambiguity() {
        BigDecimal small = numeral.exact();
        String decimal = small.stripTrailingZeros().toPlainString();
        Text advice = rule == MarkRule.TYPED
                ? Text.of("write it without the comma", "écrivez-le sans virgule ou avec un zéro de plus")
                : Text.of(
                        "settle it with --decimal point or --decimal comma",
                        "tranchez avec --decimal point ou --decimal comma");
        return refusal(Text.of(
                        "it is ambiguous, and may mean {0} or {1}; {2}",
                        "ce nombre est ambigu et peut valoir {0} ou {1} ; {2}")
                .with(Text.of(decimal, decimal.replace('.', ',')), small.unscaledValue(), advice));
    }

    private InvalidInputException notANumber() {
        return refusal(Text.of(
                "it must be a finite number, such as 0.75 or 1.2e-3", "il faut un nombre fini, comme 0,75 ou 1,2e-3"));
    }

    private InvalidInputException refusal(Text reason) {
        return new InvalidInputException(
                name,
                Text.of("{0} is “{1}”: {2}", "{0} vaut « {1} » : {2}").with(name, Excerpt.of(decode(start)), reason));
    }

    private String decode(int from) {
        return Blanks.strip(new String(text, from, end - from, StandardCharsets.UTF_8));
    }
}
