package io.conduitflow.core.method;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Measure;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.core.TextStyle;
import io.conduitflow.core.Warning;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorksheetTest {
    private static final Text LABEL = Text.of("label");
    private static final TextStyle FRENCH = new TextStyle() {
        @Override
        public String language() {
            return "fr";
        }

        @Override
        public String format(Measure measure) {
            return measure.toString().replace('.', ',');
        }
    };

    private final Worksheet sheet =
            new Worksheet().given("Q", 0.4).given("ν", 1e-6).given("m", -2).given("Λ/ε", 3);

    private Step written(String template) {
        sheet.step("x", LABEL, template, Quantity.NUMBER.of(7));
        List<Step> steps = sheet.finish(7).steps();
        return steps.get(steps.size() - 1);
    }

    @Test
    void oneTemplateGivesTheFormulaAndTheNumbersInBothLanguages() {
        Step step = written("1.5·{Q}²/({ν} + {Q})");
        assertEquals("x = 1.5·Q²/(ν + Q) = 1.5 × 0.4²/(1e-6 + 0.4) = 7", step.toString());
        assertEquals("1,5·Q²/(ν + Q)", step.formula().render(FRENCH));
        assertEquals("1,5 × 0,4²/(1e-6 + 0,4)", step.substitution().render(FRENCH));
    }

    @Test
    void bracketsWhatWouldBeMisread() {
        assertEquals(
                "x = ν² − m + (Λ/ε)^2 = (1e-6)² − (-2) + 3^2 = 7",
                written("{ν}² − {m} + {Λ/ε}^2").toString());
    }

    @Test
    void aResultServesLaterStepsAndRoundsAreNumbered() {
        assertEquals(0, written("{Q}").round());
        sheet.round(2);
        Step next = written("{x}");
        assertEquals("7", next.substitution().toString());
        assertEquals(2, next.round());
    }

    @Test
    void refusesASymbolWithoutAValue() {
        assertTrue(assertThrows(IllegalArgumentException.class, () -> written("{D}"))
                .toString()
                .contains("{D}"));
    }

    @Test
    void warnsOutsideARangeAndOfNaN() {
        Parameter fill = Parameters.FILL.within(Range.between(0, 0.7));
        for (double value : new double[] {0.7, 0.8, Double.NaN}) {
            sheet.checkRange(Text.of("larhyss"), fill, value);
        }
        List<Warning> warnings = sheet.finish(1).warnings();
        assertEquals(2, warnings.size());
        assertEquals(
                "fill is 0.8, outside the range of larhyss (from 0 to 0.7)",
                warnings.get(0).message().toString());
    }
}
