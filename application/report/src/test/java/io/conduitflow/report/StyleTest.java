package io.conduitflow.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StyleTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        LENGTH       | 0.50300644123  | 503.0 mm     | 19.80 in
        LENGTH       | 0.99999912345  | 1.000 m      | 39.37 in
        LENGTH       | 3.048          | 3.048 m      | 10 ft
        LENGTH       | 0              | 0 m          | 0 ft
        VELOCITY     | 2.01290123456  | 2.013 m/s    | 6.604 ft/s
        NUMBER       | 1009123.45678  | 1.009e6      | 1.009e6
        NUMBER       | 99999.7123456  | 1.000e5      | 1.000e5
        NUMBER       | 0.021921234567 | 0.02192      | 0.02192
        NUMBER       | 1e300          | 1e300        | 1e300
        FLOW         | 0.43           | 0.43 m³/s    | 15.19 cfs
        FLOW         | 0.005          | 5 L/s        | 79.25 gpm
        ROUGHNESS    | 0.00075        | 0.75 mm      | 0.02953 in
        TEMPERATURE  | 20             | 20 °C        | 68 °F
        ACCELERATION | 9.80665        | 9.80665 m/s² | 32.17 ft/s²
        RATIO        | 1.00001        | 100.001 %    | 100.001 %
        PRESSURE     | 300000         | 300 kPa      | 43.51 psi
        PRESSURE     | -10            | -10 Pa       | -0.2089 lbf/ft²
        VISCOSITY    | 1e-6           | 1e-6 m²/s    | 1.076e-5 ft²/s
        """)
    void writesWhatAnEngineerWould(Quantity quantity, double value, String metric, String customary) {
        assertEquals(metric, Style.english().format(quantity.of(value)));
        assertEquals(customary, Style.english().inUsUnits().format(quantity.of(value)));
        assertEquals(metric.replace('.', ','), Style.french().format(quantity.of(value)));
    }

    @Test
    void padsOnlyResults() {
        assertEquals("500 mm", Style.english().format(Quantity.LENGTH.of(0.5)));
        assertEquals("500.0 mm", Style.english().result(Quantity.LENGTH.of(0.5)));
    }

    @Test
    void keepsHeadsInMetres() {
        assertEquals("0,45 m", Style.french().level(0.45));
    }

    @Test
    void signsDeviations() {
        assertEquals("+0.021 %", Style.english().deviation(2.1175e-4));
        assertEquals("-21,3 %", Style.french().deviation(-0.2134));
        assertEquals("0 %", Style.english().deviation(-3e-16));
    }

    @Test
    void writesWhatABadInputHolds() {
        assertEquals("NaN m", Style.english().format(Quantity.LENGTH.of(Double.NaN)));
        assertEquals("-∞", Style.english().format(Quantity.NUMBER.of(Double.NEGATIVE_INFINITY)));
    }

    @Test
    void capitalisesWordsButNotSymbols() {
        assertEquals("g = 9.81", Style.english().heading(Text.of("g = 9.81")));
        assertEquals("Écart", Style.french().heading(Text.of("deviation", "écart")));
        assertEquals("ε/Dh", Style.french().heading(Text.of("ε/Dh")));
    }

    @Test
    void givesAColumnTheUnitOfItsGreatestValue() {
        Style column = Style.english().forColumn(List.of(Quantity.FLOW.of(0.01), Quantity.FLOW.of(0.73)));
        assertEquals("0.01000 m³/s", column.result(Quantity.FLOW.of(0.01)));
        assertEquals("10 mm", column.format(Quantity.LENGTH.of(0.01)));
    }
}
