package io.conduitflow.tables;

import io.conduitflow.tables.rows.NumberStyle;
import io.conduitflow.tables.rows.TableLimits;
import io.conduitflow.tables.xlsx.XlsxOutput;
import io.conduitflow.tables.xlsx.XlsxParts;
import io.conduitflow.units.number.TextBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Writes rows as the XML of a workbook's sheet, for an {@link XlsxOutput}. */
final class SheetWriter extends CellWriter {
    private static final int LETTERS = 26;
    private static final byte[] NUMBER_START = "\"><v>".getBytes(StandardCharsets.US_ASCII);
    private static final byte[] NUMBER_END = "</v></c>".getBytes(StandardCharsets.US_ASCII);

    private final TextBuffer out;
    private final BitSet numericColumns;
    private final List<byte[]> cellStarts = new ArrayList<>();
    private int column;

    /** Takes the input's columns in which a text that is a plain number becomes one. */
    SheetWriter(TextBuffer out, BitSet numericColumns) {
        this.out = out;
        this.numericColumns = numericColumns;
    }

    @Override
    public void startRow() {
        column = 0;
        out.append("<row r=\"" + (char) XlsxOutput.NEXT_ROW + "\">");
    }

    @Override
    public void empty() {
        column++;
    }

    @Override
    public void number(double value) {
        number(value, 0);
    }

    @Override
    public void text(String text) {
        if (text.isEmpty()) {
            empty();
        } else {
            text(text, "=+-@0123456789".indexOf(text.charAt(0)) < 0 ? 0 : XlsxParts.QUOTED_STYLE);
        }
    }

    @Override
    public void copy(Row row, int index) {
        NumberStyle style = row.style(index);
        if (style != null) {
            number(row.storedValue(index), XlsxParts.FIRST_COPIED_STYLE + style.index());
            return;
        }
        double value = numericColumns.get(index) ? row.plainNumber(index) : Double.NaN;
        if (Double.isNaN(value)) {
            String text = row.cell(index);
            TableLimits.requireRoomForText(text, row.line());
            text(text);
        } else {
            number(value);
        }
    }

    @Override
    public void endRow() {
        out.append("</row>");
    }

    @Override
    void heading(String text) {
        TableLimits.requireRoomForText(text, 1);
        text(text, XlsxParts.HEADER_STYLE);
    }

    private void number(double value, int style) {
        startCell(style);
        out.append(NUMBER_START);
        out.appendNumber(value, (byte) '.');
        out.append(NUMBER_END);
    }

    private void text(String text, int style) {
        startCell(style);
        // Only a message can be too long here: a cell of the input has been refused by now.
        String held = text.length() > TableLimits.SHEET_CELL_CHARACTERS
                ? text.substring(0, TableLimits.SHEET_CELL_CHARACTERS - 1) + "…"
                : text;
        out.append("\" t=\"inlineStr\"><is><t xml:space=\"preserve\">" + XlsxParts.escape(held) + "</t></is></c>");
    }

    private void startCell(int style) {
        while (cellStarts.size() <= column) {
            String start = "<c r=\"" + letters(cellStarts.size()) + (char) XlsxOutput.THIS_ROW;
            cellStarts.add(start.getBytes(StandardCharsets.US_ASCII));
        }
        out.append(cellStarts.get(column++));
        if (style != 0) {
            out.append("\" s=\"" + style);
        }
    }

    private static String letters(int column) {
        return (column < LETTERS ? "" : letters(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }
}
