package io.conduitflow.tables.xlsx;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Quantity;
import io.conduitflow.units.notation.MarkRule;
import io.conduitflow.units.notation.QuantityReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CellFormatTest {
    private static final List<String> DIGITS = List.of("0", "0.00", "#,##0.0", "#\\ ##0", "0.0#", "?0.0?", "000");
    private static final List<String> DECORATIONS = List.of("", "[Red]", "[Color 12]", "[$-40C]", "_(", "* ", "_;");
    private static final List<String> UNITS = List.of("mm", "cm", "m", "in", "ft");
    private static final double[] METRES = {0.001, 0.01, 1, 0.0254, 0.3048};

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
                    0\\"                                | 12     | LENGTH   | 0.3048
                    0\\'                                | 1000   | LENGTH   | 304.8
                    0.0"'"                              | 10     | LENGTH   | 3.048
                    `# ?/?\\"`                          | 1.5    | LENGTH   | 0.0381
                    `# ??/16" in"`                      | 0.75   | LENGTH   | 0.01905
                    0.0," m3/h"                         | 153000 | FLOW     | 0.0425
                    0.0,,                               | 2.5e6  | LENGTH   | 2.5
                    [>1]0.0" L/s";0.0000" m3/s"         | 0.0425 | FLOW     | 0.0425
                    [>1]0.0" L/s";0.0000" m3/s"         | 42.5   | FLOW     | 0.0425
                    [>=1000]0.0," m";[<1]0" cm";0" mm"  | 1000   | LENGTH   | 1
                    [>=1000]0.0," m";[<1]0" cm";0" mm"  | 0.5    | LENGTH   | 0.005
                    [>=1000]0.0," m";[<1]0" cm";0" mm"  | 300    | LENGTH   | 0.3
                    "m3/h "0                            | 153    | FLOW     | 0.0425
                    0\\ [$m³/h]                         | 153    | FLOW     | 0.0425
                    0\\ [$mm-40C]                       | 300    | LENGTH   | 0.3
                    0\\ \\m\\m                          | 300    | LENGTH   | 0.3
                    "Ø "0" mm"                          | 300    | LENGTH   | 0.3
                    "Q = "0.0" L/s"                     | 42.5   | FLOW     | 0.0425
                    0.0" ft";(0.0" ft")                 | -10    | LENGTH   | -3.048
                    +0.0" ft";\\-0.0" ft";"-"           | -10    | LENGTH   | -3.048
                    +0.0" ft";\\-0.0" ft";"-"           | 0      | LENGTH   | 0
                    _(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_) | -2.5 | LENGTH | -2.5
                    _(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_) | 0    | LENGTH | 0
                    0\\+00.00                           | 1250.5 | LENGTH   | 1250.5
                    0.0E+00" mm"                        | 0.03   | LENGTH   | 0.00003
                    ;;;                                 | 7      | LENGTH   | 7
                    @                                   | 7      | LENGTH   | 7
                    "1 in "0                            | 200    | GRADIENT | 0.005
                    0.00%;[Red]-0.00%                   | -0.012 | GRADIENT | -0.012
                    "1V:"0.0"H"                         | 1.5    | SIDE_SLOPE | 1.5
                    0" furlongs"                        | 3      | LENGTH   | NaN
                    0" L/s"                             | 3      | LENGTH   | NaN
                    "about "0                           | 3      | LENGTH   | NaN
                    "ft "0" mm"                         | 3      | LENGTH   | NaN
                    0"000"                              | 3      | LENGTH   | NaN
                    0"."00                              | 1250   | LENGTH   | NaN
                    0\\'00\\"                           | 206    | LENGTH   | NaN
                    0.0,,"M"                            | 2.5e6  | LENGTH   | NaN
                    \\-0.0                              | 3      | LENGTH   | NaN
                    [>100]"none";0                      | 999    | LENGTH   | NaN
                    [>100]0" mm";[<1]0" m"              | 50     | LENGTH   | NaN
                    0 mm                                | 300    | LENGTH   | NaN
                    0" mm                               | 300    | LENGTH   | NaN
                    [h]                                 | 3      | LENGTH   | NaN
                    dd/mm/yy                            | -3     | LENGTH   | NaN
                    """)
    void meansWhatItShowsOrNothing(String code, double stored, Quantity quantity, double expected) {
        assertEquals(expected, read(code, stored, quantity), Double.isNaN(expected) ? 0 : 1e-15 * Math.abs(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    0.000          | 1.01               | 1.010
                    0.000          | 1.0100000000000002 | 1.010
                    0.0            | 12.3456            | 12.3456
                    000            | 7                  | 007
                    "MH "000       | 7                  | MH 007
                    00\\-000       | 1042               | 01-042
                    0\\+00         | 50                 | 0+50
                    0.00;(0.00)    | -3                 | -3.00
                    0.0%           | 0.07               | 7.0%
                    0.00\\ [$€-40C] | 12.5              | 12.50 €
                    [=1]"yes";0    | 1                  | yes
                    General        | 1234567890123456   | 1234567890123456
                    d-mmm-yy       | 45323              | 2024-02-01
                    """)
    void keepsALabelsLookAndEveryDigit(String code, double stored, String expected) {
        assertEquals(expected, new CellFormat(0, code, false).look(stored, '.'));
    }

    /** Each code is built from what it must mean, in one of the ways that say so. */
    @Test
    void readsSeededCodesAsTheyWereBuilt() {
        Random random = new Random(376);
        for (int i = 0; i < 3000; i++) {
            int[] units = {random.nextInt(UNITS.size()), random.nextInt(UNITS.size())};
            int[] commas = {random.nextInt(3), random.nextInt(3)};
            String code = "[>=500]" + section(random, units[0], commas[0]) + ";" + section(random, units[1], commas[1]);
            double stored = 1 + random.nextInt(8000) / 8.0;
            int shown = stored >= 500 ? 0 : 1;
            double expected = stored * METRES[units[shown]] / Math.pow(1000, commas[shown]);
            assertEquals(expected, read(code, stored, Quantity.LENGTH), 1e-14 * expected, code);
        }
    }

    /** A damaged code may fail its cell. If it gives a length, that is the stored one in a unit and a power of 1000. */
    @Test
    void aMutatedCodeInventsNoDigitsAndNoSign() {
        Random random = new Random(29_500);
        String symbols = "0#?.,;%\"\\[]$-+_*@/Ee<>=19 :'(m\uD83D";
        int failed = 0;
        for (int i = 0; i < 20_000; i++) {
            StringBuilder code = new StringBuilder(section(random, random.nextInt(UNITS.size()), random.nextInt(2)));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int at = random.nextInt(code.length() + 1);
                String inserted = random.nextInt(4) == 0 ? "" : "" + symbols.charAt(random.nextInt(symbols.length()));
                code.replace(at, at + random.nextInt(2), inserted);
            }
            double stored = random.nextBoolean() ? 1237.25 : -1237.25;
            assertFalse(
                    new CellFormat(0, code.toString(), false).look(stored, ',').isBlank(), code::toString);
            double length = read(code.toString(), stored, Quantity.LENGTH);
            failed += Double.isNaN(length) ? 1 : 0;
            assertTrue(Double.isNaN(length) || isUnitFactor(length / stored), () -> code + " gave " + length);
        }
        assertTrue(failed > 2000 && failed < 18_000, "Too few codes of one kind were tried: " + failed);
    }

    private static boolean isUnitFactor(double factor) {
        for (double metres : METRES) {
            double power = Math.log10(factor / metres) / 3;
            if (Math.abs(power - Math.rint(power)) < 1e-12) {
                return true;
            }
        }
        return false;
    }

    private static String section(Random random, int unit, int commas) {
        String symbol = UNITS.get(unit);
        String literal = List.of("\"" + symbol + "\"", "[$" + symbol + "]", symbol.replaceAll(".", "\\\\$0"))
                .get(random.nextInt(3));
        String digits = DIGITS.get(random.nextInt(DIGITS.size())) + ",".repeat(commas);
        return DECORATIONS.get(random.nextInt(DECORATIONS.size()))
                + (random.nextInt(4) == 0 ? literal + " " + digits : digits + "\\ " + literal);
    }

    private static double read(String code, double stored, Quantity quantity) {
        byte[] text = new CellFormat(0, code, false).meaning(stored).getBytes(StandardCharsets.UTF_8);
        try {
            return new QuantityReader("cell", quantity, null, MarkRule.POINT_STATED).read(text, 0, text.length);
        } catch (InvalidInputException refused) {
            return Double.NaN;
        }
    }
}
