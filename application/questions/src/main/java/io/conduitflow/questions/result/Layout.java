package io.conduitflow.questions.result;

import io.conduitflow.core.Text;
import io.conduitflow.report.Style;
import io.conduitflow.report.series.SeriesPage;
import java.util.List;

/** The text, the tables and the page of results that do not suit one block, or one line, each. */
public interface Layout {
    String text(Style style);

    /** Returns the sentences that {@code --explain} asked for, where there is no note to follow. */
    default List<Text> reasoning(Style style) {
        return List.of();
    }

    /** Returns the page to print, as yet without the request's data and remarks. */
    SeriesPage page(Style style);

    /** Returns the tables for CSV and workbooks. The first is the one that CSV has unasked. */
    List<ResultTable> tables();
}
