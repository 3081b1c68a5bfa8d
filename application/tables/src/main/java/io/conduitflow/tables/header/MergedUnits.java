package io.conduitflow.tables.header;

import io.conduitflow.core.Quantity;
import io.conduitflow.tables.rows.RowBlock;
import io.conduitflow.units.notation.Unit;
import io.conduitflow.units.notation.Units;

/** Gives a unit that a workbook merges across columns to each of them. */
final class MergedUnits {
    private MergedUnits() {}

    /** Returns a cell in a row of units, or the unit that is merged over it. */
    static String below(RowBlock sample, int row, int column) {
        RowBlock.Span span = sample.span(row, column);
        String merged = span == null ? "" : sample.stripped(row, span.first());
        return span != null && StackedHeader.isUnit(merged) ? merged : sample.stripped(row, column);
    }

    /** Returns a heading with the unit of the group above it, such as "Dimensions (mm)", if it lacks one that fits. */
    static Heading above(Heading heading, RowBlock sample, int namesRow, int column) {
        RowBlock.Span span = namesRow == 0 ? null : sample.span(namesRow - 1, column);
        Quantity quantity = heading.quantity();
        if (span == null || quantity == null || heading.unit() != null || heading.doubt() != null) {
            return heading;
        }
        String group = sample.stripped(namesRow - 1, span.first());
        boolean isTitle = span.first() == 0 && span.last() + 1 >= sample.width(namesRow);
        String symbol = HeadingReader.unitText(isTitle ? group : group.substring(unitStart(group)));
        Unit unit = Units.find(symbol, quantity);
        return unit == null || group.equals(heading.text())
                ? heading
                : new Heading(heading.text() + " (" + symbol + ")", heading.column(), unit, heading.naming(), null);
    }

    /** Only brackets or a preposition tell a unit from the last word of "Zone C". */
    private static int unitStart(String group) {
        int bracket = Math.max(group.lastIndexOf('('), group.lastIndexOf('['));
        return bracket >= 0 ? bracket : Math.max(group.lastIndexOf(" en "), group.lastIndexOf(" in ")) + 1;
    }
}
