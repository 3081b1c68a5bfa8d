package io.conduitflow.units.notation;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Quantity;
import java.nio.charset.StandardCharsets;

/**
 * A quantity that was read from text.
 *
 * @param value in the library's unit; always finite
 * @param hasUnit whether the text said its unit, which rules out a slip such as millimetres typed as metres
 * @param rounding half a unit of the last digit written, in the library's unit
 * @param isCustomary whether its unit is built on the inch
 */
public record ParsedQuantity(double value, boolean hasUnit, double rounding, boolean isCustomary) {
    /**
     * Reads a number and its optional unit as typed, such as {@code 400L/s}, {@code 0,75 mm}, {@code 1:200} or
     * {@code 45deg}. A bare number is SI. The result is the double nearest to the exact value.
     *
     * @param name what messages call the input, such as {@code --flow}
     * @throws InvalidInputException unless the text has one finite reading in a unit of the quantity
     */
    public static ParsedQuantity of(String name, String text, Quantity quantity) {
        QuantityReader reader = new QuantityReader(name, quantity, null, MarkRule.TYPED);
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        double value = reader.read(bytes, 0, bytes.length);
        return new ParsedQuantity(value, reader.hadUnit(), reader.rounding(), reader.wasCustomary());
    }
}
