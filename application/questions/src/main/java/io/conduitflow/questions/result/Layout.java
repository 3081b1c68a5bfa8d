package io.conduitflow.questions.result;

import io.conduitflow.core.Text;
import io.conduitflow.report.Style;
import io.conduitflow.report.text.TextTable;
import java.util.List;

/** The text and the CSV of results that do not suit one block, or one line, each. */
public interface Layout {
    String text(Style style);

    /** Returns the sentences that {@code --explain} asked for, where there is no note to follow. */
    default List<Text> reasoning(Style style) {
        return List.of();
    }

    /** Returns what a page to print shows of them. */
    Printed printed(Style style);

    /**
     * The part of a page that follows its data.
     *
     * @param method sentences on how the results were reached
     * @param figures SVG documents
     */
    record Printed(Text subject, List<Text> method, List<TextTable> tables, List<String> figures) {}

    List<Field> columns();

    List<Result> lines();
}
