package io.conduitflow.questions.rows;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.questions.result.Fault;
import io.conduitflow.questions.result.Location;
import io.conduitflow.tables.Row;
import io.conduitflow.tables.Table;
import io.conduitflow.tables.column.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;

/** One row as it is read. A fault of a cell is noted and not thrown, so that the row's other faults are found too. */
public final class Cells {
    private final Table table;
    private final Row row;
    private final Location location;
    private final boolean isFirst;
    private final List<Fault> faults = new ArrayList<>();

    Cells(Table table, Row row, boolean isFirst) {
        this.isFirst = isFirst;
        this.table = table;
        this.row = row;
        this.location = new Location(table.name(), row.line());
    }

    /** Returns the row, which is valid only while it is being read. */
    public Row row() {
        return row;
    }

    public Location location() {
        return location;
    }

    /** Tells whether no row above has given a value. */
    public boolean isFirst() {
        return isFirst;
    }

    /** Returns a cell in SI; NaN, with a fault, if it is empty or is no such quantity. */
    public double number(Column column) {
        if (!row.has(column)) {
            refuse(column, Text.of("{0} is empty", "{0} est vide").with(column));
            return Double.NaN;
        }
        return read(column, () -> row.number(table.indexOf(column)));
    }

    /** Does the same for a cell that must also be within a parameter's range. */
    public double number(Column column, Parameter parameter) {
        double value = number(column);
        return Double.isNaN(value) ? value : read(column, () -> parameter.require(value));
    }

    /** Returns what some reading of a cell gives; NaN if it is refused, which is then a fault of that cell. */
    public double read(Column column, DoubleSupplier reading) {
        try {
            return reading.getAsDouble();
        } catch (InvalidInputException refusal) {
            refuse(column, refusal.text());
            return Double.NaN;
        }
    }

    /** Returns the first cell if its column is not read, since it then names the row; otherwise nothing. */
    public String label() {
        return table.isRead(0) ? "" : Excerpt.of(row.cell(0).strip());
    }

    /** Notes a fault of the whole row. */
    public void refuse(Text reason) {
        refuse(-1, reason);
    }

    public void refuse(Column column, Text reason) {
        refuse(table.indexOf(column), reason);
    }

    void refuse(int index, Text reason) {
        faults.add(new Fault(location, index < 0 ? "" : table.headers().get(index), reason));
    }

    /** Tells whether no fault has been noted so far. */
    public boolean isSound() {
        return faults.isEmpty();
    }

    List<Fault> faults() {
        return faults;
    }
}
