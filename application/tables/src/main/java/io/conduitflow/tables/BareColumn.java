package io.conduitflow.tables;

import io.conduitflow.tables.header.HeaderSearch;
import io.conduitflow.tables.rows.RowBlock;
import io.conduitflow.tables.rows.RowSource;
import io.conduitflow.tables.rows.TableLimits;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;

/** A header and the cell below it, with no meaning given to either. */
public record BareColumn(String header, String sample) {
    private static final int SAMPLE_BYTES = 200_000;

    /** Returns the likely columns of a table that was refused, so that a user can say what they give; none if it has none. */
    public static List<BareColumn> in(InputStream in, TableOptions options) {
        HeaderSearch search = new HeaderSearch(null);
        RowBlock rows = new RowBlock();
        try (RowSource source = FormatDetection.open(in, null, options, search)) {
            rows.fill(source, TableLimits.TITLE_ROWS + 2, SAMPLE_BYTES);
        } catch (IOException unreadable) {
            return List.of();
        }
        int row = search.find(rows);
        List<BareColumn> columns = new ArrayList<>();
        for (int index = 0; row >= 0 && index < rows.width(row); index++) {
            String header = rows.stripped(row, index);
            columns.add(new BareColumn(header, row + 1 < rows.rows() ? rows.cell(row + 1, index) : ""));
        }
        return columns;
    }
}
