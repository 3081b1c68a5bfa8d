package io.conduitflow.units.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.conduitflow.core.Quantity;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PrintedUnitsTest {
    private static final List<Double> MAGNITUDES = List.of(0.0, 1e-6, 0.005, 0.05, 0.5, 1.5, 20.0, 5e3, 1e7);

    @ParameterizedTest
    @EnumSource(Quantity.class)
    void textAndColumnAgreeOnTheSystem(Quantity quantity) {
        assertFalse(isCustomary(ColumnUnit.of(quantity, false).symbol()));
        boolean customary = isCustomary(ColumnUnit.of(quantity, true).symbol());
        for (double magnitude : MAGNITUDES) {
            assertFalse(isCustomary(TextUnit.of(quantity, magnitude, false).symbol()));
            assertEquals(
                    customary,
                    isCustomary(TextUnit.of(quantity, magnitude, true).symbol()));
        }
    }

    @ParameterizedTest
    @EnumSource(Quantity.class)
    void whatIsPrintedReadsBack(Quantity quantity) {
        for (boolean us : List.of(false, true)) {
            for (double value : MAGNITUDES) {
                ColumnUnit column = ColumnUnit.of(quantity, us);
                TextUnit text = TextUnit.of(quantity, value, us);
                for (String printed : List.of(
                        column.fromSi(value) + " " + column.symbol(),
                        text.after(Double.toString(text.fromSi(value))))) {
                    double slack = quantity == Quantity.TEMPERATURE ? 1e-14 : 0;
                    assertEquals(
                            value, ParsedQuantity.of("x", printed, quantity).value(), 1e-15 * value + slack, printed);
                }
            }
        }
    }

    /** These are the headers of release 1.0.0, which scripts depend on. */
    @ParameterizedTest
    @CsvSource({
        "NUMBER, '', ''",
        "RATIO, '', ''",
        "GRADIENT, m/m, ft/ft",
        "SIDE_SLOPE, '', ''",
        "ANGLE, rad, rad",
        "LENGTH, m, ft",
        "ROUGHNESS, m, ft",
        "AREA, m2, ft2",
        "FLOW, m3/s, cfs",
        "VELOCITY, m/s, ft/s",
        "ACCELERATION, m/s2, ft/s2",
        "VISCOSITY, m2/s, ft2/s",
        "DYNAMIC_VISCOSITY, Pa·s, Pa·s",
        "DENSITY, kg/m3, lb/ft3",
        "PRESSURE, Pa, psf",
        "TEMPERATURE, °C, F",
        "MANNING, s/m^(1/3), s/m^(1/3)",
        "STRICKLER, m^(1/3)/s, m^(1/3)/s",
        "ROOT_LENGTH, m^(1/2), m^(1/2)"
    })
    void columnsKeepTheirReleasedSymbols(Quantity quantity, String metric, String us) {
        assertEquals(metric, ColumnUnit.of(quantity, false).symbol());
        assertEquals(us, ColumnUnit.of(quantity, true).symbol());
    }

    @Test
    void chezysCoefficientGoesWithTheRootOfTheFoot() {
        assertEquals("m^(1/2)/s", ColumnUnit.of(Quantity.CHEZY, false).symbol());
        assertEquals("ft^(1/2)/s", ColumnUnit.of(Quantity.CHEZY, true).symbol());
        assertEquals(50 / Math.sqrt(0.3048), ColumnUnit.of(Quantity.CHEZY, true).fromSi(50), 5e-14);
        assertEquals(
                100 * Math.sqrt(0.3048),
                ParsedQuantity.of("C", "100 ft^(1/2)/s", Quantity.CHEZY).value(),
                2e-14);
    }

    @ParameterizedTest
    @CsvSource({
        "LENGTH, 0, m, ft",
        "LENGTH, 0.5, mm, in",
        "LENGTH, 0.99996, m, in",
        "LENGTH, 1.8288, m, ft",
        "FLOW, 0.005, L/s, gpm",
        "FLOW, 0.05, L/s, cfs",
        "FLOW, 0.1, m³/s, cfs",
        "PRESSURE, 0, Pa, lbf/ft²",
        "PRESSURE, 999, Pa, lbf/ft²",
        "PRESSURE, 1000, kPa, psi"
    })
    void textTakesTheUnitThatSuitsTheMagnitude(Quantity quantity, double magnitude, String metric, String us) {
        assertEquals(metric, TextUnit.of(quantity, magnitude, false).symbol());
        assertEquals(us, TextUnit.of(quantity, magnitude, true).symbol());
    }

    private static boolean isCustomary(String symbol) {
        return symbol.contains("ft")
                || List.of("in", "cfs", "gpm", "psf", "psi", "F", "°F").contains(symbol);
    }
}
