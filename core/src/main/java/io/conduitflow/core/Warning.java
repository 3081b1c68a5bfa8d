package io.conduitflow.core;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A reason to doubt an answer. */
public final class Warning {
    /** The code for a law or a method that is used outside the range that its authors state. */
    public static final String OUTSIDE_RANGE = "outside-range";

    /**
     * The code for a section that is treated as one channel, though its parts would flow at different velocities. Where
     * the section also has a {@linkplain io.conduitflow.core.geometry.Section#proposedDivision proposed division}, the
     * solvers add the flow with that division to the message.
     *
     * @since 1.2.0
     */
    public static final String ONE_CHANNEL = "one-channel";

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
