package io.conduitflow.tables;

import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.tables.column.Column;
import io.conduitflow.tables.column.Renaming;

/**
 * A column that is not read, although its header suggests one that is wanted.
 *
 * @param index its place in the table's rows
 */
public record UnreadColumn(int index, String header, Column meant) {
    /** Says what it may give, and how to settle that. */
    public Text doubt() {
        return Text.of(
                        "column “{0}” was not read, and may give {1}: read it with {2}, or name it in --pass-through",
                        "la colonne « {0} » n’a pas été lue et donne peut-être {1} : lisez-la avec {2}, ou nommez-la dans --pass-through")
                .with(Excerpt.of(header), meant, Renaming.suggestion(header, meant));
    }
}
