package io.conduitflow.core;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A reason to doubt an answer. */
public final class Warning {
    /** The code for a law or a method that is used outside the range that its authors state. */
    public static final String OUTSIDE_RANGE = "outside-range";

    private final String code;
    private final Text message;

    /** Creates a warning with a stable code for programs and a message for people. */
    public Warning(String code, Text message) {
        this.code = Objects.requireNonNull(code, "code");
        this.message = Objects.requireNonNull(message, "message");
    }

    /** Returns the stable name of this kind of warning, such as {@code outside-range}. */
    public String code() {
        return code;
    }

    /** Returns the explanation. */
    public Text message() {
        return message;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Warning that && code.equals(that.code) && message.equals(that.message);
    }

    @Override
    public int hashCode() {
        return Objects.hash(code, message);
    }

    @Override
    public String toString() {
        return code + ": " + message;
    }
}
