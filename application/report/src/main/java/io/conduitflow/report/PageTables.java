package io.conduitflow.report;

import io.conduitflow.core.Text;
import io.conduitflow.core.method.Step;
import io.conduitflow.report.page.Html;
import io.conduitflow.report.wording.Words;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Writes the tables of a note's page. */
final class PageTables {
    private static final int MOST_COLUMNS = 4;

    private final Html html;
    private final Style style;
    private final StepLines lines;

    PageTables(Html html, Style style) {
        this.html = html;
        this.style = style;
        this.lines = new StepLines(style);
    }

    void values(List<Datum> data) {
        html.open("table class=\"values\"");
        data.forEach(datum -> row(datum).element("td", datum.value(style)).close());
        html.close();
    }

    private Html row(Datum datum) {
        return html.open("tr")
                .element("th", style.heading(datum.label()))
                .open("td class=\"symbol\"")
                .formulas(datum.symbol())
                .close();
    }

    /** Writes one answer's results in two halves, or several answers' side by side. */
    void results(List<Case> cases) {
        if (cases.size() == 1) {
            halves(cases.get(0).results());
            return;
        }
        for (int from = 0; from < cases.size(); from += MOST_COLUMNS) {
            sideBySide(cases.subList(from, Math.min(cases.size(), from + MOST_COLUMNS)));
        }
    }

    private void sideBySide(List<Case> cases) {
        html.open("table class=\"values many\"").open("thead").open("tr").element("th colspan=\"2\"", "");
        cases.forEach(
                each -> html.element("th", each.label().map(style::heading).orElse("")));
        html.close().close();
        // The case with the most results names the rows: a free surface only adds to a full conduit's.
        Case longest = Collections.max(
                cases, Comparator.comparingInt(each -> each.results().size()));
        for (Datum datum : longest.results()) {
            row(datum);
            List<Optional<Datum>> cells = cases.stream()
                    .map(each -> each.results().stream()
                            .filter(other -> other.label().equals(datum.label()))
                            .findFirst())
                    .toList();
            Style alike = style.forColumn(cells.stream()
                    .flatMap(cell -> cell.flatMap(Datum::measure).stream())
                    .toList());
            cells.forEach(cell ->
                    html.element("td", cell.map(found -> found.value(alike)).orElse("–")));
            html.close();
        }
        html.close();
    }

    private void halves(List<Datum> data) {
        int half = (data.size() + 1) / 2;
        html.open("div class=\"halves\"");
        values(data.subList(0, half));
        values(data.subList(half, data.size()));
        html.close();
    }

    void steps(List<Step> steps) {
        int number = 0;
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            if (StepLines.isShown(step)) {
                number++;
                step(Integer.toString(number), step);
            }
            if (StepLines.endsIterates(steps, i)) {
                html.openBlock("div class=\"step\"").element("p", style.heading(Words.ITERATES));
                iterates(lines.iterates(steps, i));
                html.close();
            }
        }
    }

    /** Writes "symbol = formula = numbers = result", or an equation, its values and then its root. */
    private void step(String number, Step step) {
        boolean equation = lines.isEquation(step);
        String formula = lines.formula(step);
        String numbers = lines.substitution(step);
        html.openBlock("div class=\"step\"").open("p").element("span class=\"number\"", number + ".");
        html.text(style.heading(step.label())).close();
        html.formulas(equation || formula.equals(step.symbol()) ? formula : step.symbol() + " = " + formula);
        if (equation) {
            html.open("p").formulas(numbers).text(numbers.isEmpty() ? "" : " ");
            html.open("span class=\"result\"").text("⇒ ").formulas(step.symbol());
        } else {
            html.formulas(numbers.isEmpty() ? "" : "= " + numbers).open("span class=\"result\"");
        }
        html.text("\u00a0= ").element("b", lines.result(step.result())).close();
        if (equation) {
            html.close();
        }
        html.close();
    }

    private void iterates(List<List<String>> rows) {
        html.open("table class=\"iterates\"").open("thead").open("tr");
        rows.get(0).forEach(cell -> html.element("th", cell));
        html.close().close();
        for (List<String> row : rows.subList(1, rows.size())) {
            html.open("tr");
            row.forEach(cell -> html.element("td", cell));
            html.close();
        }
        html.close();
    }

    /** Writes the verdicts, and then how each value is reached. A line that two checks share is written once. */
    void checks(List<Check> checks) {
        html.open("table class=\"checks whole\"").open("thead").open("tr");
        for (Text heading : List.of(
                Text.of("Check", "Vérification"),
                Text.of("Expected", "Attendu"),
                Text.of("Found", "Obtenu"),
                Text.of("Deviation", "Écart"))) {
            html.element("th", heading.render(style));
        }
        html.close().close();
        for (Check check : checks) {
            html.open("tr").open("th").element("div", style.heading(check.title()));
            html.sentence("div class=\"remark\"", check.remark().render(style)).close();
            html.element("td", lines.result(check.expected()));
            OptionalDouble value = check.value();
            html.element(
                    "td",
                    value.isEmpty()
                            ? "–"
                            : lines.result(check.expected().quantity().of(value.getAsDouble())));
            html.open("td").element("b", check.verdict(style)).close().close();
        }
        html.close();
        Map<String, Step> distinct = new LinkedHashMap<>();
        checks.forEach(check -> check.steps().forEach(step -> distinct.putIfAbsent(lines.identity(step), step)));
        steps(List.copyOf(distinct.values()));
    }
}
