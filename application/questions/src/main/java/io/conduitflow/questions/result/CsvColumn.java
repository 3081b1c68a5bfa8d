package io.conduitflow.questions.result;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.TextStyle;
import io.conduitflow.report.Property;
import io.conduitflow.tables.CellWriter;
import io.conduitflow.tables.CsvDialect;
import io.conduitflow.tables.TableOutput;
import io.conduitflow.units.notation.ColumnUnit;
import io.conduitflow.units.number.TextBuffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A field as a column of CSV or of a workbook, in the one unit that its header names. */
public final class CsvColumn {
    public static final Text SHEET_NAME = Text.of("Results", "Résultats");

    private static final Set<String> RELEASED_IN_METRES =
            Set.of("chezy_c", "chezy_c_lower", "chezy_c_upper", "selected_chezy_c");

    private final Field field;
    private final @Nullable Property property;
    private final boolean isNumber;
    private final ColumnUnit unit;

    public CsvColumn(Field field, boolean us) {
        this.field = field;
        this.property = Fields.propertyOf(field);
        this.isNumber = field.isNumber();
        this.unit = ColumnUnit.of(field.quantity(), us && !wasReleasedInMetres(field));
    }

    /** Release 1.0.0 wrote a law's Chézy C in metres under US units too. Any other column is in the text's system. */
    private static boolean wasReleasedInMetres(Field field) {
        return field.quantity() == Quantity.CHEZY
                && (field.source() == Field.Source.WALL || RELEASED_IN_METRES.contains(field.column()));
    }

    public static List<CsvColumn> of(List<Field> fields, boolean us) {
        List<CsvColumn> columns = new ArrayList<>();
        for (Field field : fields) {
            columns.add(new CsvColumn(field, us));
        }
        return columns;
    }

    /** Writes results as a CSV table of some fields. */
    public static String table(List<Field> fields, List<Result> results, boolean us) {
        return new String(
                file(TableOutput.csv(CsvDialect.PLAIN, false), of(fields, us), results), StandardCharsets.UTF_8);
    }

    /** Writes results as a workbook of some fields. */
    public static byte[] workbook(List<Field> fields, List<Result> results, boolean us, TextStyle style) {
        return file(TableOutput.workbook(SHEET_NAME.render(style)), of(fields, us), results);
    }

    private static byte[] file(TableOutput output, List<CsvColumn> columns, List<Result> results) {
        TextBuffer rows = new TextBuffer();
        CellWriter cells = output.writer(rows);
        for (Result result : results) {
            cells.startRow();
            columns.forEach(column -> column.write(cells, result, column.number(result)));
            cells.endRow();
        }
        List<String> headers = columns.stream()
                .map(column -> column.field.column() + column.suffix())
                .toList();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try {
            output.write(file, headers, rows::drainTo);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return file.toByteArray();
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
        return isNumber ? unit.fromSi(result.number(field, property)) : Double.NaN;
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
