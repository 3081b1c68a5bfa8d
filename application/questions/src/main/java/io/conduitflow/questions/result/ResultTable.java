package io.conduitflow.questions.result;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One of an answer's tables.
 *
 * @param name what {@code --table} calls it
 * @param title the name of its sheet in a workbook
 * @param fields those that its rows may have
 */
public record ResultTable(String name, Text title, List<Field> fields, List<Result> rows) {
    /** The title of an answer's first table. */
    public static final Text RESULTS = Text.of("Results", "Résultats");

    private static final Field SOLUTION = Field.number("solution", Quantity.NUMBER, Text.of("solution"));

    /** Returns the table that has a row for each result. */
    public static ResultTable ofResults(List<Field> fields, List<Result> results) {
        return new ResultTable("results", RESULTS, fields, results);
    }

    /** Returns the table of one of a result's {@linkplain Field#parts lists}. */
    public static ResultTable of(Field list, Result result) {
        return new ResultTable(list.key(), list.label(), list.members(), result.parts(list));
    }

    /**
     * Returns the table of a list that several results may have. Each row then starts with what tells its result apart:
     * the swept number, or else the result's own number.
     */
    public static ResultTable of(Field list, List<Result> results, List<Field> fields) {
        Field swept = fields.stream()
                .filter(field -> field.place() == Field.Place.SERIES && field.isNumber())
                .findFirst()
                .orElse(null);
        if (swept == null && results.size() == 1) {
            return of(list, results.get(0));
        }
        // A row may have a flow or a depth of its own, so the result's goes by another name.
        Field leading =
                swept == null ? SOLUTION : Field.number("swept-" + swept.name(), swept.quantity(), swept.label());
        List<Result> rows = new ArrayList<>();
        for (int i = 0; i < results.size(); i++) {
            for (Result part : results.get(i).parts(list)) {
                rows.add(part.with(
                        leading, swept == null ? i + 1 : results.get(i).number(swept)));
            }
        }
        List<Field> columns = new ArrayList<>(list.members());
        columns.add(0, leading);
        return new ResultTable(list.key(), list.label(), columns, rows);
    }

    public ResultTable with(List<Field> others) {
        return new ResultTable(name, title, others, rows);
    }

    /** Returns this table with only the fields that {@code --results} names, or else the usual ones that some row has. */
    public ResultTable narrowed(@Nullable String names) {
        if (names != null) {
            return with(ResultColumns.named(fields, names));
        }
        List<Field> usual = ResultColumns.usual(fields);
        usual.removeIf(field -> !rows.isEmpty() && rows.stream().noneMatch(row -> row.has(field)));
        return with(usual);
    }
}
