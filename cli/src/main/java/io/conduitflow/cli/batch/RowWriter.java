package io.conduitflow.cli.batch;

import io.conduitflow.cli.table.Row;

/** Writes rows with their results into one thread's buffer. */
interface RowWriter {
    /** Writes whatever precedes the first row. */
    default void writeHeader() {}

    void write(Row row, Verdict verdict);
}
