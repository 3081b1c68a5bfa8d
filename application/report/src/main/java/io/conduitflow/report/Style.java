package io.conduitflow.report;

import io.conduitflow.core.Measure;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.TextStyle;
import io.conduitflow.report.wording.Digits;
import io.conduitflow.units.notation.TextUnit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/**
 * Writes numbers as an engineer reads them: four figures in a handy unit, in English or in French with a decimal comma,
 * in SI or US customary units. Nothing depends on the locale. Immutable and thread-safe.
 *
 * <pre>{@code
 * Style.english().format(Quantity.LENGTH.of(0.50300644))              // 503.0 mm
 * Style.french().inUsUnits().format(Quantity.LENGTH.of(0.50300644))   // 19,80 in
 * }</pre>
 */
public final class Style implements TextStyle {
    private static final int FIGURES = 4;
    private static final char FIRST_GREEK = '\u0370';

    /** The accuracy of the exact solvers: a smaller deviation is rounding error. */
    private static final double NO_DEVIATION = 1e-11;

    private final boolean french;
    private final boolean us;

    /** The values whose unit every other of the same quantity takes. */
    private final List<Measure> leading;

    /** Whether powers of ten are written as in print, and not as they are typed. */
    private final boolean typeset;

    private Style(boolean french, boolean us, List<Measure> leading, boolean typeset) {
        this.typeset = typeset;
        this.french = french;
        this.us = us;
        this.leading = leading;
    }

    /** Returns English with SI units. */
    public static Style english() {
        return new Style(false, false, List.of(), false);
    }

    /** Returns French with SI units. */
    public static Style french() {
        return new Style(true, false, List.of(), false);
    }

    /** Returns this language with US customary units. */
    public Style inUsUnits() {
        return new Style(french, true, leading, typeset);
    }

    @Override
    public String language() {
        return french ? "fr" : "en";
    }

    /**
     * Writes a value to four figures, unless it is a short decimal in its unit, as given data are: those are neither
     * padded nor cut ({@code 20 °C}, {@code 9.80665 m/s²}).
     */
    @Override
    public String format(Measure measure) {
        TextUnit unit = unit(measure);
        return unit.after(localised(Digits.natural(unit.fromSi(measure.value()), FIGURES)));
    }

    /** Writes a result, always to four figures: {@code 500.0 mm}. */
    public String result(Measure measure) {
        TextUnit unit = unit(measure);
        return unit.after(localised(Digits.rounded(unit.fromSi(measure.value()), FIGURES)));
    }

    /** Writes a level, a head or a head loss, given in m, as {@link #format} does but always in metres or feet. */
    public String level(double metres) {
        // Asking for a zero length gives the metre or the foot, never the millimetre or the inch.
        TextUnit unit = TextUnit.of(Quantity.LENGTH, 0, us);
        return unit.after(localised(Digits.natural(unit.fromSi(metres), FIGURES)));
    }

    /** Writes an elevation on a survey's datum to a thousandth of a metre or a foot, however high the datum is. */
    public String elevation(double metres) {
        TextUnit unit = TextUnit.of(Quantity.LENGTH, 0, us);
        BigDecimal rounded = BigDecimal.valueOf(unit.fromSi(metres)).setScale(3, RoundingMode.HALF_EVEN);
        return unit.after(localised(rounded.toPlainString()));
    }

    /** Writes a relative deviation as a signed percentage to two figures; {@code 0 %} for mere rounding error. */
    public String deviation(double relative) {
        if (Math.abs(relative) < NO_DEVIATION) {
            return "0 %";
        }
        int figures = Math.abs(relative) < 0.1 ? 2 : 3;
        return (relative > 0 ? "+" : "") + localised(Digits.rounded(100 * relative, figures)) + " %";
    }

    /** Writes a text with a capital first letter, to open a line. A symbol, as in "g = 9.81" or "ε/Dh", keeps its case. */
    public String heading(Text text) {
        String words = text.render(this);
        if (words.isEmpty() || opensWithSymbol(words)) {
            return words;
        }
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    /** Tells whether a text opens with a Greek letter, or with one letter and an equals sign. */
    private static boolean opensWithSymbol(String words) {
        return Character.toUpperCase(words.charAt(0)) >= FIRST_GREEK || words.startsWith(" =", 1);
    }

    /** Returns the style of a step's substitution: bare SI numbers, to enough figures to redo the step. */
    public TextStyle forSteps() {
        return new StepLines(this);
    }

    /** Returns this style for a column of values of one quantity, which all take the unit that suits the greatest. */
    public Style forColumn(List<Measure> values) {
        Measure greatest = null;
        for (Measure each : values) {
            if (Double.isFinite(each.value())
                    && (greatest == null || Math.abs(each.value()) > Math.abs(greatest.value()))) {
                greatest = each;
            }
        }
        return forColumns(greatest == null ? List.of() : List.of(greatest));
    }

    /** Returns this style with the unit of each of some values for every value of its quantity. */
    Style forColumns(List<Measure> values) {
        return new Style(french, us, values, typeset);
    }

    /** Returns this style for a page or a picture, which has 4.519 × 10⁵ for 4.519e5. */
    public Style typeset() {
        return new Style(french, us, leading, true);
    }

    /** Tells whether the units are US customary. */
    public boolean usesUsUnits() {
        return us;
    }

    TextUnit unit(Measure measure) {
        double magnitude = Math.abs(measure.value());
        for (Measure each : leading) {
            magnitude = each.quantity() == measure.quantity() ? Math.abs(each.value()) : magnitude;
        }
        return TextUnit.of(measure.quantity(), magnitude, us);
    }

    /** Gives a number this language's decimal mark, and this style's power of ten. */
    String localised(String number) {
        String written = typeset ? Digits.typeset(number) : number;
        return french ? written.replace('.', ',') : written;
    }

    @Override
    public String toString() {
        return language() + (us ? ", US units" : ", SI units");
    }
}
