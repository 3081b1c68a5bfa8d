package io.conduitflow.questions;

import java.io.IOException;
import java.io.InputStream;

/** How an application opens the CSV files and workbooks that a question names, and so which ones it may read. */
@FunctionalInterface
public interface FileSource {
    /**
     * Opens the file of a name, as the user wrote it. The calculator closes the stream.
     *
     * @throws IOException if there is no such file, or the user may not read it
     */
    InputStream open(String name) throws IOException;
}
