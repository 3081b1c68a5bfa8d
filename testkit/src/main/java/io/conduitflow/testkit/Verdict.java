package io.conduitflow.testkit;

import io.conduitflow.core.Text;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The result of one check of the contract. */
public final class Verdict {
    private final String id;
    private final Text rule;
    private final @Nullable Text failure;

    Verdict(String id, Text rule, @Nullable Text failure) {
        this.id = id;
        this.rule = rule;
        this.failure = failure;
    }

    /** Returns the check's stable name, such as {@code area-grows}. */
    public String id() {
        return id;
    }

    /** Returns what must hold, in a phrase. */
    public Text rule() {
        return rule;
    }

    /** Returns the first case that breaks the rule and what to fix; empty if the check passed. */
    public Optional<Text> failure() {
        return Optional.ofNullable(failure);
    }

    @Override
    public String toString() {
        return id + ": " + (failure == null ? "passed" : failure);
    }
}
