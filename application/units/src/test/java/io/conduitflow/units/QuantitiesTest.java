package io.conduitflow.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Quantity;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class QuantitiesTest {
    @Test
    void readsAValueIntoTheLibrarysUnit() {
        assertEquals(Quantity.FLOW.of(0.4), Quantities.read("400 L/s", Quantity.FLOW));
        assertEquals(Quantity.FLOW.of(400), Quantities.read("400", Quantity.FLOW));
        assertEquals(Quantity.ROUGHNESS.of(0.00075), Quantities.read("0,75 mm", Quantity.ROUGHNESS));
        assertEquals(Quantity.GRADIENT.of(0.005), Quantities.read("1:200", Quantity.GRADIENT));
    }

    @ParameterizedTest
    @CsvSource({
        "400 L/s, FLOW, m3/h, 1440",
        "1 ft, LENGTH, in, 12",
        "100 °C, TEMPERATURE, °F, 212",
        "1 psi, PRESSURE, psf, 144",
        "3H:3V, SIDE_SLOPE, deg, 45",
        "0.75, RATIO, %, 75"
    })
    void expressesAValueInANamedUnit(String text, Quantity quantity, String unit, double expected) {
        assertEquals(expected, Quantities.express(Quantities.read(text, quantity), unit), 1e-15 * expected);
    }

    @ParameterizedTest
    @EnumSource(Quantity.class)
    void leavesAValueInTheLibrarysUnitAsItIs(Quantity quantity) {
        assertEquals(0.1, Quantities.express(quantity.of(0.1), quantity.unit()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"3 mm | L/s", "1,200 L/s | ambiguous", "much | finite number"})
    void refusesATextAndSaysWhy(String text, String reason) {
        String message = assertThrows(InvalidInputException.class, () -> Quantities.read(text, Quantity.FLOW))
                .getMessage();
        assertTrue(message.startsWith("flow is “" + text + "”") && message.contains(reason), message);
    }

    @ParameterizedTest
    @CsvSource({"mm, another kind of quantity", "buckets, not a known unit", "'', not a known unit"})
    void refusesAUnitAndListsTheRightOnes(String unit, String reason) {
        String message = assertThrows(InvalidInputException.class, () -> Quantities.express(Quantity.FLOW.of(1), unit))
                .getMessage();
        assertTrue(message.contains(reason) && message.contains("m3/s, L/s"), message);
    }
}
