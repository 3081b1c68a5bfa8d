package io.conduitflow.cli.units;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Quantity;
import java.nio.charset.StandardCharsets;

/** Reads a quantity as it is typed on the command line. */
public final class Quantities {
    private static final int LONGEST_EXCERPT = 60;

    private Quantities() {}

    /**
     * Reads a number and its optional unit, such as {@code 400L/s}, {@code 0,75 mm}, {@code 1:200} or {@code 45deg}. A
     * bare number is SI. The result is the double nearest to the exact value.
     *
     * @param name what messages call the input, such as {@code --flow}
     * @throws InvalidInputException unless the text has one finite reading in a unit of the quantity
     */
    public static Reading parse(String name, String text, Quantity quantity) {
        QuantityReader reader = new QuantityReader(name, quantity, null, MarkRule.TYPED);
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        double value = reader.read(bytes, 0, bytes.length);
        return new Reading(value, reader.hadUnit());
    }

    /** Returns a user's text as a message may quote it: short, on one line and without control characters. */
    public static String excerpt(String text) {
        StringBuilder shown = new StringBuilder();
        int at = 0;
        while (at < text.length() && at < LONGEST_EXCERPT) {
            int character = text.codePointAt(at);
            shown.appendCodePoint(Character.isISOControl(character) ? ' ' : character);
            at += Character.charCount(character);
        }
        return at < text.length() ? shown + "…" : shown.toString();
    }
}
