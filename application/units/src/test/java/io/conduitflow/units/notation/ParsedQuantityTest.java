package io.conduitflow.units.notation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Quantity;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ParsedQuantityTest {
    // The expected values follow from the definitions of the inch (25.4 mm), the pound (0.45359237 kg), the US gallon
    // (231 cubic inches) and standard gravity, in exact fractions.
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.75mm | ROUGHNESS | 0.00075",
                "0,03 mm | ROUGHNESS | 0.00003",
                "1.200 | LENGTH | 1.2",
                "1 200,5 MM | LENGTH | 1.2005",
                "24in | LENGTH | 0.6096",
                "-3 ft | LENGTH | -0.9144",
                "1' | LENGTH | 0.3048",
                "3/4in | LENGTH | 0.01905",
                "1 1/2 in | LENGTH | 0.0381",
                "1-1/2\" | LENGTH | 0.0381",
                "1½″ | LENGTH | 0.0381",
                "¾ in | LENGTH | 0.01905",
                "2'-6\" | LENGTH | 0.762",
                "2ft 6 1/2in | LENGTH | 0.7747",
                "1/32in | ROUGHNESS | 0.00079375",
                "0.24in/ft | GRADIENT | 0.02",
                "3/8 in/ft | GRADIENT | 0.03125",
                "5ft/1000ft | GRADIENT | 0.005",
                "26.4 ft/mi | GRADIENT | 0.005",
                "0.0042 ft/ft | GRADIENT | 0.0042",
                "1V:200H | GRADIENT | 0.005",
                "200H:1V | GRADIENT | 0.005",
                "1/4 | GRADIENT | 0.25",
                "9·10⁻³ | GRADIENT | 0.009",
                "9 x 10^-3 m/m | GRADIENT | 0.009",
                "1,31.10-6 | VISCOSITY | 1.31e-6",
                "1,310×10⁻⁶ m²/s | VISCOSITY | 1.31e-6",
                "10⁻⁶ | VISCOSITY | 1e-6",
                "2.5*10^5 | NUMBER | 250000",
                "10 m | LENGTH | 10",
                "3.672ML/d | FLOW | 0.0425",
                "3.672 Ml/d | FLOW | 0.0425",
                "86400 gpd | FLOW | 0.003785411784",
                "60 igpm | FLOW | 0.00454609",
                "864 L/d | FLOW | 0.00001",
                "8640 m3/j | FLOW | 0.1",
                "90 l/mn | FLOW | 0.0015",
                "1 cusec | FLOW | 0.028316846592",
                "1psig | PRESSURE | 6894.757293168361336722673",
                "10mCE | PRESSURE | 98066.5",
                "1 ftH₂O | PRESSURE | 2989.06692",
                "10mCE | LENGTH | 10",
                "10km | LENGTH | 10000",
                "400L/s | FLOW | 0.4",
                "0.4 m³/s | FLOW | 0.4",
                "90 l/min | FLOW | 0.0015",
                "1440m3/h | FLOW | 0.4",
                "8640 m3/d | FLOW | 0.1",
                "1cfs | FLOW | 0.028316846592",
                "100gpm | FLOW | 0.00630901964",
                "27 MGD | FLOW | 1.1829411825",
                "0.9% | GRADIENT | 0.009",
                "9‰ | GRADIENT | 0.009",
                "15m/km | GRADIENT | 0.015",
                "1:200 | GRADIENT | 0.005",
                "1 in 250 | GRADIENT | 0.004",
                "3/4 | RATIO | 0.75",
                "10 ft/s | VELOCITY | 3.048",
                "1.13cSt | VISCOSITY | 1.13e-6",
                "1.5 mm²/s | VISCOSITY | 1.5e-6",
                "0.292cP | DYNAMIC_VISCOSITY | 2.92e-4",
                "2 Pa·s | DYNAMIC_VISCOSITY | 2",
                "1.1bar | PRESSURE | 110000",
                "1psi | PRESSURE | 6894.757293168361336722673",
                "144psf | PRESSURE | 6894.757293168361336722673",
                "1 lb/ft3 | DENSITY | 16.01846337396013957965507",
                "68F | TEMPERATURE | 20",
                "32 °F | TEMPERATURE | 0",
                "293.15K | TEMPERATURE | 20",
                "45deg | SIDE_SLOPE | 1",
                "90° | SIDE_SLOPE | 0",
                "135deg | SIDE_SLOPE | -1",
                "3H:2V | SIDE_SLOPE | 1.5",
                "1v : 2h | SIDE_SLOPE | 2",
                "-0 | LENGTH | 0",
                "0e999999999999 | LENGTH | 0"
            })
    void convertsWithOneRounding(String text, Quantity quantity, double expected) {
        assertEquals(expected, ParsedQuantity.of("--x", text, quantity).value());
    }

    @Test
    void readsAnAngleAsItsCotangent() {
        assertEquals(
                Math.sqrt(3),
                ParsedQuantity.of("m", "30deg", Quantity.SIDE_SLOPE).value(),
                1e-15);
        assertEquals(
                1 / Math.sqrt(3),
                ParsedQuantity.of("m", "60deg", Quantity.SIDE_SLOPE).value(),
                1e-15);
    }

    @Test
    void tellsWhetherAUnitWasWritten() {
        assertFalse(ParsedQuantity.of("d", "300", Quantity.LENGTH).hasUnit());
        assertTrue(ParsedQuantity.of("d", "300 m", Quantity.LENGTH).hasUnit());
    }

    @ParameterizedTest
    @EnumSource(Quantity.class)
    void knowsTheLibrarysOwnUnit(Quantity quantity) {
        assertEquals(
                2.5, ParsedQuantity.of("x", "2.5 " + quantity.unit(), quantity).value());
    }

    @ParameterizedTest
    @EnumSource(Quantity.class)
    void convertsBackForPrinting(Quantity quantity) {
        for (String symbol : Units.symbols(quantity)) {
            double si = ParsedQuantity.of("x", "2.5 " + symbol, quantity).value();
            assertEquals(
                    2.5, Objects.requireNonNull(Units.find(symbol, quantity)).fromSi(si), 1e-13, symbol);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,200L/s | FLOW | 1.2 or 1200",
                "1:1,000 | GRADIENT | 1 or 1000",
                "3mm | FLOW | another kind of quantity; use m3/s, L/s",
                "3 buckets | FLOW | not a known unit",
                "5mPa | PRESSURE | not a known unit",
                "5mL/d | FLOW | not a known unit",
                "5psia | PRESSURE | not a known unit",
                "3/4 | LENGTH | finite number",
                "600/900mm | LENGTH | finite number",
                "8/12in | LENGTH | finite number",
                "2'14\" | LENGTH | finite number",
                "3/4in | FLOW | finite number",
                "300x100 | LENGTH | not a known unit",
                "9.10⁻³ | GRADIENT | finite number",
                "10-3 | GRADIENT | finite number",
                "10^ | GRADIENT | finite number",
                "3m | NUMBER | takes no unit",
                "NaN | FLOW | finite number",
                "-Infinity | FLOW | finite number",
                "'' | FLOW | finite number",
                "1.2.3 | FLOW | finite number",
                "1:200 | LENGTH | finite number",
                "1:200% | GRADIENT | finite number",
                "1e309 | FLOW | too large",
                "1e308km | LENGTH | too large",
                "1e99999999999F | TEMPERATURE | too large",
                "1e-400 | FLOW | too small",
                "1e-307mm | ROUGHNESS | too small",
                "1:0 | GRADIENT | divisor",
                "0deg | SIDE_SLOPE | above 0°",
                "2:1 | SIDE_SLOPE | which side is horizontal"
            })
    void refusesAndSaysWhy(String text, Quantity quantity, String reason) {
        InvalidInputException refusal =
                assertThrows(InvalidInputException.class, () -> ParsedQuantity.of("--x", text, quantity));
        String message = refusal.text().toString();
        assertTrue(message.startsWith("--x is “" + text + "”") && message.contains(reason), message);
    }
}
