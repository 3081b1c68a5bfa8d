package io.conduitflow.tables.csv;

import io.conduitflow.core.Text;
import io.conduitflow.tables.rows.Encodings;
import io.conduitflow.tables.rows.RowBlock;
import io.conduitflow.tables.rows.TableException;
import io.conduitflow.tables.rows.TableLimits;
import io.conduitflow.units.number.TextBuffer;
import java.io.IOException;
import java.io.InputStream;

/** Splits UTF-8 text into rows and cells, with any line ending and with quotes as spreadsheets write them. */
final class CsvTokenizer {
    /** A row of the greatest length, and enough beyond it to see its end. */
    private static final int LOOK_AHEAD = TableLimits.ROW_BYTES + 4;

    private static final byte END_OF_FILE_MARK = 0x1A;

    private final InputStream in;
    private final byte separator;
    private final byte[] buffer;
    private int position;
    private int limit;
    private boolean drained;
    private long line = 1;

    CsvTokenizer(InputStream in, char separator) {
        this(in, separator, new byte[2 * LOOK_AHEAD]);
    }

    /** Reads text that is all in memory. */
    CsvTokenizer(byte[] text, char separator) {
        this(InputStream.nullInputStream(), separator, text);
        limit = text.length;
        drained = true;
    }

    private CsvTokenizer(InputStream in, char separator, byte[] buffer) {
        this.in = in;
        this.separator = (byte) separator;
        this.buffer = buffer;
    }

    boolean readRow(RowBlock block) throws IOException {
        if (!drained && limit - position < LOOK_AHEAD) {
            refill();
        }
        if (position >= limit || (position == limit - 1 && buffer[position] == END_OF_FILE_MARK)) {
            return false;
        }
        long firstLine = line;
        int start = position;
        do {
            readCell(block);
            block.endCell(firstLine);
            if (position - start > TableLimits.ROW_BYTES) {
                throw TableLimits.longRow(firstLine);
            }
        } while (position < limit && buffer[position++] == separator);
        if (position < limit && buffer[position - 1] == '\r' && buffer[position] == '\n') {
            position++;
        }
        if (line++ > firstLine) {
            block.markLineBreak();
        }
        block.endRow(firstLine);
        return true;
    }

    private void refill() throws IOException {
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        limit -= position;
        position = 0;
        limit += in.readNBytes(buffer, limit, buffer.length - limit);
        drained = limit < buffer.length;
    }

    private void readCell(RowBlock block) throws TableException {
        int first = position;
        while (first < limit && buffer[first] == ' ') {
            first++;
        }
        if (first < limit && buffer[first] == '"') {
            readQuoted(first, block);
        } else {
            readUpToDelimiter(block.text());
        }
    }

    private void readUpToDelimiter(TextBuffer text) {
        int end = position;
        int highBits = 0;
        while (end < limit && !isDelimiter(buffer[end])) {
            highBits |= buffer[end++];
        }
        int start = text.size();
        text.append(buffer, position, end);
        position = end;
        if (highBits < 0) {
            Encodings.repair(text, start);
        }
    }

    private void readQuoted(int opening, RowBlock block) throws TableException {
        int closing = closingQuote(opening);
        int after = closing + 1;
        while (after < limit && buffer[after] == ' ') {
            after++;
        }
        if (closing < limit && (after == limit || isDelimiter(buffer[after]))) {
            unquote(opening + 1, closing, block.text());
            position = after;
            return;
        }
        // The quote is taken as text, so that a stray one costs its own row and not those that follow.
        readUpToDelimiter(block.text());
        if (position <= closing) {
            block.markFault(Text.of(
                    "a cell opens a quote that is not closed at its end",
                    "une cellule ouvre un guillemet qui n’est pas refermé à sa fin"));
        }
    }

    private int closingQuote(int opening) throws TableException {
        int at = opening + 1;
        while (at < limit && (buffer[at] != '"' || (at + 1 < limit && buffer[at + 1] == '"'))) {
            at += buffer[at] == '"' ? 2 : 1;
            if (at - opening > 2 * TableLimits.CELL_BYTES + 1) {
                throw TableLimits.longCell(line);
            }
        }
        if (at == limit && !drained) {
            throw TableLimits.longRow(line);
        }
        return at;
    }

    private void unquote(int from, int to, TextBuffer text) {
        int start = text.size();
        int at = from;
        while (at < to) {
            byte character = buffer[at];
            text.append(character);
            at += character == '"' ? 2 : 1;
            if (character == '\n' || (character == '\r' && buffer[at] != '\n')) {
                line++;
            }
        }
        Encodings.repair(text, start);
    }

    private boolean isDelimiter(byte character) {
        return character == separator || character == '\n' || character == '\r';
    }
}
