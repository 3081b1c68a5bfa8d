package io.conduitflow.units.number;

/** Finds the spaces in UTF-8 text, among them the no-break and thin ones that spreadsheets put into numbers. */
public final class Blanks {
    private Blanks() {}

    /** Returns the index of the first character that is not blank, or {@code end}. */
    public static int skip(byte[] text, int start, int end) {
        int at = start;
        while (at < end && text[at] <= ' ') {
            char character = characterAt(text, at, end);
            if (!isBlank(character)) {
                break;
            }
            at += encodedLength(character);
        }
        return at;
    }

    /** Tells whether a character is a space of any width, or a line break. */
    public static boolean isBlank(char character) {
        return Character.isWhitespace(character)
                || Character.isSpaceChar(character)
                || character == '\u200B'
                || character == '\uFEFF';
    }

    /** Returns a text without the blanks at its ends. */
    public static String strip(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (end > start && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    /** Decodes a character of up to three bytes; any other comes back as NUL. */
    static char characterAt(byte[] text, int at, int end) {
        int lead = at < end ? text[at] : 0;
        if (lead >= 0) {
            return (char) lead;
        }
        if ((lead & 0xE0) == 0xC0 && at + 1 < end) {
            return (char) ((lead & 0x1F) << 6 | (text[at + 1] & 0x3F));
        }
        if ((lead & 0xF0) == 0xE0 && at + 2 < end) {
            return (char) ((lead & 0x0F) << 12 | (text[at + 1] & 0x3F) << 6 | (text[at + 2] & 0x3F));
        }
        return 0;
    }

    /** Returns how many bytes a character takes in UTF-8. */
    public static int encodedLength(char character) {
        if (character < 0x80) {
            return 1;
        }
        return character < 0x800 ? 2 : 3;
    }
}
