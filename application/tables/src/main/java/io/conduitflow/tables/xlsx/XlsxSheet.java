package io.conduitflow.tables.xlsx;

import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.tables.rows.RowBlock;
import io.conduitflow.tables.rows.RowSource;
import io.conduitflow.tables.rows.TableException;
import io.conduitflow.tables.rows.TableLimits;
import io.conduitflow.units.number.Blanks;
import io.conduitflow.units.number.Numeral;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The rows of one sheet of a workbook, with the values that its formulas had when it was saved. */
public final class XlsxSheet implements RowSource {
    private static final int LETTERS = 26;
    private static final int LONGEST_COLUMN_NAME = 3;
    private static final int LAST_HEADER_ROW = 1000;

    /** A cell's text, with its value and its format if the workbook stores it as a number. */
    private record Cell(String text, double value, @Nullable CellFormat format) {
        Cell(String text) {
            this(text, Double.NaN, null);
        }
    }

    /** Cells that are merged, and that all show the first one's value. */
    private record Merge(int column, int lastColumn, int firstRow, int lastRow) {}

    private final Archive archive;
    private final List<Text> notes = new ArrayList<>();
    private final SharedStrings strings = new SharedStrings();
    private final Styles styles;
    private final Queue<Merge> comingMerges = new PriorityQueue<>(Comparator.comparingInt(Merge::firstRow));
    private final Map<Merge, Cell> openMerges = new HashMap<>();
    private final NavigableMap<Integer, Cell> cells = new TreeMap<>();
    private final XmlPart xml;
    private int line;

    private XlsxSheet(Archive archive, @Nullable String wanted) throws IOException {
        this.archive = archive;
        Workbook workbook = new Workbook(archive);
        Workbook.Tab tab = workbook.tab(wanted);
        if (wanted == null && workbook.names().size() > 1) {
            notes.add(Text.of(
                            "Read sheet “{0}”; --sheet picks among {1}.",
                            "Feuille lue : « {0} » ; --sheet choisit parmi {1}.")
                    .with(Excerpt.of(tab.name()), workbook.names()));
        }
        if (archive.verify(tab.part(), "mergeCell")) {
            readMerges(tab.part());
        }
        String stringsPart = workbook.part("sharedStrings");
        if (stringsPart != null && archive.has(stringsPart)) {
            try (XmlPart part = archive.read(stringsPart)) {
                strings.read(part);
            }
        }
        String stylesPart = workbook.part("styles");
        styles = new Styles(workbook.countsFrom1904());
        if (stylesPart != null && archive.has(stylesPart)) {
            try (XmlPart part = archive.read(stylesPart)) {
                styles.read(part);
            }
        }
        xml = archive.reread(tab.part());
    }

    /**
     * Opens the sheet with a name or a number, or else the first that is visible.
     *
     * @param file the file behind the stream, which saves reading the stream to its end; null if there is none
     */
    public static XlsxSheet open(InputStream in, @Nullable Path file, @Nullable String wanted) throws IOException {
        Archive archive = Archive.of(in, file);
        try {
            return new XlsxSheet(archive, wanted);
        } catch (IOException | RuntimeException failure) {
            archive.close();
            throw failure;
        }
    }

    @Override
    public boolean readRow(RowBlock block) throws IOException {
        if (!xml.next("row")) {
            return false;
        }
        line = xml.index("r", line + 1);
        readCells();
        if (!cells.isEmpty()) {
            fillMerged(block);
            write(block);
        }
        return true;
    }

    @Override
    public List<Text> notes() {
        return notes;
    }

    public Styles styles() {
        return styles;
    }

    @Override
    public void close() throws IOException {
        archive.close();
    }

    private void readCells() throws TableException {
        cells.clear();
        int column = -1;
        int length = 0;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.is("c")) {
                String reference = xml.attribute("r");
                column = reference.isEmpty() ? column + 1 : columnOf(reference);
                Cell cell = readCell();
                length += cell.text().length();
                if (length > TableLimits.ROW_BYTES) {
                    throw TableLimits.longRow(line);
                }
                keep(column, cell);
            }
        }
    }

    private void keep(int column, Cell cell) throws TableException {
        if (Blanks.strip(cell.text()).isEmpty()) {
            return;
        }
        if (column >= TableLimits.COLUMNS) {
            throw TableLimits.wideRow(line);
        }
        if (cells.put(column, cell) != null) {
            throw TableException.damagedWorkbook();
        }
    }

    private Cell readCell() throws TableException {
        String type = xml.attribute("t");
        CellFormat format = styles.format(xml.index("s", 0));
        String value = null;
        String formula = null;
        for (int depth = xml.depth(); xml.nextWithin(depth); ) {
            if (xml.is("v")) {
                value = xml.text();
            } else if (xml.is("is")) {
                return new Cell(format.around(xml.richText()));
            } else if (xml.is("f")) {
                formula = xml.text();
            }
        }
        if (value == null || (value.isBlank() && !type.equals("str"))) {
            // A formula that was never computed must not pass for an empty cell, which would take the default.
            return new Cell(formula == null ? "" : "=" + formula);
        }
        return switch (type) {
            case "", "n" -> number(value, format);
            case "s" -> new Cell(format.around(strings.get(XmlPart.parseIndex(value))));
            case "b" -> new Cell(isFalse(value.strip()) ? "FALSE" : "TRUE");
            case "str" -> new Cell(format.around(XmlPart.unescape(value)));
            default -> new Cell(XmlPart.unescape(value));
        };
    }

    private static boolean isFalse(String value) {
        return value.equals("0") || value.equalsIgnoreCase("false");
    }

    private static Cell number(String stored, CellFormat format) {
        byte[] text = stored.strip().getBytes(StandardCharsets.UTF_8);
        Numeral numeral = new Numeral();
        boolean sound = numeral.scan(text, 0, text.length) && numeral.end() == text.length && !stored.contains(",");
        double value = sound ? numeral.times(1, 0, 1) : Double.NaN;
        if (!Double.isFinite(value) || (value == 0 && !numeral.isZero())) {
            return new Cell(stored);
        }
        return new Cell(format.meaning(value), value, format);
    }

    private void fillMerged(RowBlock block) {
        while (!comingMerges.isEmpty() && comingMerges.element().firstRow() <= line) {
            Merge merge = comingMerges.remove();
            Cell first = cells.get(merge.column());
            if (merge.firstRow() == line && first != null) {
                openMerges.put(merge, first);
            }
        }
        if (!openMerges.isEmpty()) {
            openMerges.keySet().removeIf(merge -> merge.lastRow() < line);
            openMerges.forEach((merge, first) -> {
                cells.put(merge.column(), first);
                if (merge.lastColumn() > merge.column() && line <= LAST_HEADER_ROW) {
                    block.markMerged(new RowBlock.Span(merge.column(), merge.lastColumn()));
                }
            });
        }
    }

    private void write(RowBlock block) throws TableException {
        int start = block.text().size();
        for (int column = 0; column <= cells.lastKey(); column++) {
            Cell cell = cells.get(column);
            if (cell != null) {
                block.text().append(cell.text());
                if (cell.format() != null) {
                    block.markStoredNumber(cell.value(), cell.format());
                }
            }
            block.endCell(line);
            if (block.text().size() - start > TableLimits.ROW_BYTES) {
                throw TableLimits.longRow(line);
            }
        }
        block.endRow(line);
    }

    /** A sheet lists its merged ranges after its rows, so they are read in a pass of their own. */
    private void readMerges(String part) throws IOException {
        try (XmlPart sheet = archive.reread(part)) {
            while (sheet.next("mergeCell")) {
                String[] corners = sheet.attribute("ref").split(":", -1);
                if (corners.length == 2) {
                    Merge merge =
                            new Merge(columnOf(corners[0]), columnOf(corners[1]), rowOf(corners[0]), rowOf(corners[1]));
                    // Every row of a long sheet may merge cells across, which matters only near the header.
                    if (merge.lastRow() > merge.firstRow() || merge.firstRow() <= LAST_HEADER_ROW) {
                        comingMerges.add(merge);
                        TableLimits.requireFewItems(comingMerges.size());
                    }
                }
            }
        }
    }

    private static int columnOf(String reference) throws TableException {
        int column = 0;
        int letters = lettersIn(reference);
        for (int i = 0; i < letters; i++) {
            column = LETTERS * column + reference.charAt(i) - 'A' + 1;
        }
        return column - 1;
    }

    private static int rowOf(String reference) throws TableException {
        return XmlPart.parseIndex(reference.substring(lettersIn(reference)));
    }

    private static int lettersIn(String reference) throws TableException {
        int count = 0;
        while (count < reference.length() && reference.charAt(count) >= 'A' && reference.charAt(count) <= 'Z') {
            count++;
        }
        if (count == 0 || count > LONGEST_COLUMN_NAME) {
            throw TableException.damagedWorkbook();
        }
        return count;
    }
}
