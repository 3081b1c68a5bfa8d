package io.conduitflow.questions.result;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.shared.Since;
import io.conduitflow.tables.CellWriter;
import io.conduitflow.units.notation.ColumnUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A field as a column of CSV or of a workbook, in the one unit that its header names. */
public final class CsvColumn {

    private final Field field;

    private final boolean isNumber;
    private final ColumnUnit unit;

    public CsvColumn(Field field, boolean us) {
        this.field = field;

        this.isNumber = field.isNumber();
        this.unit = ColumnUnit.of(field.quantity(), us && !wasReleasedInMetres(field));
    }

    /** Release 1.0.0 wrote a law's Chézy C in metres under US units too. Any other column is in the text's system. */
    private static boolean wasReleasedInMetres(Field field) {
        return field.quantity() == Quantity.CHEZY
                && (field.source() == Field.Source.WALL || !Since.METRIC_RESULT.isLater(field.column()));
    }

    public static List<CsvColumn> of(List<Field> fields, boolean us) {
        List<CsvColumn> columns = new ArrayList<>();
        for (Field field : fields) {
            columns.add(new CsvColumn(field, us));
        }
        return columns;
    }

    public Field field() {
        return field;
    }

    /** Returns what follows the name in the header: the unit in brackets, if there is one. */
    public String suffix() {
        return unit.symbol().isEmpty() ? "" : " (" + unit.symbol() + ")";
    }

    /** Returns a result's number in this column's unit; NaN for a word, or where the field does not apply. */
    public double number(Result result) {
        return isNumber ? unit.fromSi(result.number(field)) : Double.NaN;
    }

    /** Writes a result's cell, given its {@link #number}. */
    public void write(CellWriter cells, Result result, double number) {
        if (!isNumber) {
            cells.word(Objects.requireNonNullElse(result.word(field), ""));
        } else if (Double.isFinite(number)) {
            cells.number(number);
        } else {
            cells.empty();
        }
    }
}
