package io.conduitflow.report.series;

import io.conduitflow.core.Text;
import io.conduitflow.report.Style;
import io.conduitflow.report.page.Html;
import io.conduitflow.report.page.Paper;
import io.conduitflow.report.text.TextTable;
import java.util.List;

/**
 * A page to print and sign whose answers are tables. Its strings are written in {@link Style#typeset} style.
 *
 * @param data rows of a name and a value
 * @param method sentences on how the results were reached
 * @param tables each with its headings in the first row
 * @param figures SVG documents
 * @param steps for each, a label that may be empty and then its formulas
 */
public record SeriesPage(
        Text subject,
        List<List<String>> data,
        List<Text> assumptions,
        List<Text> warnings,
        List<Text> method,
        List<TextTable> tables,
        List<String> figures,
        List<List<String>> steps,
        List<TextTable> stepTables) {
    /** More than these, beside the first, do not fit across the paper. */
    private static final int MOST_COLUMNS = 7;

    /** Returns a page that has only results so far. */
    public static SeriesPage of(Text subject, List<Text> method, List<TextTable> tables, List<String> figures) {
        return new SeriesPage(subject, List.of(), List.of(), List.of(), method, tables, figures, List.of(), List.of());
    }

    public SeriesPage withData(List<List<String>> given, List<Text> assumed, List<Text> doubts) {
        return new SeriesPage(subject, given, assumed, doubts, method, tables, figures, steps, stepTables);
    }

    public SeriesPage withSteps(List<List<String>> definitions, List<TextTable> values) {
        return new SeriesPage(subject, data, assumptions, warnings, method, tables, figures, definitions, values);
    }

    public String html(Style style, String program, String command, String project) {
        Html html = new Html();
        Paper paper = new Paper(html, style, style::heading);
        paper.open(subject, project);
        paper.warnings(warnings);
        paper.data(assumptions, () -> {
            html.open("table class=\"values\"");
            data.forEach(row -> html.open("tr")
                    .element("th", row.get(0))
                    .element("td", row.get(1))
                    .close());
            html.close();
        });
        paper.heading(Paper.RESULTS);
        method.forEach(sentence -> html.sentence("p class=\"remark\"", style.heading(sentence)));
        tables.forEach(table -> table(html, table));
        if (!steps.isEmpty()) {
            paper.heading(Text.of("steps, in SI units", "étapes du calcul, en unités SI"));
        }
        for (List<String> lines : steps) {
            html.open("div class=\"step\"").element("p", lines.get(0));
            lines.stream()
                    .skip(1)
                    .forEach(formula -> html.open("p").formulas(formula).close());
            html.close();
        }
        stepTables.forEach(table -> table(html, table));
        paper.figures(figures.size());
        figures.forEach(paper::figure);
        return paper.close(program, command);
    }

    private static void table(Html html, TextTable table) {
        int columns = table.rows().get(0).size() - 1;
        int parts = Math.max(1, (columns + MOST_COLUMNS - 1) / MOST_COLUMNS);
        for (int i = 0; i < parts; i++) {
            table(html, table.rows(), 1 + columns * i / parts, 1 + columns * (i + 1) / parts);
        }
    }

    /** Writes the first column and a range of the others. */
    private static void table(Html html, List<List<String>> rows, int from, int to) {
        html.openBlock("table class=\"series\"").open("thead");
        row(html, "th", rows.get(0), from, to);
        html.close();
        rows.stream().skip(1).forEach(row -> row(html, "td", row, from, to));
        html.close();
    }

    private static void row(Html html, String tag, List<String> cells, int from, int to) {
        html.open("tr").element(tag, cells.get(0));
        cells.subList(from, to).forEach(cell -> html.element(tag, cell));
        html.close();
    }
}
