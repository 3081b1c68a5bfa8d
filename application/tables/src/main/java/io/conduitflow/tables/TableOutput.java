package io.conduitflow.tables;

import io.conduitflow.tables.xlsx.Styles;
import io.conduitflow.tables.xlsx.XlsxOutput;
import io.conduitflow.units.number.TextBuffer;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/** A kind of file in which to write a table: CSV or a workbook. Thread-safe. */
public abstract class TableOutput {
    /** Whatever sends a table's rows, as its {@linkplain #writer writers} made them. */
    @FunctionalInterface
    public interface Rows {
        void sendTo(OutputStream body) throws IOException;
    }

    /** One sheet of a workbook. {@code rows} writes every row under the headers, from its start to its end. */
    public record NamedSheet(String name, List<String> headers, Consumer<CellWriter> rows) {}

    private TableOutput() {}

    /** Returns CSV in a dialect, with or without a byte-order mark. */
    public static TableOutput csv(CsvDialect dialect, boolean marked) {
        return new TableOutput() {
            @Override
            public CellWriter writer(TextBuffer buffer) {
                return new CsvWriter(buffer, dialect);
            }

            @Override
            public void write(OutputStream out, List<String> headers, Rows rows) throws IOException {
                writeBody(out, marked ? CsvDialect.BYTE_ORDER_MARK : "", headers, rows);
            }
        };
    }

    /** Returns a workbook whose first columns are copied from a table, with their number formats. */
    public static TableOutput workbook(String sheetName, Table source) {
        Sheet sheet = new Sheet(sheetName, source.styles());
        for (int index : source.copied()) {
            sheet.study(source, index);
        }
        return sheet;
    }

    /**
     * Writes a workbook of one sheet or more, and leaves the stream open. A name that a spreadsheet would refuse is
     * changed to one that it accepts.
     */
    public static void writeWorkbook(OutputStream out, List<NamedSheet> sheets) throws IOException {
        if (sheets.isEmpty()) {
            throw new IllegalArgumentException("a workbook needs a sheet");
        }
        Styles styles = new Styles(false);
        List<String> names = sheets.stream().map(NamedSheet::name).toList();
        XlsxOutput workbook = new XlsxOutput(out, SheetNames.legal(names), styles);
        for (NamedSheet named : sheets) {
            Sheet sheet = new Sheet(named.name(), styles);
            TextBuffer rows = new TextBuffer();
            named.rows().accept(sheet.writer(rows));
            sheet.addTo(workbook, named.headers(), rows::drainTo);
        }
        workbook.finish();
    }

    /** Returns a writer of rows for one thread. */
    public abstract CellWriter writer(TextBuffer buffer);

    /** Writes the whole file, and leaves the stream open. */
    public abstract void write(OutputStream out, List<String> headers, Rows rows) throws IOException;

    final void writeBody(OutputStream body, String mark, List<String> headers, Rows rows) throws IOException {
        TextBuffer buffer = new TextBuffer();
        buffer.append(mark);
        CellWriter cells = writer(buffer);
        cells.startRow();
        for (String header : headers) {
            cells.heading(header);
        }
        cells.endRow();
        buffer.drainTo(body);
        rows.sendTo(body);
    }

    private static final class Sheet extends TableOutput {
        private static final int NARROWEST = 10;
        private static final int WIDEST = 50;
        private static final int MARGIN = 3;

        private final String name;
        private final Styles styles;
        private final BitSet numericColumns = new BitSet();
        private final List<Integer> longestCells = new ArrayList<>();

        Sheet(String name, Styles styles) {
            this.name = name;
            this.styles = styles;
        }

        /** One label such as 007 or 1.010 shows that a column that is not read holds no numbers. */
        void study(Table source, int index) {
            boolean onlyNumbers = !source.isWorkbook();
            int longest = 0;
            Row row = source.preview();
            while (row.advance()) {
                onlyNumbers = onlyNumbers && !(row.has(index) && Double.isNaN(row.plainNumber(index)));
                longest = Math.max(longest, row.cell(index).length());
            }
            numericColumns.set(index, onlyNumbers || row.isQuantity(index));
            longestCells.add(longest);
        }

        @Override
        public CellWriter writer(TextBuffer buffer) {
            return new SheetWriter(buffer, numericColumns);
        }

        @Override
        public void write(OutputStream out, List<String> headers, Rows rows) throws IOException {
            XlsxOutput workbook = new XlsxOutput(out, List.of(name), styles);
            addTo(workbook, headers, rows);
            workbook.finish();
        }

        void addTo(XlsxOutput workbook, List<String> headers, Rows rows) throws IOException {
            List<Integer> widths = new ArrayList<>();
            for (int i = 0; i < headers.size(); i++) {
                int longest =
                        Math.max(headers.get(i).length(), i < longestCells.size() ? longestCells.get(i) : NARROWEST);
                widths.add(Math.min(longest, WIDEST) + MARGIN);
            }
            workbook.startSheet(widths);
            writeBody(workbook, "", headers, rows);
            workbook.endSheet();
        }
    }
}
