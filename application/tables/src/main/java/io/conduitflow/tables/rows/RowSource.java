package io.conduitflow.tables.rows;

import io.conduitflow.core.Text;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;

/** The rows of a file, before any meaning is given to them. */
public interface RowSource extends Closeable {
    /** Adds the next row to a block unless it is empty, and tells whether there was one. */
    boolean readRow(RowBlock block) throws IOException;

    /** Returns what the user should know of how the file is being read. */
    List<Text> notes();
}
