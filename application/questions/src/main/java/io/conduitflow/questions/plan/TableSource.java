package io.conduitflow.questions.plan;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.tables.FileFailures;
import io.conduitflow.tables.Table;
import io.conduitflow.tables.TableOptions;
import io.conduitflow.tables.column.Column;
import java.nio.file.NoSuchFileException;
import java.util.List;

/** How a front end opens the tables that a request names. One that serves strangers opens no file. */
public interface TableSource {
    /** Has no table. */
    TableSource NONE = new TableSource() {
        @Override
        public boolean exists(String name) {
            return false;
        }

        @Override
        public Table open(String name, TableOptions options, List<Column> columns) {
            throw FileFailures.reading(name, new NoSuchFileException(name));
        }
    };

    boolean exists(String name);

    /** Opens a table, or throws an {@link InvalidInputException}. */
    Table open(String name, TableOptions options, List<Column> columns);

    /** Tells the user how a table is being read, before any of its rows can be refused. */
    default void tell(Text note) {}
}
