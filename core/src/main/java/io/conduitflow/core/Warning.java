package io.conduitflow.core;

/**
 * A reason to doubt an answer.
 *
 * @param code a stable name for programs, such as {@code outside-range}
 * @param message the explanation for people
 */
public record Warning(String code, Text message) {
    /** The code for a law or a method that is used outside the range that its authors state. */
    public static final String OUTSIDE_RANGE = "outside-range";
}
