package io.conduitflow.cli.table;

import io.conduitflow.cli.number.DoublePrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** UTF-8 text under construction, which takes numbers without making strings of them. Not thread-safe. */
public final class TextBuffer {
    private byte[] bytes = new byte[1024];
    private int size;

    /** Returns the length in bytes. */
    public int size() {
        return size;
    }

    /** Drops everything from an index on. */
    public void truncate(int length) {
        size = length;
    }

    /** Adds an ASCII character or one byte of a longer one. */
    public void append(int character) {
        reserve(1);
        bytes[size++] = (byte) character;
    }

    /** Adds UTF-8 text. */
    public void append(byte[] text, int start, int end) {
        reserve(end - start);
        System.arraycopy(text, start, bytes, size, end - start);
        size += end - start;
    }

    /** Adds UTF-8 text. */
    public void append(byte[] text) {
        append(text, 0, text.length);
    }

    /** Adds a text. */
    public void append(String text) {
        append(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Adds a finite number, in its shortest form that reads back exactly. */
    public void appendNumber(double value, byte decimalMark) {
        reserve(DoublePrinter.ROOM);
        size = DoublePrinter.print(value, decimalMark, bytes, size);
    }

    /** Writes the text out and empties this buffer. */
    public void drainTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
        size = 0;
    }

    /** Returns the storage, which is valid until the next addition. */
    byte[] array() {
        return bytes;
    }

    /** Makes room for more bytes and returns the storage, for a caller that fills it and then sets the length. */
    byte[] reserve(int more) {
        if (more > bytes.length - size) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more, bytes.length + bytes.length / 2));
        }
        return bytes;
    }

    @Override
    public String toString() {
        return new String(bytes, 0, size, StandardCharsets.UTF_8);
    }
}
