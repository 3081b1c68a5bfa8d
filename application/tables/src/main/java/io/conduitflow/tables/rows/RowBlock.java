package io.conduitflow.tables.rows;

import io.conduitflow.core.Text;
import io.conduitflow.units.number.Blanks;
import io.conduitflow.units.number.Numeral;
import io.conduitflow.units.number.TextBuffer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Consecutive rows as UTF-8 cells in one array, so that a block is reused and a cell is never an object. */
public final class RowBlock {
    private final TextBuffer text = new TextBuffer();
    private final BitSet multiline = new BitSet();
    private final Map<Integer, Text> faults = new HashMap<>();
    private final Map<Integer, List<Span>> spans = new HashMap<>();
    private int[] cellStarts = new int[1024];
    private int[] firstCells = new int[256];
    private int[] writtenCells = new int[256];
    private long[] lines = new long[256];
    private @Nullable NumberStyle[] styles = {};
    private double[] storedValues = {};
    private int cells;
    private int rows;
    private int cellsInRow;

    /** The first and the last of some columns that a workbook merges in a row. */
    public record Span(int first, int last) {}

    public void clear() {
        spans.clear();
        text.truncate(0);
        Arrays.fill(styles, null);
        multiline.clear();
        faults.clear();
        cells = 0;
        rows = 0;
    }

    /** Reads rows until the block has as many as asked or about as many bytes, and tells whether more may follow. */
    public boolean fill(RowSource source, int mostRows, int mostBytes) throws IOException {
        while (rows < mostRows && text.size() + cells < mostBytes) {
            if (!source.readRow(this)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the buffer to which a source adds the text of the current cell. */
    public TextBuffer text() {
        return text;
    }

    /** Marks the current cell as a workbook's number, whose point is decimal whatever the text around it uses. */
    public void markStoredNumber(double value, NumberStyle style) {
        if (cells >= styles.length) {
            styles = Arrays.copyOf(styles, cellStarts.length);
            storedValues = Arrays.copyOf(storedValues, cellStarts.length);
        }
        styles[cells] = style;
        storedValues[cells] = value;
    }

    /** Gives the reason why the current row cannot be trusted. */
    public void markFault(Text reason) {
        faults.put(rows, reason);
    }

    /** Records that some cells of the current row are merged. The first alone holds their text. */
    public void markMerged(Span span) {
        spans.computeIfAbsent(rows, row -> new ArrayList<>()).add(span);
    }

    /** Returns the merged cells of which a cell is one; null if it stands alone. */
    public @Nullable Span span(int row, int column) {
        for (Span span : spans.getOrDefault(row, List.of())) {
            if (span.first() <= column && column <= span.last()) {
                return span;
            }
        }
        return null;
    }

    public void markLineBreak() {
        multiline.set(rows);
    }

    public boolean spansLines(int row) {
        return multiline.get(row);
    }

    public void endCell(long line) throws TableException {
        int start = cellStarts[cells];
        if (text.size() - start > TableLimits.CELL_BYTES) {
            throw TableLimits.longCell(line);
        }
        if (++cellsInRow > TableLimits.COLUMNS) {
            if (!isBlank(start, text.size())) {
                throw TableLimits.wideRow(line);
            }
            text.truncate(start);
            return;
        }
        if (++cells == cellStarts.length) {
            cellStarts = Arrays.copyOf(cellStarts, 2 * cells);
        }
        cellStarts[cells] = text.size();
    }

    /** Ends the row without its trailing empty cells, and drops it if it has no others. */
    public void endRow(long line) {
        int first = firstCells[rows];
        while (cells > first && isBlank(cellStarts[cells - 1], cellStarts[cells])) {
            cells--;
        }
        text.truncate(cellStarts[cells]);
        if (cells > first) {
            lines[rows] = line;
            writtenCells[rows] = cellsInRow;
            if (++rows == lines.length) {
                lines = Arrays.copyOf(lines, 2 * rows);
                firstCells = Arrays.copyOf(firstCells, 2 * rows);
                writtenCells = Arrays.copyOf(writtenCells, 2 * rows);
            }
            firstCells[rows] = cells;
        }
        cellsInRow = 0;
    }

    public int rows() {
        return rows;
    }

    public long line(int row) {
        return lines[row];
    }

    /** Returns the number of cells up to the last that holds something. */
    public int width(int row) {
        return firstCells[row + 1] - firstCells[row];
    }

    /** Returns the number of cells in the file, with the trailing empty ones. */
    public int writtenWidth(int row) {
        return writtenCells[row];
    }

    public @Nullable Text fault(int row) {
        return faults.isEmpty() ? null : faults.get(row);
    }

    public byte[] bytes() {
        return text.array();
    }

    /** Returns where a cell starts. Those past the row's width are empty. */
    public int start(int row, int column) {
        return cellStarts[Math.min(firstCells[row] + column, firstCells[row + 1])];
    }

    public int end(int row, int column) {
        return start(row, column + 1);
    }

    public boolean isEmpty(int row, int column) {
        return isBlank(start(row, column), end(row, column));
    }

    public boolean isStoredNumber(int row, int column) {
        return style(row, column) != null;
    }

    /** Returns the style of a workbook's number; null for any other cell. */
    public @Nullable NumberStyle style(int row, int column) {
        int cell = firstCells[row] + column;
        return cell < styles.length && column < width(row) ? styles[cell] : null;
    }

    /** Returns the value that a workbook stores in a cell that has a {@link #style}. */
    public double storedValue(int row, int column) {
        return storedValues[firstCells[row] + column];
    }

    public String cell(int row, int column) {
        int start = start(row, column);
        return new String(bytes(), start, end(row, column) - start, StandardCharsets.UTF_8);
    }

    /** Returns a cell without the blanks round it. */
    public String stripped(int row, int column) {
        return Blanks.strip(cell(row, column));
    }

    /** Scans a cell from its first character that is not blank, and tells whether it starts with a number. */
    public boolean scan(int row, int column, Numeral numeral) {
        int end = end(row, column);
        return numeral.scan(bytes(), Blanks.skip(bytes(), start(row, column), end), end);
    }

    /** Scans a cell, and tells whether it holds a number and nothing else. */
    public boolean isNumber(int row, int column, Numeral numeral) {
        return scan(row, column, numeral) && isBlank(numeral.end(), end(row, column));
    }

    private boolean isBlank(int start, int end) {
        return Blanks.skip(text.array(), start, end) == end;
    }
}
