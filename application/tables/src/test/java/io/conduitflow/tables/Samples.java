package io.conduitflow.tables;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.tables.column.Column;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/** The columns of a pipe schedule, and ways to read one in a test. */
final class Samples {
    static final TableOptions NO_OPTIONS = TableOptions.of(null, null, null, null);
    static final Column SHAPE = Column.text("shape").alias("forme");
    static final Column FLOW =
            Column.of(Parameters.FLOW).alias("flow rate", "débit").with(Column.Naming.SYMBOL, "Q");
    static final Column GRADIENT = Column.of(Parameters.GRADIENT)
            .alias("slope", "bed slope", "pente")
            .with(Column.Naming.SYMBOL, "J")
            .with(Column.Naming.SYMBOL_WITH_UNIT, "S", "perte de charge");
    static final Column ROUGHNESS = Column.of(Parameters.ROUGHNESS)
            .alias("rugosité")
            .with(Column.Naming.SYMBOL, "ε")
            .with(Column.Naming.SYMBOL_WITH_UNIT, "k");
    static final Column FILL = Column.of(Parameters.FILL).alias("remplissage");
    static final List<Column> COLUMNS = List.of(
            SHAPE,
            FLOW,
            GRADIENT,
            ROUGHNESS,
            FILL,
            Column.of(Parameters.DIAMETER).with(Column.Naming.SYMBOL, "D", "Ø").with(Column.Naming.HINT, "DN"),
            Column.of(Parameters.MANNING_N).alias("Manning’s n").with(Column.Naming.SYMBOL, "n"),
            Column.of("head-loss", Quantity.LENGTH).alias("perte de charge"),
            Column.of("temperature", Quantity.TEMPERATURE).with(Column.Naming.SYMBOL_WITH_UNIT, "T"));

    private Samples() {}

    /** Returns one of the files that README.md describes. */
    static byte[] file(String name) {
        try (InputStream in = Objects.requireNonNull(Samples.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }

    static Table open(byte[] content, TableOptions options) {
        return Table.open(Text.of("sample"), new ByteArrayInputStream(content), options, COLUMNS);
    }

    /** Moves a cursor to the next row, and tells whether there is one. A row at fault is refused. */
    static boolean next(Table table, Row row) {
        if (!table.advance(row)) {
            return false;
        }
        Text fault = row.fault();
        if (fault != null) {
            throw row.refusal(fault);
        }
        return true;
    }

    static Row firstRow(Table table) {
        Row row = table.cursor();
        assertTrue(next(table, row));
        return row;
    }

    static List<String> read(String text) {
        return read(utf8(text), NO_OPTIONS);
    }

    /** Returns each row as its wanted cells in SI, such as {@code flow=0.4 gradient=0.009}. */
    static List<String> read(byte[] content, TableOptions options) {
        List<String> rows = new ArrayList<>();
        try (Table table = open(content, options)) {
            for (Row row = table.cursor(); next(table, row); ) {
                StringJoiner cells = new StringJoiner(" ");
                for (Column column : COLUMNS) {
                    if (row.has(column)) {
                        cells.add(column + "=" + (column.quantity() == null ? row.text(column) : row.number(column)));
                    }
                }
                rows.add(cells.toString());
            }
        }
        return rows;
    }

    static void assertRefused(String text, String reason) {
        assertRefused(utf8(text), NO_OPTIONS, reason);
    }

    static void assertRefused(byte[] content, TableOptions options, String reason) {
        String message = assertThrows(InvalidInputException.class, () -> read(content, options))
                .text()
                .toString();
        assertTrue(message.contains(reason), message);
    }
}
