package io.conduitflow.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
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

    @Test
    void rendersEveryKindOfValueInTheReadersStyle() {
        Text text = Text.of("{1}: {0}; {2}", "{1} : {0} ; {2}")
                .with(Quantity.FLOW.of(0.43), Text.of("flow", "débit"), List.of(1.5, 2, "x"));
        assertEquals("flow: 0.43 m³/s; 1.5, 2, x", text.toString());
        assertEquals("débit : 0,43 m³/s ; 1,5, 2, x", text.render(FRENCH));
    }

    @Test
    void leavesOtherBracesAndThoseInValuesAlone() {
        assertEquals("{0} {1} {x} {", Text.of("{0} {1} {x} {").with("{0}").toString());
    }

    @ParameterizedTest
    @CsvSource({"0, 0", "1200, 1200", "0.123456789, 0.123457", "1e8, 1e8", "-2.5e-7, -2.5e-7", "NaN, NaN"})
    void writesNumbersToSixFigures(double value, String expected) {
        assertEquals(expected, Quantity.NUMBER.of(value).toString());
    }
}
