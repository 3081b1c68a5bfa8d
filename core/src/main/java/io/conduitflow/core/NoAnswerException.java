package io.conduitflow.core;

/** Thrown by {@link Outcome#orThrow()} when a question has no answer. */
public final class NoAnswerException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Limit limit;

    NoAnswerException(Limit limit) {
        super(limit.message().toString());
        this.limit = limit;
    }

    /** Returns the limit that was met. */
    public Limit limit() {
        return limit;
    }
}
