package io.conduitflow.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Why a sound question has no answer: the limit that it met, with the figures that describe it. */
public final class Limit {
    /**
     * The code for a problem at which a published method has no value.
     *
     * @since 1.2.0
     */
    public static final String OUTSIDE_METHOD = "outside-method";

    private final String code;
    private final Text message;
    private final Map<String, Measure> figures;

    private Limit(String code, Text message, Map<String, Measure> figures) {
        this.code = code;
        this.message = message;
        this.figures = figures;
    }

    /** Returns a limit with a stable code for programs, such as {@code over-capacity}, and a message for people. */
    public static Limit of(String code, Text message) {
        return new Limit(code, message, Map.of());
    }

    /** Returns this limit with one more named figure, such as {@code greatest-flow}. */
    public Limit with(String name, Measure figure) {
        Map<String, Measure> more = new LinkedHashMap<>(figures);
        more.put(name, figure);
        return new Limit(code, message, Collections.unmodifiableMap(more));
    }

    /** Returns the stable name of this kind of limit. */
    public String code() {
        return code;
    }

    /** Returns the explanation. */
    public Text message() {
        return message;
    }

    /** Returns the figures by name. */
    public Map<String, Measure> figures() {
        return figures;
    }

    @Override
    public String toString() {
        return code + ": " + message;
    }
}
