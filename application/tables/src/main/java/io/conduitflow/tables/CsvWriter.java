package io.conduitflow.tables;

import io.conduitflow.units.number.Blanks;
import io.conduitflow.units.number.Numeral;
import io.conduitflow.units.number.TextBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Writes rows that a spreadsheet opens as they were meant: numbers as numbers, and text never as a formula. */
public final class CsvWriter extends CellWriter {
    private static final int WORD_SLOTS = 256;
    private static final int LONGEST_WORD = 100;

    private final @Nullable String[] words = new String[WORD_SLOTS];
    private final byte[][] writtenWords = new byte[WORD_SLOTS][];
    private final TextBuffer out;
    private final byte separator;
    private final byte decimal;
    private final boolean crlf;
    private final Numeral numeral = new Numeral();
    private boolean inRow;

    public CsvWriter(TextBuffer out, CsvDialect dialect) {
        this.out = out;
        this.separator = (byte) dialect.separator();
        this.decimal = dialect.decimal().symbol();
        this.crlf = dialect.crlf();
    }

    @Override
    public void startRow() {
        inRow = false;
    }

    @Override
    public void empty() {
        if (inRow) {
            out.append(separator);
        }
        inRow = true;
    }

    @Override
    public void number(double value) {
        empty();
        if (decimal == separator) {
            out.append('"');
            out.appendNumber(value, decimal);
            out.append('"');
        } else {
            out.appendNumber(value, decimal);
        }
    }

    /** Adds a text, behind an apostrophe if a spreadsheet would run it as a formula. */
    @Override
    public void text(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        text(bytes, 0, bytes.length);
    }

    /** Keeps the word in written form. */
    @Override
    public void word(String word) {
        int slot = word.hashCode() & (WORD_SLOTS - 1);
        if (word.equals(words[slot])) {
            empty();
            out.append(writtenWords[slot]);
            return;
        }
        int start = out.size() + (inRow ? 1 : 0);
        text(word);
        if (word.length() < LONGEST_WORD) {
            words[slot] = word;
            writtenWords[slot] = Arrays.copyOfRange(out.array(), start, out.size());
        }
    }

    @Override
    public void endRow() {
        if (crlf) {
            out.append('\r');
        }
        out.append('\n');
        inRow = false;
    }

    @Override
    public void copy(Row row, int index) {
        if (row.style(index) == null) {
            row.copyText(index, this);
        } else {
            text(row.cell(index, (char) decimal));
        }
    }

    void text(byte[] text, int start, int end) {
        empty();
        boolean formula = looksLikeFormula(text, start, end);
        boolean quoted = needsQuotes(text, start, end);
        if (!formula && !quoted) {
            out.append(text, start, end);
            return;
        }
        out.append((quoted ? "\"" : "") + (formula ? "'" : ""));
        for (int i = start; i < end; i++) {
            if (text[i] == '"') {
                out.append('"');
            }
            out.append(text[i]);
        }
        if (quoted) {
            out.append('"');
        }
    }

    /** Spreadsheets may split on semicolons and tabs whatever the file's separator, so those are quoted too. */
    private boolean needsQuotes(byte[] text, int start, int end) {
        for (int i = start; i < end; i++) {
            byte character = text[i];
            if (character == separator || character == '"' || character == ';' || (character >= 0 && character < ' ')) {
                return true;
            }
        }
        return false;
    }

    private boolean looksLikeFormula(byte[] text, int start, int end) {
        int first = Blanks.skip(text, start, end);
        byte lead = first < end ? text[first] : 0;
        if (lead != '-' && lead != '+') {
            return lead == '=' || lead == '@';
        }
        if (!numeral.scan(text, first, end)) {
            return true;
        }
        int rest = Blanks.skip(text, numeral.end(), end);
        return rest < end && (text[rest] != '%' || Blanks.skip(text, rest + 1, end) < end);
    }
}
