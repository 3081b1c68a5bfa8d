package io.conduitflow.questions.result;

import io.conduitflow.core.method.Step;
import io.conduitflow.report.Working;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The steps of a sweep's results as columns, each headed by its symbol. An iterate gives its last value. */
public final class StepColumns {
    private final Map<Field, List<Step>> columns = new LinkedHashMap<>();
    private final List<Result> rows = new ArrayList<>();

    public StepColumns(List<Result> results) {
        List<Field> order = new ArrayList<>();
        Map<Field, List<Step>> steps = new LinkedHashMap<>();
        for (Result result : results) {
            Result row = result;
            int next = 0;
            for (Step step : lastOfEach(result.working())) {
                Field field = Field.number(
                                "step " + step.symbol(), step.result().quantity(), step.label())
                        .keyed("", step.symbol());
                // A step that only some rows have, as a further arc is, follows the one before it.
                if (!order.contains(field)) {
                    order.add(next, field);
                }
                next = order.indexOf(field) + 1;
                steps.computeIfAbsent(field, unused -> new ArrayList<>()).add(step);
                row = row.with(field, step.result().value());
            }
            rows.add(row);
        }
        order.forEach(field -> columns.put(field, steps.getOrDefault(field, List.of())));
    }

    private static List<Step> lastOfEach(@Nullable Working working) {
        Map<String, Step> bySymbol = new LinkedHashMap<>();
        for (Step step : working == null ? List.<Step>of() : working.steps()) {
            Step earlier = bySymbol.get(step.symbol());
            if (earlier == null
                    || earlier.round() > 0
                    || earlier.result().value() != step.result().value()) {
                bySymbol.put(step.symbol(), step);
            }
        }
        return List.copyOf(bySymbol.values());
    }

    public List<Field> fields() {
        return List.copyOf(columns.keySet());
    }

    /** Returns some columns with these after them. A plugin's dimension is its own symbol, and is not repeated. */
    public List<Field> after(List<Field> others) {
        List<Field> all = new ArrayList<>(others);
        for (Field field : columns.keySet()) {
            if (others.stream()
                    .noneMatch(other -> other.column().equals(field.column().replace('-', '_')))) {
                all.add(field);
            }
        }
        return all;
    }

    /** Returns the results, with their steps stated on them. */
    public List<Result> rows() {
        return rows;
    }

    /** Returns a column's steps, from each row that has one. */
    public List<Step> steps(Field column) {
        return columns.getOrDefault(column, List.of());
    }
}
