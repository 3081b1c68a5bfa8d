package io.conduitflow.tables.column;

import java.util.List;
import java.util.Map;

/** Tells the columns that an earlier run added to a table from those of its author. */
public interface ResultFinder {
    /** Returns a column of its own for each earlier result, by its place among the headers. */
    Map<Integer, Column> find(List<String> headers, List<String> firstRow);
}
