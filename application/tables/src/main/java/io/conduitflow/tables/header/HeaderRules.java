package io.conduitflow.tables.header;

import io.conduitflow.tables.column.ResultFinder;
import org.jspecify.annotations.Nullable;

/**
 * What the caller says of a header, beyond the names of its columns.
 *
 * @param passThrough the headers, between commas, that are not to be read
 * @param sharesRenamings whether a renaming may be meant for another table
 * @param results finds the columns of an earlier run; null if the table is not expected to have any
 */
public record HeaderRules(
        @Nullable String passThrough,
        boolean sharesRenamings,
        @Nullable ResultFinder results) {}
