package io.conduitflow.cli.batch;

import io.conduitflow.core.Text;
import io.conduitflow.core.TextStyle;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Counts rows on one line of a terminal, once a run has lasted long enough to make its user wonder. */
final class Progress implements AutoCloseable {
    private static final long FIRST_NANOS = 1_000_000_000;
    private static final long INTERVAL_NANOS = 200_000_000;

    private final Consumer<String> screen;
    private final TextStyle style;
    private final LongSupplier clock;
    private long due;
    private int shownLength;

    Progress(Consumer<String> screen, TextStyle style, LongSupplier clock) {
        this.screen = screen;
        this.style = style;
        this.clock = clock;
        this.due = clock.getAsLong() + FIRST_NANOS;
    }

    void show(long rows) {
        long now = clock.getAsLong();
        if (now - due >= 0) {
            due = now + INTERVAL_NANOS;
            String line = Text.of("{0} rows…", "{0} lignes…").with(rows).render(style);
            shownLength = line.length();
            screen.accept("\r" + line);
        }
    }

    /** Wipes the line. */
    @Override
    public void close() {
        if (shownLength > 0) {
            screen.accept("\r" + " ".repeat(shownLength) + "\r");
        }
    }
}
