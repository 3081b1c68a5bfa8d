package io.conduitflow.questions.table;

import io.conduitflow.questions.result.Response;
import io.conduitflow.tables.Row;

/** Writes rows with their results into one thread's buffer. */
interface RowWriter {
    /** Returns how many lines a row gives. */
    default int lines(Response response) {
        return 1;
    }

    /** Writes one of a row's lines. */
    void write(Row row, Response response, int line);
}
