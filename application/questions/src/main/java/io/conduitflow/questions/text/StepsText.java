package io.conduitflow.questions.text;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Step;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.result.StepColumns;
import io.conduitflow.report.Style;
import io.conduitflow.report.text.TextTable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The steps of a sweep as text: what each symbol is, then tables of those that change from point to point. */
final class StepsText {
    /** With the swept column, this many fit a line of 100 characters. */
    private static final int COLUMNS = 6;

    private final StepColumns steps;
    private final List<Field> series;
    private final Style style;

    StepsText(List<Result> results, List<Field> series, Style style) {
        this.steps = new StepColumns(results);
        this.series = series;
        this.style = style;
    }

    /** Returns no block unless the results have steps. */
    List<String> blocks() {
        List<String> blocks = new ArrayList<>();
        if (!steps.fields().isEmpty()) {
            blocks.add(data());
            StringBuilder legend = new StringBuilder(Text.of("Steps, in SI units\n", "Étapes du calcul, en unités SI\n")
                    .render(style));
            for (List<String> lines : definitions()) {
                boolean labelled = !lines.get(0).isEmpty();
                legend.append(labelled ? "  " + lines.get(0) + "\n" : "");
                lines.stream()
                        .skip(1)
                        .forEach(formula -> legend.append(labelled ? "      " : "  ")
                                .append(formula)
                                .append('\n'));
            }
            blocks.add(legend.toString());
        }
        tables().forEach(table -> blocks.add(table.toString()));
        return blocks;
    }

    List<TextTable> tables() {
        List<Field> changing = steps.fields().stream().filter(this::changes).toList();
        List<TextTable> tables = new ArrayList<>();
        for (int from = 0; from < changing.size(); from += COLUMNS) {
            tables.add(table(changing.subList(from, Math.min(changing.size(), from + COLUMNS))));
        }
        return tables;
    }

    /** Returns, for each step, its label and then its formulas. */
    List<List<String>> definitions() {
        return steps.fields().stream().map(this::define).toList();
    }

    private String data() {
        Map<String, Text> symbols = new LinkedHashMap<>();
        steps.rows().stream()
                .map(Result::working)
                .filter(Objects::nonNull)
                .forEach(working -> symbols.putAll(working.dataSymbols()));
        TextTable table = new TextTable(2);
        symbols.forEach((symbol, label) -> table.row(style.heading(label), symbol));
        return Text.of("Symbols of the data\n", "Symboles des données\n").render(style) + table;
    }

    private boolean changes(Field field) {
        List<Step> column = steps.steps(field);
        return column.stream().map(step -> step.result().value()).distinct().count() > 1
                || steps.rows().stream().anyMatch(row -> row.working() != null && !row.has(field));
    }

    /** A label that holds a row's own figure or verdict is left out. A formula may change, as a wall's does with depth. */
    private List<String> define(Field field) {
        List<Step> column = steps.steps(field);
        Step first = column.get(0);
        List<String> formulas = column.stream()
                .map(step -> definition(step.symbol(), step.formula().render(style.forSteps())))
                .distinct()
                .toList();
        boolean labelled = column.stream()
                        .map(step -> style.heading(step.label()))
                        .distinct()
                        .count()
                == 1;
        List<String> lines = new ArrayList<>(List.of(labelled ? style.heading(first.label()) : ""));
        String value = changes(field) ? "" : constant(first);
        formulas.forEach(formula -> lines.add(formula + value));
        return lines;
    }

    private String constant(Step step) {
        String value = " = " + number(step.result().value()) + " "
                + step.result().quantity().unit();
        return (step.formula().toString().contains("=") ? " → " + step.symbol() : "") + value.stripTrailing();
    }

    private static String definition(String symbol, String formula) {
        return formula.contains("=") || formula.equals(symbol) ? formula : symbol + " = " + formula;
    }

    private TextTable table(List<Field> columns) {
        TextTable table = new TextTable(0).rightAlignedFrom(0);
        List<String> headings = new ArrayList<>();
        series.forEach(field -> headings.add(style.heading(field.label())));
        for (Field field : columns) {
            String unit = field.quantity().unit();
            headings.add(unit.isEmpty() ? field.key() : field.key() + " (" + unit + ")");
        }
        table.row(headings);
        for (Result row : steps.rows()) {
            List<String> cells = new ArrayList<>();
            series.forEach(field -> cells.add(ResultText.value(row, field, style, true)));
            columns.forEach(field -> cells.add(row.has(field) ? number(row.number(field)) : "–"));
            table.row(cells);
        }
        return table;
    }

    private String number(double value) {
        return style.forSteps()
                .format(Quantity.NUMBER.of(
                        new BigDecimal(value).round(new MathContext(6)).doubleValue()));
    }
}
