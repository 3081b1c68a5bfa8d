package io.conduitflow.tables.header;

import io.conduitflow.tables.column.Column;
import io.conduitflow.tables.rows.RowBlock;
import io.conduitflow.units.notation.MarkRule;
import io.conduitflow.units.number.DecimalMark;
import io.conduitflow.units.number.Numeral;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Settles the decimal mark of each column: by the user's word, else by the column, else by the rest of the file. */
public final class DecimalEvidence {
    private final List<Set<DecimalMark>> byColumn = new ArrayList<>();
    private final Set<DecimalMark> inFile = EnumSet.noneOf(DecimalMark.class);
    private final @Nullable DecimalMark stated;
    private final @Nullable DecimalMark customary;

    /**
     * Gathers the marks of the numbers that can be read in only one way.
     *
     * @param customary the mark that usually goes with the file's separator; null if neither does
     */
    DecimalEvidence(
            RowBlock sample,
            int firstRow,
            List<Heading> headings,
            @Nullable DecimalMark stated,
            @Nullable DecimalMark customary) {
        this.stated = stated;
        this.customary = customary;
        Set<DecimalMark> elsewhere = EnumSet.noneOf(DecimalMark.class);
        for (int column = 0; column < headings.size(); column++) {
            Column wanted = headings.get(column).column();
            boolean numeric = wanted != null && wanted.quantity() != null;
            Set<DecimalMark> marks = marksIn(sample, firstRow, column, numeric);
            byColumn.add(marks);
            (wanted != null && numeric && !wanted.isLenient() ? inFile : elsewhere).addAll(marks);
        }
        // Other columns may hold labels such as 1.2, so they count only where they confirm the custom.
        if (inFile.isEmpty() && customary != null && elsewhere.equals(Set.of(customary))) {
            inFile.add(customary);
        }
    }

    public MarkRule rule(int column) {
        if (stated != null) {
            return MarkRule.stated(stated);
        }
        Set<DecimalMark> marks = byColumn.get(column).isEmpty() ? inFile : byColumn.get(column);
        if (marks.size() == 1) {
            return MarkRule.seen(marks.iterator().next());
        }
        return marks.isEmpty() && customary == DecimalMark.POINT ? MarkRule.POINT_PRESUMED : MarkRule.UNKNOWN;
    }

    /** Returns the mark in which to write results back. */
    public DecimalMark forOutput() {
        if (stated != null) {
            return stated;
        }
        if (inFile.size() == 1) {
            return inFile.iterator().next();
        }
        return customary == null ? DecimalMark.POINT : customary;
    }

    private static Set<DecimalMark> marksIn(RowBlock sample, int firstRow, int column, boolean mayHaveUnit) {
        Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
        Numeral numeral = new Numeral();
        for (int row = firstRow; row < sample.rows(); row++) {
            boolean number =
                    sample.isNumber(row, column, numeral) || (mayHaveUnit && isMeasure(sample, row, column, numeral));
            if (number && numeral.mark() != null && !numeral.isAmbiguous() && !sample.isStoredNumber(row, column)) {
                marks.add(numeral.mark());
            }
        }
        return marks;
    }

    private static boolean isMeasure(RowBlock sample, int row, int column, Numeral numeral) {
        return sample.scan(row, column, numeral) && ".,".indexOf(sample.bytes()[numeral.end()]) < 0;
    }
}
