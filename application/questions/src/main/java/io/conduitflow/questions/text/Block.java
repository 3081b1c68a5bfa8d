package io.conduitflow.questions.text;

import io.conduitflow.report.text.TextTable;
import org.jspecify.annotations.Nullable;

/**
 * One paragraph of an answer.
 *
 * @param text whole lines, which stand above the table if there is one
 */
public record Block(Role role, String text, @Nullable TextTable table) {
    /** What a block is for. */
    public enum Role {
        /** Labels and values: what was asked for. */
        ANSWER,
        /** Labels and values: the rest. */
        DETAILS,
        /** A table whose first row is its header. */
        TABLE,
        TEXT
    }

    static Block of(String text) {
        return new Block(Role.TEXT, text, null);
    }

    @Override
    public String toString() {
        return table == null ? text : text.concat(table.toString());
    }
}
