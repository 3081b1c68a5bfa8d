package io.conduitflow.units.number;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** UTF-8 text under construction, which takes numbers without making strings of them. Not thread-safe. */
public final class TextBuffer {
    private static final int SLOT_BITS = 6;
    private static final long SCRAMBLER = 0x9E37_79B9_7F4A_7C15L;

    private final long[] recentBits = new long[1 << SLOT_BITS];
    private final long[] recentGenerations = new long[1 << SLOT_BITS];
    private final int[] recentStarts = new int[1 << SLOT_BITS];
    private final int[] recentLengths = new int[1 << SLOT_BITS];
    private long truncations;
    private byte[] bytes = new byte[1024];
    private int size;

    /** Returns the length in bytes. */
    public int size() {
        return size;
    }

    /** Drops everything from an index on. */
    public void truncate(int length) {
        size = length;
        truncations++;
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
        // Results repeat: a viscosity from row to row, a full pipe's diameter as its depth. Copying beats printing.
        long bits = Double.doubleToRawLongBits(value);
        int slot = (int) ((bits * SCRAMBLER) >>> (Long.SIZE - SLOT_BITS));
        int start = size;
        if (recentBits[slot] == bits && recentGenerations[slot] == generation(decimalMark)) {
            System.arraycopy(bytes, recentStarts[slot], bytes, start, recentLengths[slot]);
            size += recentLengths[slot];
            return;
        }
        size = DoublePrinter.print(value, decimalMark, bytes, start);
        recentBits[slot] = bits;
        recentGenerations[slot] = generation(decimalMark);
        recentStarts[slot] = start;
        recentLengths[slot] = size - start;
    }

    /** A remembered number can be copied only in its own generation: before any truncation, and with the same mark. */
    private long generation(byte decimalMark) {
        return (truncations << Byte.SIZE) | decimalMark;
    }

    /** Writes the text out and empties this buffer. */
    public void drainTo(OutputStream out) throws IOException {
        out.write(bytes, 0, size);
        truncate(0);
    }

    /** Returns the storage, which is valid until the next addition. */
    public byte[] array() {
        return bytes;
    }

    private void reserve(int more) {
        if (more > bytes.length - size) {
            bytes = Arrays.copyOf(bytes, Math.max(size + more, bytes.length + bytes.length / 2));
        }
    }

    @Override
    public String toString() {
        return new String(bytes, 0, size, StandardCharsets.UTF_8);
    }
}
