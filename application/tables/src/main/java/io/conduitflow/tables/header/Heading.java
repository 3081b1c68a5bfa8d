package io.conduitflow.tables.header;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Folding;
import io.conduitflow.tables.column.Column;
import io.conduitflow.units.notation.Unit;
import org.jspecify.annotations.Nullable;

/**
 * What a header cell means.
 *
 * @param text the cell, with the unit from the row below if that is where it stood
 * @param column the column that it names; null if it is only passed through
 * @param unit the unit of its bare numbers; null if it states none
 * @param naming how it names its column; null if it names none
 * @param doubt why it can be neither read nor safely passed through; null if it can
 */
public record Heading(
        String text,
        @Nullable Column column,
        @Nullable Unit unit,
        Column.@Nullable Naming naming,
        @Nullable Text doubt) {
    /** Tells whether a header is the one that a user names, with or without its unit. */
    public static boolean isNamed(String header, String name) {
        String folded = Folding.fold(name);
        int bracket = header.replace('[', '(').indexOf('(');
        return !folded.isEmpty()
                && (folded.equals(Folding.fold(header))
                        || (bracket > 0 && folded.equals(Folding.fold(header.substring(0, bracket)))));
    }

    static Heading passedThrough(String text) {
        return new Heading(text, null, null, null, null);
    }

    /** Returns what its numbers measure; null if it names no column, or one of words. */
    public @Nullable Quantity quantity() {
        return column == null ? null : column.quantity();
    }

    /** Tells whether it names its column by a mere symbol. */
    public boolean symbolic() {
        return naming != null && naming.isSymbol();
    }

    public boolean isTrade() {
        return naming != null && naming.isTrade();
    }
}
