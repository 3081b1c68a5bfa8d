package io.conduitflow.questions.text;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.Property;
import io.conduitflow.report.Style;
import io.conduitflow.report.text.TextTable;
import io.conduitflow.units.notation.TextUnit;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Writes results as tables for people. */
public record FieldTables(Style style) {
    /** Adds a line for each of some fields that a result has. */
    TextTable values(TextTable table, List<Field> fields, Result result) {
        for (Field field : fields) {
            if (result.has(field)) {
                table.row(style.heading(field.label()), value(field, result));
            }
        }
        return table;
    }

    TextTable headedValues(List<Field> fields, Result result) {
        TextTable table = new TextTable(0)
                .row(style.heading(Text.of("quantity", "grandeur")), style.heading(Text.of("value", "valeur")));
        return values(table, fields, result);
    }

    private String value(Field field, Result result) {
        if (!field.isNumber()) {
            return result.label(field).render(style);
        }
        if (field.equals(Fields.of(Property.CRITICAL_DEPTH))) {
            return result.criticalDepths().stream()
                    .map(this::length)
                    .collect(Collectors.joining(Text.of(", ", " ; ").render(style)));
        }
        double number = result.number(field);
        if (field.kind() == Field.Kind.STATION) {
            return station(number);
        }
        return field.quantity() == Quantity.LENGTH
                ? length(number)
                : style.result(field.quantity().of(number));
    }

    /** Writes a depth or a head to four figures, always in metres or feet. */
    public String length(double metres) {
        return unit(Quantity.LENGTH, 0)
                .after(style.result(Quantity.NUMBER.of(unit(Quantity.LENGTH, 0).fromSi(metres))));
    }

    public String station(double metres) {
        TextUnit unit = unit(Quantity.LENGTH, 0);
        return unit.after(fixed(unit.fromSi(metres), Math.abs(metres) < 10 && metres != 0 ? 3 : 2));
    }

    private static List<Field> present(List<Field> fields, List<Result> rows) {
        return fields.stream()
                .filter(field -> rows.stream().anyMatch(row -> row.has(field)))
                .toList();
    }

    /** Adds to a table the fields that some row has, each cell with its unit. Short decimals are padded on request. */
    TextTable withUnitsInCells(TextTable table, List<Field> fields, List<Result> rows, boolean padded) {
        List<Field> columns = present(fields, rows);
        table.row(columns.stream().map(field -> style.heading(field.label())).toList());
        List<Style> styles =
                columns.stream().map(column -> styleOf(column, rows)).toList();
        for (Result row : rows) {
            table.row(IntStream.range(0, columns.size())
                    .mapToObj(i -> ResultText.value(row, columns.get(i), styles.get(i), padded))
                    .toList());
        }
        return table;
    }

    private Style styleOf(Field column, List<Result> results) {
        return style.forColumn(results.stream()
                .filter(result -> column.isNumber() && result.has(column))
                .map(result -> column.quantity().of(result.number(column)))
                .toList());
    }

    /**
     * Returns a table of the fields that some row has, with the units in its headings. Four figures would not do for a
     * level of 101.619 m, so each column has fixed decimals.
     */
    TextTable withUnitsInHeadings(List<Field> fields, List<Result> rows) {
        List<Field> columns = present(fields, rows);
        List<String> headings = new ArrayList<>();
        List<Function<Result, String>> writers = new ArrayList<>();
        for (Field field : columns) {
            double greatest = rows.stream()
                    .filter(row -> field.isNumber() && row.has(field))
                    .mapToDouble(row -> Math.abs(row.number(field)))
                    .max()
                    .orElse(0);
            TextUnit unit = unit(field.quantity(), field.quantity() == Quantity.LENGTH ? 0 : greatest);
            int decimals = decimals(field, unit.fromSi(greatest));
            headings.add(style.heading(field.label()) + (unit.symbol().isEmpty() ? "" : " (" + unit.symbol() + ")"));
            writers.add(row -> field.isNumber()
                    ? fixed(unit.fromSi(row.number(field)), decimals)
                    : row.label(field).render(style));
        }
        TextTable table = new TextTable(0)
                .rightAlignedFrom(columns.get(0).isNumber() ? 0 : 1)
                .row(headings);
        for (Result row : rows) {
            table.row(IntStream.range(0, columns.size())
                    .mapToObj(i -> row.has(columns.get(i)) ? writers.get(i).apply(row) : "")
                    .toList());
        }
        return table;
    }

    private static int decimals(Field field, double greatest) {
        if (field.kind() == Field.Kind.COUNT) {
            return 0;
        }
        int forFourFigures = greatest == 0 ? 0 : Math.max(0, Math.min(9, 3 - (int) Math.floor(Math.log10(greatest))));
        if (field.kind() == Field.Kind.STATION) {
            return Math.max(2, forFourFigures);
        }
        return field.quantity() == Quantity.LENGTH ? Math.max(3, forFourFigures - 1) : forFourFigures;
    }

    private TextUnit unit(Quantity quantity, double magnitude) {
        return TextUnit.of(quantity, magnitude, style.usesUsUnits());
    }

    private String fixed(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString()
                .replace(".", Text.of(".", ",").render(style));
    }
}
