package io.conduitflow.tables.xlsx;

import io.conduitflow.tables.rows.TableLimits;
import io.conduitflow.units.number.TextBuffer;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * A workbook that takes the rows of one sheet after another as a stream of XML, and keeps none of them. Threads that
 * prepare rows cannot know their numbers, so they write two bytes that XML forbids, and this stream numbers them.
 */
public final class XlsxOutput extends OutputStream {
    /** Stands for the number of a row that starts. */
    public static final byte NEXT_ROW = 1;

    /** Stands for the number of the row that has started. */
    public static final byte THIS_ROW = 2;

    private static final int BUFFER_BYTES = 65_536;

    /** One fixed date makes the same table give the same bytes. */
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final ZipOutputStream zip;
    private final TextBuffer numbered = new TextBuffer();
    private byte[] rowNumber = {};
    private int sheets;
    private int rows;
    private long size;

    /** Writes all that precedes the first sheet. The sheets must follow in the order of their names. */
    public XlsxOutput(OutputStream out, List<String> sheetNames, Styles styles) throws IOException {
        zip = new ZipOutputStream(new BufferedOutputStream(out, BUFFER_BYTES));
        zip.setLevel(Deflater.BEST_SPEED);
        for (Map.Entry<String, String> part :
                XlsxParts.beforeSheets(sheetNames, styles).entrySet()) {
            startPart(part.getKey(), part.getValue());
        }
    }

    /** Starts the next sheet, whose first row is frozen. Widths are in characters. */
    public void startSheet(List<Integer> widths) throws IOException {
        sheets++;
        rows = 0;
        startPart("xl/" + XlsxParts.sheetPath(sheets), XlsxParts.sheetStart(widths));
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] xml, int start, int length) throws IOException {
        int copied = start;
        for (int i = start; i < start + length; i++) {
            if (xml[i] == NEXT_ROW) {
                TableLimits.requireRoomForRow(++rows);
                rowNumber = Integer.toString(rows).getBytes(StandardCharsets.US_ASCII);
            }
            if (xml[i] == NEXT_ROW || xml[i] == THIS_ROW) {
                numbered.append(xml, copied, i);
                numbered.append(rowNumber);
                copied = i + 1;
            }
        }
        numbered.append(xml, copied, start + length);
        pack();
    }

    public void endSheet() throws IOException {
        numbered.append(XlsxParts.SHEET_END);
        pack();
    }

    /** Completes the workbook, and leaves the stream beneath it open. */
    public void finish() throws IOException {
        zip.finish();
        zip.flush();
    }

    private void startPart(String name, String xml) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(DATE);
        zip.putNextEntry(entry);
        numbered.append(XlsxParts.PROLOGUE + xml);
        pack();
    }

    private void pack() throws IOException {
        size += numbered.size();
        TableLimits.requireRoomForBytes(size);
        numbered.drainTo(zip);
    }
}
