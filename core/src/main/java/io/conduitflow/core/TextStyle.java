package io.conduitflow.core;

/** How a reader wants a {@link Text}: in which language, and with numbers written how. */
public interface TextStyle {
    /** Returns the language's ISO 639-1 code, such as {@code en} or {@code fr}. */
    String language();

    /** Writes a number with its unit. */
    String format(Measure measure);
}
