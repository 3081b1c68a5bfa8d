package io.conduitflow.units.notation;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.units.notation.UnitTable.Symbols;
import io.conduitflow.units.number.Blanks;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks up the units of a quantity by their symbols. {@link UnitTable} lists them. */
public final class Units {
    private Units() {}

    /** Returns the unit of a quantity with a symbol, in any case and spacing; null if it has none such. */
    public static @Nullable Unit find(String symbol, Quantity quantity) {
        String folded = fold(symbol);
        // Folding would turn mPa into MPa and mL/d into ML/d, which are 10⁹ times as much.
        String typed = symbol.strip();
        if (folded.isEmpty() || typed.equals("mPa") || (typed.startsWith("m") && folded.startsWith("ml/"))) {
            return null;
        }
        for (Symbols spelling : UnitTable.read(quantity)) {
            if (fold(spelling.symbol()).equals(folded)
                    || (' ' + spelling.others() + ' ').contains(' ' + folded + ' ')) {
                return spelling.unit();
            }
        }
        return null;
    }

    /** Tells whether a symbol is a unit of any quantity. */
    public static boolean isUnit(String symbol) {
        for (Quantity quantity : Quantity.values()) {
            if (find(symbol, quantity) != null) {
                return true;
            }
        }
        return false;
    }

    /** Returns the usual symbols of a quantity's units, for help and messages. */
    public static List<String> symbols(Quantity quantity) {
        List<String> symbols = new ArrayList<>();
        for (Symbols spelling : UnitTable.read(quantity)) {
            symbols.add(spelling.symbol());
        }
        return symbols;
    }

    /** Returns the word for a quantity's values in help, if its units are worth listing once for all its options. */
    public static @Nullable Text placeholder(Quantity quantity) {
        return UnitTable.inHelp(quantity);
    }

    /** Says that a symbol is not one of a quantity's units, and which are. */
    public static Text mismatch(String symbol, Quantity quantity) {
        if (quantity == Quantity.NUMBER) {
            return Text.of("it is a plain number and takes no unit", "c’est un nombre sans unité");
        }
        Text message = isUnit(symbol)
                ? Text.of(
                        "{0} is a unit of another kind of quantity; use {1}",
                        "{0} est l’unité d’une autre grandeur ; utilisez {1}")
                : Text.of("“{0}” is not a known unit; use {1}", "« {0} » n’est pas une unité connue ; utilisez {1}");
        return message.with(Excerpt.of(symbol), symbols(quantity));
    }

    private static String fold(String symbol) {
        StringBuilder folded = new StringBuilder();
        for (int i = 0; i < symbol.length(); i++) {
            char character = symbol.charAt(i);
            int variant = "¹²³⁻−µμº˚₂′’″”".indexOf(character);
            if (variant >= 0) {
                folded.append("123--uu°°2''\"\"".charAt(variant));
            } else if (".·⋅*^()".indexOf(character) < 0 && !Blanks.isBlank(character)) {
                folded.append(Character.toLowerCase(character));
            }
        }
        return folded.toString();
    }
}
