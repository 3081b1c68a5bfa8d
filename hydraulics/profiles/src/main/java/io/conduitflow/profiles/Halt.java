package io.conduitflow.profiles;

import io.conduitflow.core.Limit;

/** Carries a limit from deep in a calculation out to {@link Profiles}, which returns it. */
final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Limit limit;

    Halt(Limit limit) {
        super(limit.code(), null, false, false);
        this.limit = limit;
    }

    Limit limit() {
        return limit;
    }
}
