package io.conduitflow.questions.text;

import io.conduitflow.core.Text;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Layout;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.result.ResultTable;
import io.conduitflow.report.Style;
import io.conduitflow.report.series.SeriesPage;
import io.conduitflow.report.text.TextTable;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Lays out one result as a few values and then some tables, for a terminal and for a page alike. */
public abstract class TabularLayout implements Layout {
    private final Text subject;
    private final Result result;
    private final List<Field> answer;
    private final List<Field> details;

    /**
     * Takes the values that head the text.
     *
     * @param subject the title of the page
     * @param answer the fields that answer the question
     * @param details the fields that follow them
     */
    protected TabularLayout(Text subject, Result result, List<Field> answer, List<Field> details) {
        this.subject = subject;
        this.result = result;
        this.answer = answer;
        this.details = details;
    }

    /** Returns the tables that people see, which may be narrower than those that are written. Empty ones are left out. */
    protected List<ResultTable> shown() {
        return tables();
    }

    /** Returns the sentences that belong with the answer. */
    protected List<Text> verdicts() {
        return List.of();
    }

    /** Returns the page's sentences on how the result was reached. */
    protected abstract List<Text> method(Style style);

    /** Returns the page's SVG documents. */
    protected List<String> figures(Style style) {
        return List.of();
    }

    @Override
    public final String text(Style style) {
        FieldTables writer = new FieldTables(style);
        StringBuilder headline = new StringBuilder(
                writer.values(new TextTable(0), answer, result).toString());
        verdicts().forEach(verdict -> headline.append(style.heading(verdict)).append('\n'));
        return Stream.concat(
                        Stream.of(headline, writer.values(new TextTable(2), details, result)),
                        shownTables(writer).stream())
                .map(Object::toString)
                .filter(block -> !block.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    @Override
    public final SeriesPage page(Style style) {
        FieldTables writer = new FieldTables(style);
        return SeriesPage.of(
                subject,
                Question.join(method(style), verdicts()),
                Question.join(
                        List.of(writer.headedValues(Question.join(answer, details), result)), shownTables(writer)),
                figures(style));
    }

    private List<TextTable> shownTables(FieldTables writer) {
        return shown().stream()
                .filter(table -> !table.rows().isEmpty())
                .map(table -> writer.withUnitsInHeadings(table.fields(), table.rows()))
                .toList();
    }
}
