package io.conduitflow.web.form;

import io.conduitflow.core.Quantity;
import io.conduitflow.questions.json.Json;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.units.notation.Unit;
import io.conduitflow.units.notation.Units;
import java.util.List;
import java.util.function.Predicate;

/** The units that a field offers: which one a bare number is in, and which one an empty field starts with. */
final class UnitChoices {
    private UnitChoices() {}

    static void write(Quantity quantity, Json json) {
        List<String> symbols = quantity == Quantity.NUMBER ? List.of() : Units.symbols(quantity);
        String bare = first(symbols, quantity, Unit::isSi, "");
        String metric = switch (quantity) {
            case ROUGHNESS -> "mm";
            case GRADIENT -> "%";
            case ANGLE -> "deg";
            case PRESSURE -> "kPa";
            default -> bare;
        };
        String customary = switch (quantity) {
            case LENGTH, ROUGHNESS -> "ft";
            case PRESSURE -> "psi";
            default -> first(symbols, quantity, Unit::isCustomary, metric);
        };
        json.put("id", Members.id(quantity)).put("bare", bare).put("si", metric).put("us", customary);
        new Members(json).words("units", symbols);
    }

    /** Gives an option the units that it starts with, where they are not those of others of its quantity. */
    static void writeOwn(Option option, Json json) {
        if (option.equals(Options.FILL)) {
            json.put("si", "%").put("us", "%");
        } else if (option.equals(Options.MIN_SHEAR)) {
            json.put("si", "Pa").put("us", "psf");
        }
    }

    private static String first(List<String> symbols, Quantity quantity, Predicate<Unit> wanted, String otherwise) {
        for (String symbol : symbols) {
            Unit unit = Units.find(symbol, quantity);
            if (unit != null && wanted.test(unit)) {
                return symbol;
            }
        }
        return otherwise;
    }
}
