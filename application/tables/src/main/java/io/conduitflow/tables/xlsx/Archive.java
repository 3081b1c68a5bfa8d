package io.conduitflow.tables.xlsx;

import io.conduitflow.tables.rows.TableException;
import io.conduitflow.tables.rows.TableLimits;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** The zip file that holds a workbook's parts. A part is checked for size and damage before it is read. */
final class Archive implements Closeable {
    private static final int CHUNK_BYTES = 65_536;
    private static final int LARGEST_DIRECTORY = 4_000_000;
    private static final int END_RECORD_BYTES = 22;

    private final ZipFile zip;
    private long unpacked;

    private Archive(Path path, int mode) throws IOException {
        requireSmallDirectory(path);
        try {
            zip = new ZipFile(path.toFile(), mode, StandardCharsets.ISO_8859_1);
        } catch (IOException | IllegalArgumentException damaged) {
            throw TableException.damagedWorkbook();
        }
    }

    /** Copies a stream that has no file behind it to a temporary one, since a zip's directory is at its end. */
    static Archive of(InputStream in, @Nullable Path file) throws IOException {
        if (file != null && Files.isRegularFile(file)) {
            return new Archive(file, ZipFile.OPEN_READ);
        }
        Path copy = Files.createTempFile("conduit-", ".xlsx");
        copy.toFile().deleteOnExit();
        try (OutputStream out = Files.newOutputStream(copy)) {
            long size = 0;
            for (byte[] chunk = in.readNBytes(CHUNK_BYTES); chunk.length > 0; chunk = in.readNBytes(CHUNK_BYTES)) {
                size += chunk.length;
                if (size > TableLimits.WORKBOOK_BYTES) {
                    throw TableLimits.largeWorkbook();
                }
                out.write(chunk);
            }
        }
        return new Archive(copy, ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
    }

    boolean has(String part) throws TableException {
        return find(part) != null;
    }

    /** Unpacks a part once to check it, since {@link ZipFile} checks no sums, and tells whether a word is in it. */
    boolean verify(String part, String word) throws IOException {
        ZipEntry entry = entry(part);
        unpacked += entry.getSize();
        if (entry.getSize() > TableLimits.WORKBOOK_BYTES || unpacked > TableLimits.WORKBOOK_BYTES) {
            throw TableLimits.largeWorkbook();
        }
        boolean found = false;
        long size = 0;
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            String tail = "";
            byte[] chunk = in.readNBytes(CHUNK_BYTES);
            for (; chunk.length > 0 && size <= entry.getSize(); chunk = in.readNBytes(CHUNK_BYTES)) {
                size += chunk.length;
                // Dropping the zero bytes lets the search find the word in UTF-16 as well.
                String text = tail + new String(chunk, StandardCharsets.ISO_8859_1).replace("\0", "");
                found |= text.contains(word);
                tail = text.substring(Math.max(0, text.length() - word.length()));
            }
            if (size == entry.getSize() && in.getChecksum().getValue() == entry.getCrc()) {
                return found;
            }
        } catch (IOException damaged) {
            throw TableException.damagedWorkbook();
        }
        throw TableException.damagedWorkbook();
    }

    /** Checks a part and opens it. */
    XmlPart read(String part) throws IOException {
        verify(part, "");
        return reread(part);
    }

    /** Opens a part that has been checked. */
    XmlPart reread(String part) throws IOException {
        return new XmlPart(zip.getInputStream(entry(part)));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    private ZipEntry entry(String part) throws TableException {
        ZipEntry entry = find(part);
        if (entry == null || entry.getSize() < 0) {
            throw TableException.damagedWorkbook();
        }
        return entry;
    }

    /** Case does not count in a part's name, and some programs write its slashes as Windows does. */
    private @Nullable ZipEntry find(String part) throws TableException {
        try {
            ZipEntry exact = zip.getEntry(part);
            return exact != null
                    ? exact
                    : zip.stream()
                            .filter(entry -> entry.getName().replace('\\', '/').equalsIgnoreCase(part))
                            .findFirst()
                            .orElse(null);
        } catch (IllegalArgumentException malformedName) {
            throw TableException.damagedWorkbook();
        }
    }

    /** {@link ZipFile} loads the directory whole, so its stated size is looked at first. */
    private static void requireSmallDirectory(Path path) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "r")) {
            byte[] tail = new byte[(int) Math.min(file.length(), CHUNK_BYTES + END_RECORD_BYTES)];
            file.seek(file.length() - tail.length);
            file.readFully(tail);
            int record =
                    new String(tail, StandardCharsets.ISO_8859_1).lastIndexOf("PK\5\6", tail.length - END_RECORD_BYTES);
            if (record < 0) {
                throw TableException.damagedWorkbook();
            }
            int size = Integer.reverseBytes(ByteBuffer.wrap(tail).getInt(record + 12));
            // A zip64 file may state no size here (-1), and then the file's length bounds the directory.
            if (Math.min(Integer.toUnsignedLong(size), file.length()) > (size == -1 ? 4L : 1L) * LARGEST_DIRECTORY) {
                throw TableLimits.manyItems();
            }
        }
    }
}
