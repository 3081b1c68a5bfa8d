package io.conduitflow.tables.header;

import io.conduitflow.tables.rows.RowBlock;
import io.conduitflow.tables.rows.TableLimits;
import io.conduitflow.units.number.Numeral;
import org.jspecify.annotations.Nullable;

/** Finds the header among a table's first rows, below any titles. */
public final class HeaderSearch {
    private final @Nullable HeadingReader reader;
    private final Numeral numeral = new Numeral();

    /** Without a reader, any text counts as a name. */
    public HeaderSearch(@Nullable HeadingReader reader) {
        this.reader = reader;
    }

    /** Returns the row that names the most columns before the data start; −1 if none names any. */
    public int find(RowBlock rows) {
        int best = -1;
        int mostNames = 0;
        for (int row = 0; row < Math.min(rows.rows(), TableLimits.TITLE_ROWS + 1); row++) {
            int numbers = numbersIn(rows, row);
            // A title such as "Slope; 0.5" has one name, so only two or more end the search.
            if (numbers > 0 && mostNames > 1 && rows.width(row) <= rows.writtenWidth(best)) {
                break;
            }
            int names = numbers > 0 && best >= 0 && numbersIn(rows, best) == 0 ? 0 : namesIn(rows, row);
            if (names > mostNames || (names > 0 && names == mostNames && replacesTitle(rows, row, best))) {
                best = row;
                mostNames = names;
            }
        }
        return best;
    }

    /** Rates a way of splitting a file into cells: zero if it shows no table, and higher the better it fits. */
    public int score(RowBlock rows) {
        int header = find(rows);
        if (header < 0) {
            return rows.rows() > 0 && numbersIn(rows, 0) == rows.width(0) ? Math.min(rows.width(0), 2) : 0;
        }
        boolean fits = true;
        for (int row = header + 1; row < rows.rows(); row++) {
            fits &= rows.width(row) <= rows.writtenWidth(header);
        }
        return 8 * namesIn(rows, header) + (rows.writtenWidth(header) > 1 ? 2 : 0) + (fits ? 1 : 0);
    }

    private boolean replacesTitle(RowBlock rows, int row, int title) {
        return numbersIn(rows, row) == 0 && (numbersIn(rows, title) > 0 || rows.width(row) > rows.width(title));
    }

    private int namesIn(RowBlock rows, int row) {
        int names = 0;
        for (int column = 0; column < rows.width(row); column++) {
            String text = rows.scan(row, column, numeral) ? "" : rows.stripped(row, column);
            // A title that is merged across the columns names one at most.
            if (text.isEmpty() || (column > 0 && text.equals(rows.stripped(row, column - 1)))) {
                continue;
            }
            if (reader == null
                    || reader.read(text).column() != null
                    || reader.isRenamed(text)
                    || reader.nearMiss(text) != null) {
                names++;
            }
        }
        return names;
    }

    int numbersIn(RowBlock rows, int row) {
        int numbers = 0;
        for (int column = 0; column < rows.width(row); column++) {
            numbers += rows.isNumber(row, column, numeral) ? 1 : 0;
        }
        return numbers;
    }
}
