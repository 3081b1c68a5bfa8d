package io.conduitflow.tables.csv;

import io.conduitflow.core.Text;
import io.conduitflow.tables.header.HeaderSearch;
import io.conduitflow.tables.rows.Encodings;
import io.conduitflow.tables.rows.RowBlock;
import io.conduitflow.tables.rows.RowSource;
import io.conduitflow.tables.rows.TableException;
import io.conduitflow.tables.rows.TableLimits;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A text file of rows. Its encoding and separator are settled from its start. */
public final class CsvFile implements RowSource {
    private static final int HEAD_BYTES = TableLimits.ROW_BYTES;
    private static final String SEPARATORS = ",;\t|";
    private static final int LONGEST_DECLARATION = 256;

    private final InputStream in;
    private final boolean guessedWindows;
    private final boolean plainAscii;
    private final boolean crlf;
    private final char separator;
    private final CsvTokenizer tokenizer;

    public CsvFile(InputStream raw, @Nullable Charset stated, HeaderSearch search) throws IOException {
        byte[] rawHead = raw.readNBytes(HEAD_BYTES);
        Charset marked = Encodings.marked(rawHead);
        Charset known = marked == null ? stated : marked;
        plainAscii = isAscii(rawHead);
        Charset encoding = known != null ? known : plainAscii ? StandardCharsets.UTF_8 : Encodings.guess(rawHead);
        guessedWindows = known == null && encoding.equals(Encodings.WINDOWS);
        in = Encodings.toUtf8(join(rawHead, raw), encoding);
        byte[] head = in.readNBytes(HEAD_BYTES);
        if (Encodings.startsWith(head, 0xEF, 0xBB, 0xBF)) {
            head = Arrays.copyOfRange(head, 3, head.length);
        }
        int lineEnd = endOfLine(head);
        crlf = lineEnd + 1 < head.length && head[lineEnd] == '\r' && head[lineEnd + 1] == '\n';
        char declared = declaredSeparator(head, lineEnd);
        if (declared != 0) {
            head = Arrays.copyOfRange(head, lineEnd, head.length);
        }
        separator = declared == 0 ? likeliestSeparator(head, search) : declared;
        tokenizer = new CsvTokenizer(join(head, in), separator);
    }

    public char separator() {
        return separator;
    }

    public boolean crlf() {
        return crlf;
    }

    /** Tells whether the file starts with nothing that a spreadsheet could take in the wrong encoding. */
    public boolean isPlainAscii() {
        return plainAscii;
    }

    @Override
    public boolean readRow(RowBlock block) throws IOException {
        return tokenizer.readRow(block);
    }

    @Override
    public List<Text> notes() {
        return guessedWindows
                ? List.of(
                        Text.of(
                                "The file is not UTF-8 and was read as Windows-1252; --encoding names another code page.",
                                "Le fichier n’est pas en UTF-8 et a été lu en Windows-1252 ; --encoding indique un autre codage."))
                : List.of();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private static InputStream join(byte[] head, InputStream rest) {
        return new SequenceInputStream(new ByteArrayInputStream(head), rest);
    }

    private static boolean isAscii(byte[] text) {
        for (byte character : text) {
            if (character <= 0) {
                return false;
            }
        }
        return true;
    }

    private static int endOfLine(byte[] text) {
        int end = 0;
        while (end < text.length && text[end] != '\n' && text[end] != '\r') {
            end++;
        }
        return end;
    }

    /** Returns the separator of a first line such as {@code sep=;}, or NUL. */
    private static char declaredSeparator(byte[] head, int lineEnd) {
        String line = new String(head, 0, Math.min(lineEnd, LONGEST_DECLARATION), StandardCharsets.US_ASCII)
                .replace("\"", "");
        String prefix = "sep=";
        if (line.length() <= prefix.length() || !line.regionMatches(true, 0, prefix, 0, prefix.length())) {
            return 0;
        }
        char declared = line.charAt(prefix.length());
        return (SEPARATORS + ":~^!#").indexOf(declared) >= 0 ? declared : 0;
    }

    /** Picks the separator under which the header names the most columns, and then under which the rows fit it. */
    private static char likeliestSeparator(byte[] head, HeaderSearch search) throws IOException {
        char best = ',';
        int bestScore = 0;
        for (int i = 0; i < SEPARATORS.length(); i++) {
            int score = search.score(firstRows(head, SEPARATORS.charAt(i)));
            if (score > bestScore) {
                best = SEPARATORS.charAt(i);
                bestScore = score;
            }
        }
        return best;
    }

    private static RowBlock firstRows(byte[] head, char separator) throws IOException {
        CsvTokenizer trial = new CsvTokenizer(head, separator);
        RowBlock block = new RowBlock();
        try {
            boolean more = true;
            while (more && block.rows() <= TableLimits.TITLE_ROWS) {
                more = trial.readRow(block);
            }
            return block;
        } catch (TableException pastALimit) {
            // The rows before the limit are enough to rate a separator. The real reading reports the limit.
            return block;
        }
    }
}
