package io.conduitflow.tables.header;

import io.conduitflow.tables.column.Column;
import io.conduitflow.tables.rows.RowBlock;
import io.conduitflow.units.notation.Unit;
import io.conduitflow.units.notation.Units;
import io.conduitflow.units.number.Blanks;

/** Gives a unit that a workbook merges across columns to each of them. */
final class MergedUnits {
    private MergedUnits() {}

    /** Returns a cell in a row of units, or the unit that is merged over it. */
    static String below(RowBlock sample, int row, int column) {
        RowBlock.Span span = sample.span(row, column);
        String merged = span == null ? "" : Blanks.strip(sample.cell(row, span.first()));
        return span != null && StackedHeader.isUnit(merged) ? merged : Blanks.strip(sample.cell(row, column));
    }

    /** Returns a heading with the unit of the group above it, such as "Dimensions (mm)", if it lacks one that fits. */
    static Heading above(Heading heading, RowBlock sample, int namesRow, int column) {
        RowBlock.Span span = namesRow == 0 ? null : sample.span(namesRow - 1, column);
        Column wanted = heading.column();
        if (span == null
                || wanted == null
                || wanted.quantity() == null
                || heading.unit() != null
                || heading.doubt() != null) {
            return heading;
        }
        String group = Blanks.strip(sample.cell(namesRow - 1, span.first()));
        boolean isTitle = span.first() == 0 && span.last() + 1 >= sample.width(namesRow);
        String symbol = HeadingReader.unitText(isTitle ? group : group.substring(unitStart(group)));
        Unit unit = Units.find(symbol, wanted.quantity());
        return unit == null || group.equals(heading.text())
                ? heading
                : new Heading(heading.text() + " (" + symbol + ")", wanted, unit, heading.naming(), null);
    }

    /** Only brackets or a preposition tell a unit from the last word of "Zone C". */
    private static int unitStart(String group) {
        int bracket = Math.max(group.lastIndexOf('('), group.lastIndexOf('['));
        return bracket >= 0 ? bracket : Math.max(group.lastIndexOf(" en "), group.lastIndexOf(" in ")) + 1;
    }
}
