package io.conduitflow.tables.column;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.spelling.Folding;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A column that a caller looks for in a table, with the headers that name it. In a header, case, accents, spaces and
 * punctuation do not count. Columns are immutable, and compared by identity.
 */
public final class Column {
    /** How a header other than a column's own name stands for that column. */
    public enum Naming {
        /** A header that the user has said to mean the column. Any other header of that column gives way. */
        STATED,
        ALIAS,
        SYMBOL,
        SYMBOL_WITH_UNIT,
        /** A {@link #TRADE} name that means the column only beside one of its units. */
        TRADE_WITH_UNIT,
        /** A {@code NamePattern} of names that never get a table refused: they give way to the kinds above. */
        TRADE,
        /** A vague {@link #TRADE} name: not read over whole numbers with no unit, nor compared with a surer one. */
        TRADE_IF_MEASURED,
        /** A {@link #TRADE} name that means something else over numbers under 1. */
        TRADE_UNLESS_FRACTION,
        HINT,
        /** A word or phrase that makes any header that holds it a {@link #HINT}. */
        WORD,
        /** A word that keeps a header from being such a hint. */
        UNRELATED,
        /** The header of an earlier run's result. */
        RESULT;

        public boolean isSymbol() {
            return this == SYMBOL || this == SYMBOL_WITH_UNIT;
        }

        public boolean isTrade() {
            return this == TRADE
                    || this == TRADE_WITH_UNIT
                    || this == TRADE_IF_MEASURED
                    || this == TRADE_UNLESS_FRACTION;
        }
    }

    private final String name;
    private final @Nullable Quantity quantity;
    private final Map<Naming, List<String>> names;
    private final boolean lenient;
    private final boolean positional;

    private Column(
            String name,
            @Nullable Quantity quantity,
            Map<Naming, List<String>> names,
            boolean lenient,
            boolean positional) {
        this.positional = positional;
        this.lenient = lenient;
        this.name = name;
        this.quantity = quantity;
        this.names = names;
    }

    /** Returns a column of numbers, or of words if the quantity is null. */
    public static Column of(String name, @Nullable Quantity quantity) {
        return new Column(name, quantity, Map.of(), false, false);
    }

    /** Returns the column of a parameter, which its labels in English and French also name. */
    public static Column of(Parameter parameter) {
        return of(parameter.name(), parameter.quantity())
                .alias(Folding.translations(parameter.label()).toArray(new String[0]));
    }

    public static Column text(String name) {
        return of(name, null);
    }

    /** Returns this column under more names. A header that nearly spells one is refused as a misspelling. */
    public Column alias(String... aliases) {
        return with(Naming.ALIAS, aliases);
    }

    /** Returns this column as one that never gets a table refused: a header that would is passed through. */
    public Column lenient() {
        return new Column(name, quantity, names, true, positional);
    }

    /** Returns this column as one of those that a table with no header holds, in order. */
    public Column positional() {
        return new Column(name, quantity, names, lenient, true);
    }

    public boolean isPositional() {
        return positional;
    }

    public boolean isLenient() {
        return lenient;
    }

    /** Returns the name, spelt as an option is. */
    public String name() {
        return name;
    }

    /** Returns what the numbers measure; null for a column of words. */
    public @Nullable Quantity quantity() {
        return quantity;
    }

    public List<String> names(Naming naming) {
        return names.getOrDefault(naming, List.of());
    }

    @Override
    public String toString() {
        return name.replace('-', '_');
    }

    /** Returns this column under more names of any kind. */
    public Column with(Naming naming, String... more) {
        List<String> longer = new ArrayList<>(names(naming));
        Collections.addAll(longer, more);
        Map<Naming, List<String>> all = new HashMap<>(names);
        all.put(naming, List.copyOf(longer));
        return new Column(name, quantity, all, lenient, positional);
    }
}
