package io.conduitflow.questions.option;

import io.conduitflow.tables.column.Column;
import java.util.List;
import java.util.Locale;

/** What engineers write above the standard columns, as {@code column-names.txt} lists it. */
public final class ColumnNames {
    private static final List<NameLine> LINES = NameLine.read("column-names.txt");

    private ColumnNames() {}

    /** Returns a column with the names that the file gives for its name, and for every column. */
    public static Column named(Column column) {
        return named(named(column, column.name()), "*");
    }

    /** Returns a column with the names that the file gives for a subject, such as {@code catalogue diameter}. */
    public static Column named(Column column, String subject) {
        Column named = column;
        for (NameLine line : LINES) {
            if (line.subject().equals(subject)) {
                String kind = line.kind().toUpperCase(Locale.ROOT).replace('-', '_');
                named = named.with(Column.Naming.valueOf(kind), line.names().toArray(new String[0]));
            }
        }
        return named;
    }
}
