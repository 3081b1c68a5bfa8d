package io.conduitflow.cli.check;

import io.conduitflow.core.Text;
import java.util.Optional;

/**
 * The result of one check.
 *
 * @param kind {@code shape}, {@code law}, {@code method}, or {@code jar} for what did not load
 * @param plugin the id; empty for what did not load
 */
record Finding(String kind, String plugin, String check, Text rule, Optional<Text> failure) {
    boolean passed() {
        return failure.isEmpty();
    }
}
