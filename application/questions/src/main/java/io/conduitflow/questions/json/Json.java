package io.conduitflow.questions.json;

import io.conduitflow.units.number.TextBuffer;
import java.util.List;
import java.util.function.Consumer;

/** Writes JSON straight into a buffer. */
public final class Json {
    private final TextBuffer out;
    private final boolean indented;
    private boolean afterValue;
    private boolean afterKey;
    private int depth;

    /** Creates a writer that keeps each value on one line. */
    public Json(TextBuffer out) {
        this(out, false);
    }

    private Json(TextBuffer out, boolean indented) {
        this.out = out;
        this.indented = indented;
    }

    /** Returns one object and a line feed, with a line for each member or all on one. */
    public static String document(boolean indented, Consumer<Json> members) {
        TextBuffer out = new TextBuffer();
        Json json = new Json(out, indented).object();
        members.accept(json);
        json.endObject().endLine();
        return out.toString();
    }

    public Json object() {
        return open('{');
    }

    public Json endObject() {
        return close('}');
    }

    public Json array() {
        return open('[');
    }

    public Json endArray() {
        return close(']');
    }

    /** Ends the line, after which another value may start. */
    public void endLine() {
        out.append('\n');
        afterValue = false;
    }

    public Json key(String name) {
        value(name);
        out.append(':');
        out.append(' ');
        afterValue = false;
        afterKey = true;
        return this;
    }

    public Json value(String text) {
        separate();
        out.append('"');
        int plainFrom = 0;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            if (character < ' ' || character == '"' || character == '\\') {
                out.append(text.substring(plainFrom, i));
                out.append(escaped(character));
                plainFrom = i + 1;
            }
        }
        out.append(text.substring(plainFrom));
        out.append('"');
        return this;
    }

    /** Writes a finite number. */
    public Json value(double number) {
        separate();
        out.appendNumber(number, (byte) '.');
        return this;
    }

    public Json value(boolean truth) {
        separate();
        out.append(String.valueOf(truth));
        return this;
    }

    public Json put(String name, String text) {
        return key(name).value(text);
    }

    public Json put(String name, List<String> texts) {
        return key(name).values(texts);
    }

    /** Writes an array of texts. */
    public Json values(List<String> texts) {
        array();
        for (String text : texts) {
            value(text);
        }
        return endArray();
    }

    /** Writes a member whose value is a number, unless that is NaN or infinite. */
    public Json put(String name, double number) {
        return Double.isFinite(number) ? key(name).value(number) : this;
    }

    private static String escaped(char character) {
        return switch (character) {
            case '"', '\\' -> "\\" + character;
            case '\n' -> "\\n";
            case '\t' -> "\\t";
            default -> "\\u" + Integer.toHexString(0x10000 + character).substring(1);
        };
    }

    private Json open(char bracket) {
        separate();
        out.append(bracket);
        afterValue = false;
        depth++;
        return this;
    }

    private Json close(char bracket) {
        depth--;
        if (indented && afterValue) {
            newLine();
        }
        out.append(bracket);
        afterValue = true;
        return this;
    }

    private void separate() {
        if (afterValue) {
            out.append(',');
        }
        if (indented && !afterKey && depth > 0) {
            newLine();
        } else if (afterValue) {
            out.append(' ');
        }
        afterValue = true;
        afterKey = false;
    }

    private void newLine() {
        out.append("\n" + "  ".repeat(depth));
    }
}
