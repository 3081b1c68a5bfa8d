package io.conduitflow.units;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Measure;
import io.conduitflow.core.Quantity;
import io.conduitflow.units.notation.ParsedQuantity;
import io.conduitflow.units.notation.Unit;
import io.conduitflow.units.notation.Units;
import java.util.Locale;

/**
 * Reads and converts quantities in the units that the command takes, whatever the locale. Thread-safe.
 *
 * <pre>{@code
 * Measure flow = Quantities.read("400 L/s", Quantity.FLOW);   // 0.4 m³/s
 * Quantities.express(flow, "m3/h");                           // 1440.0
 * }</pre>
 */
public final class Quantities {
    private Quantities() {}

    /**
     * Reads a number and its unit, such as {@code 0,75 mm}, {@code 68 °F} or the gradient {@code 1:200}. A bare number
     * is in the {@linkplain Quantity#unit() library's unit}. The decimal mark is a point or a comma.
     *
     * @throws InvalidInputException if the number is not finite or is ambiguous, as {@code 1,200} is, or if the unit is
     *     not one of the quantity's; the message then lists those
     */
    public static Measure read(String text, Quantity quantity) {
        String name = quantity.name().toLowerCase(Locale.ROOT).replace('_', '-');
        return quantity.of(ParsedQuantity.of(name, text, quantity).value());
    }

    /**
     * Returns a value as a number of a unit, which is any that {@link #read} takes for its quantity.
     *
     * @throws InvalidInputException if the unit is not one of the quantity's
     */
    public static double express(Measure measure, String unit) {
        Unit found = unit.equals(measure.quantity().unit()) ? Unit.SI : Units.find(unit, measure.quantity());
        if (found == null) {
            throw new InvalidInputException("unit", Units.mismatch(unit, measure.quantity()));
        }
        return found.fromSi(measure.value());
    }
}
