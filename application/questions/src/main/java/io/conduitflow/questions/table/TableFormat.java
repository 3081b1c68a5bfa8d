package io.conduitflow.questions.table;

/** The files in which a solved table can be written. */
public enum TableFormat {
    CSV,
    /** CSV with the byte-order mark that spreadsheets need. */
    MARKED_CSV,
    JSON_LINES,
    WORKBOOK
}
