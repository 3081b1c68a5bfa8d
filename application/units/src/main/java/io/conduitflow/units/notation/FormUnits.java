package io.conduitflow.units.notation;

import io.conduitflow.core.Quantity;
import java.util.List;

/**
 * The units of a field in a form, as symbols. An empty symbol stands for no unit.
 *
 * @param bare the unit of a number that is typed without one
 * @param metric the unit that an empty field starts with
 * @param us the same, in US customary units
 */
public record FormUnits(List<String> offered, String bare, String metric, String us) {
    public static FormUnits of(Quantity quantity) {
        List<String> offered = quantity == Quantity.NUMBER ? List.of() : Units.symbols(quantity);
        return new FormUnits(
                offered,
                UnitTable.siSymbol(quantity),
                UnitTable.inForms(quantity, false),
                UnitTable.inForms(quantity, true));
    }
}
