package io.conduitflow.tables.header;

import io.conduitflow.tables.column.Column;
import io.conduitflow.tables.rows.RowBlock;
import io.conduitflow.units.notation.Units;
import io.conduitflow.units.number.Numeral;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The cells of a header, joined with the row above or below where that is a part of it. */
final class StackedHeader {
    private final RowBlock sample;
    private final HeadingReader reader;
    private final int row;
    private final List<Heading> headings = new ArrayList<>();
    private int top;
    private int bottom;

    /** Starts from the row that names the most columns. */
    StackedHeader(RowBlock sample, int row, HeadingReader reader) {
        this.sample = sample;
        this.reader = reader;
        this.row = row;
        top = row;
        bottom = row;
        for (int column = 0; column < sample.width(row); column++) {
            headings.add(reader.read(cell(row, column)));
        }
        int above = isRule(row - 1) ? row - 2 : row - 1;
        int below = isRule(row + 1) ? row + 2 : row + 1;
        if (mayJoin(above) && join(above)) {
            top = above;
        } else if (below + 1 < sample.rows() && mayJoin(below) && join(below)) {
            bottom = below;
        }
    }

    /** Tells whether a row of the sample is only a line of dashes. */
    boolean isRule(int candidate) {
        if (candidate < 0 || candidate >= sample.rows()) {
            return false;
        }
        for (int column = 0; column < sample.width(candidate); column++) {
            if (!cell(candidate, column).replace('–', '-').replace("-", "").isEmpty()) {
                return false;
            }
        }
        return true;
    }

    List<Heading> headings() {
        return headings;
    }

    int top() {
        return top;
    }

    int bottom() {
        return bottom;
    }

    private boolean mayJoin(int other) {
        if (other < 0) {
            return false;
        }
        Numeral numeral = new Numeral();
        for (int column = 0; column < sample.width(other); column++) {
            if (sample.isNumber(other, column, numeral)
                    || (other > row && sample.scan(other, column, numeral) && !isUnit(cell(other, column)))) {
                return false;
            }
        }
        return other > row || sample.line(row) - sample.line(other) == row - other || sample.spansLines(other);
    }

    /** Joins another row if that names more columns, or if it stands above and heads columns that have no header. */
    private boolean join(int other) {
        List<Heading> joined = new ArrayList<>();
        Set<String> ofOther = new HashSet<>();
        boolean gains = false;
        boolean fills = false;
        for (int column = 0; column < Math.max(sample.width(row), sample.width(other)); column++) {
            Heading own = column < headings.size() ? headings.get(column) : Heading.passedThrough("");
            Heading both = joined(own, column, other);
            joined.add(both);
            ofOther.add(cell(other, column));
            gains |= both.column() != null && !both.column().equals(own.column());
            gains |= reader.isRenamed(both.text()) && !reader.isRenamed(own.text());
            fills |= !both.text().equals(own.text());
        }
        ofOther.remove("");
        // A title has one text, and is part of a header only if it completes a name.
        boolean isTitle = other < row && ofOther.size() < 2 && !cell(other, 0).isEmpty();
        if (isTitle && sample.width(other) > 1 && cell(other, 1).equals(cell(other, 0))) {
            return false;
        }
        if (!gains && (other > row || isTitle || !fills)) {
            return false;
        }
        headings.clear();
        headings.addAll(joined);
        return true;
    }

    private Heading joined(Heading own, int column, int other) {
        int upperRow = Math.min(row, other);
        String upper = cell(upperRow, column);
        String lower = cell(Math.max(row, other), column);
        if (lower.equals(upper) || (other > row && isUnit(lower))) {
            return own;
        }
        if (lower.isEmpty()) {
            return other > row ? own : learnt(reader.read(upper));
        }
        Heading both = together(column, upperRow, lower);
        if (both != null) {
            boolean same = own.column() != null && own.column().equals(both.column());
            return !same ? learnt(both) : own.unit() == null ? both : own;
        }
        String stacked = (upper + " " + lower).strip();
        if (own.column() != null) {
            return own;
        }
        Heading alone = learnt(reader.read(lower));
        if (alone.column() != null) {
            return alone;
        }
        boolean telling = other > row || reader.isRenamed(stacked) || reader.suspect(stacked) != null;
        return telling ? Heading.passedThrough(stacked) : own;
    }

    /** Returns the name that two cells make, in either order; null if they make none. */
    private @Nullable Heading together(int column, int upperRow, String lower) {
        String group = cell(upperRow, column);
        if (group.isEmpty() && reader.read(lower).column() != null) {
            return null;
        }
        // In a text file, the title of a group of columns stands over the first of them only.
        for (int left = column - 1; group.isEmpty() && left >= 0; left--) {
            group = cell(upperRow, left);
        }
        int bracket = group.indexOf('(');
        String inside = bracket < 0 ? "" : group.substring(0, bracket) + lower + " " + group.substring(bracket);
        for (String text : List.of(group + " " + lower, lower + " " + group, inside)) {
            Heading both = reader.read(text.strip());
            if (both.column() != null && both.doubt() == null) {
                return both;
            }
        }
        return null;
    }

    /** What only the second row shows must not make a table fail that can be read without it. */
    static Heading learnt(Heading heading) {
        return heading.column() == null || heading.doubt() != null
                ? Heading.passedThrough(heading.text())
                : new Heading(heading.text(), heading.column(), heading.unit(), Column.Naming.TRADE, null);
    }

    static boolean isUnit(String cell) {
        String symbol = HeadingReader.unitText(cell);
        return HeadingReader.isBracketed(cell) || Units.isUnit(symbol) || HeadingReader.isOneIn(symbol);
    }

    private String cell(int of, int column) {
        return sample.stripped(of, column);
    }
}
