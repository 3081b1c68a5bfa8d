package io.conduitflow.questions.rows;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.questions.result.Fault;
import io.conduitflow.questions.result.Location;
import io.conduitflow.tables.Row;
import io.conduitflow.tables.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table read into values. It gives them only if no row has a fault, and otherwise refuses with every fault at once. */
public final class Rows<T> {
    /** Reading stops here, so that the wrong file does not fill the memory with its faults. */
    private static final int MOST_FAULTS = 1000;

    private final String parameter;
    private final List<Entry<T>> entries = new ArrayList<>();
    private final List<Fault> faults = new ArrayList<>();

    /** A value, and the row that gave it. */
    public record Entry<T>(T value, Location location) {}

    /** Makes a value of each row. */
    public interface Reader<T> {
        /**
         * Returns null for a row that has a fault, or that is no concern of this reader. A refusal that is thrown is a
         * fault of the whole row.
         */
        @Nullable
        T read(Cells cells);
    }

    /**
     * What holds for every table of some kind.
     *
     * @param parameter the input that a refusal names as the one at fault
     * @param tooMany the refusal of more values than the most, whose number fills its placeholder
     */
    public record Kind(String parameter, int most, Text tooMany) {}

    private Rows(String parameter) {
        this.parameter = parameter;
    }

    /** Reads the rows that are left in a table. */
    public static <T> Rows<T> read(Table table, Kind kind, Reader<T> reader) {
        Rows<T> rows = new Rows<>(kind.parameter());
        Row row = table.cursor();
        while (table.advance(row)) {
            Cells cells = new Cells(table, row, rows.entries.isEmpty());
            T value = valueOf(cells, reader);
            Text stop = null;
            if (rows.faults.size() >= MOST_FAULTS) {
                stop = Text.of(
                        "the rows from here on were not checked", "les lignes n’ont pas été vérifiées à partir d’ici");
            } else if (value != null && rows.entries.size() == kind.most()) {
                stop = kind.tooMany().with(kind.most());
            }
            if (stop != null) {
                rows.faults.add(new Fault(cells.location(), "", stop));
                break;
            }
            rows.faults.addAll(cells.faults());
            if (value != null && cells.isSound()) {
                rows.entries.add(new Entry<>(value, cells.location()));
            }
        }
        return rows;
    }

    private static <T> @Nullable T valueOf(Cells cells, Reader<T> reader) {
        Text misplaced = cells.row().fault();
        if (misplaced != null) {
            cells.refuse(misplaced);
            return null;
        }
        try {
            return reader.read(cells);
        } catch (InvalidInputException refusal) {
            // After a cell's fault, a refusal of the row would only be that of its NaN.
            if (cells.isSound()) {
                cells.refuse(refusal.text());
            }
            return null;
        }
    }

    /** Refuses some tables together, with the faults of them all, if any has one. */
    public static void requireSound(Rows<?>... tables) {
        List<Rows<?>> faulty =
                Stream.of(tables).filter(table -> !table.faults.isEmpty()).toList();
        if (!faulty.isEmpty()) {
            throw Fault.refusal(
                    faulty.get(0).parameter,
                    faulty.stream().flatMap(table -> table.faults.stream()).toList());
        }
    }

    /** Returns each value with its place, in the table's order, or refuses the table. */
    public List<Entry<T>> entries() {
        requireSound(this);
        return Collections.unmodifiableList(entries);
    }

    /** Returns the values, in the table's order, or refuses the table. */
    public List<T> values() {
        return entries().stream().map(Entry::value).toList();
    }
}
