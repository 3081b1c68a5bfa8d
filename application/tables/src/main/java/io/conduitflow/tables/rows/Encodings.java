package io.conduitflow.tables.rows;

import io.conduitflow.units.number.Blanks;
import io.conduitflow.units.number.TextBuffer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Recognises the encoding of a text file and turns it into UTF-8. */
public final class Encodings {
    public static final Charset WINDOWS = Charset.forName("windows-1252");

    private static final int PROBE_BYTES = 1024;

    private Encodings() {}

    /** Returns the encoding that a byte-order mark names; null if there is none. */
    public static @Nullable Charset marked(byte[] head) {
        if (startsWith(head, 0xEF, 0xBB, 0xBF)) {
            return StandardCharsets.UTF_8;
        }
        if (startsWith(head, 0xFF, 0xFE, 0, 0) || startsWith(head, 0, 0, 0xFE, 0xFF)) {
            return Charset.forName("UTF-32");
        }
        return startsWith(head, 0xFF, 0xFE) || startsWith(head, 0xFE, 0xFF) ? StandardCharsets.UTF_16 : null;
    }

    /** Returns the likeliest encoding of a file that has no mark. */
    public static Charset guess(byte[] head) throws TableException {
        int probed = Math.min(head.length, PROBE_BYTES);
        int[] zeros = new int[2];
        for (int i = 0; i < probed; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > probed / 4 && Math.min(zeros[0], zeros[1]) <= probed / 32) {
            return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        if (zeros[0] + zeros[1] > 0) {
            throw TableException.otherFormat();
        }
        return isMostlyUtf8(head) ? StandardCharsets.UTF_8 : WINDOWS;
    }

    public static boolean startsWith(byte[] head, int... signature) {
        for (int i = 0; i < signature.length; i++) {
            if (i >= head.length || head[i] != (byte) signature[i]) {
                return false;
            }
        }
        return true;
    }

    /** Reads the end of a buffer as Windows-1252 if it is not UTF-8, as in a file that two programs wrote. */
    public static void repair(TextBuffer text, int start) {
        int at = start;
        while (at < text.size()) {
            int length = sequenceLength(text.array(), at, text.size());
            if (length == 0) {
                String decoded = new String(text.array(), start, text.size() - start, WINDOWS);
                text.truncate(start);
                text.append(decoded);
                return;
            }
            at += length;
        }
    }

    public static InputStream toUtf8(InputStream in, Charset encoding) {
        return encoding.equals(StandardCharsets.UTF_8) ? in : new Transcoder(new InputStreamReader(in, encoding));
    }

    private static boolean isMostlyUtf8(byte[] head) {
        int balance = 0;
        int at = 0;
        while (at < head.length) {
            int length = sequenceLength(head, at, head.length);
            // An É before a no-break space or a curly quote is sound UTF-8 by chance, and proves nothing.
            balance += length == 2 && head[at] == (byte) 'É' ? 0 : Integer.signum(length - 1);
            at += Math.max(length, 1);
        }
        return balance >= 0;
    }

    /** Returns the length of the UTF-8 character at an index; zero if it is malformed. */
    private static int sequenceLength(byte[] text, int at, int end) {
        if (text[at] >= 0) {
            return 1;
        }
        int length = Integer.numberOfLeadingZeros(~text[at] << 24);
        if (length < 2 || length > 4 || at + length > end) {
            return 0;
        }
        int code = text[at] & (0x7F >> length);
        for (int i = at + 1; i < at + length; i++) {
            if ((text[i] & 0xC0) != 0x80) {
                return 0;
            }
            code = code << 6 | (text[i] & 0x3F);
        }
        boolean character = code > 0xFFFF ? Character.isValidCodePoint(code) : !Character.isSurrogate((char) code);
        int shortest = code > 0xFFFF ? 4 : Blanks.encodedLength((char) code);
        return character && length == shortest ? length : 0;
    }

    private static final class Transcoder extends InputStream {
        private final Reader reader;
        private final char[] characters = new char[8192];
        private ByteArrayInputStream pending = new ByteArrayInputStream(new byte[0]);

        Transcoder(Reader reader) {
            this.reader = reader;
        }

        @Override
        public int read() throws IOException {
            return refill() ? pending.read() : -1;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            return refill() ? pending.read(target, offset, length) : -1;
        }

        @Override
        public void close() throws IOException {
            reader.close();
        }

        private boolean refill() throws IOException {
            if (pending.available() > 0) {
                return true;
            }
            int count = reader.read(characters, 0, characters.length - 1);
            if (count <= 0) {
                return false;
            }
            if (Character.isHighSurrogate(characters[count - 1])) {
                count += Math.max(0, reader.read(characters, count, 1));
            }
            pending = new ByteArrayInputStream(new String(characters, 0, count).getBytes(StandardCharsets.UTF_8));
            return true;
        }
    }
}
