package io.conduitflow.tables;

/** Writes a table's rows, cell by cell, into one thread's buffer. */
public abstract sealed class CellWriter permits CsvWriter, SheetWriter {
    /** Starts a row, even if the last one was abandoned without {@link #endRow}. */
    public abstract void startRow();

    /** Adds an empty cell. */
    public abstract void empty();

    /** Adds a finite number, in its shortest form that reads back exactly. */
    public abstract void number(double value);

    /** Adds a text, which a spreadsheet will not run as a formula. */
    public abstract void text(String text);

    /** Adds a text that is likely to come again, such as an id. */
    public void word(String word) {
        text(word);
    }

    /** Adds the cell at an index of a row that was read. */
    public abstract void copy(Row row, int index);

    public abstract void endRow();

    void heading(String text) {
        text(text);
    }
}
