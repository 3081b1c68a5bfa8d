package io.conduitflow.questions.picture;

import io.conduitflow.core.Limit;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Layout;
import io.conduitflow.questions.result.Response;
import io.conduitflow.report.Style;
import io.conduitflow.report.series.SeriesPage;
import io.conduitflow.report.text.TextTable;
import java.util.ArrayList;
import java.util.List;

/** Gathers the page of a sweep or a calibration, which follow no single calculation. */
public record SeriesReport(Question question, Request request, Response response) {
    /** Returns the page of a sweep, whose table is written in a typeset style. */
    public SeriesPage ofSweep(TextTable table, Style style) {
        SweepPicture picture = new SweepPicture(request, response);
        List<Field> answer = picture.answer(question);
        return page(
                new Layout.Printed(
                        picture.title(answer),
                        List.of(),
                        List.of(table),
                        answer.isEmpty()
                                ? List.of()
                                : List.of(picture.of(answer).svg(style))),
                style);
    }

    /** Returns the page of results that lay themselves out. */
    public SeriesPage of(Layout layout, Style style) {
        return page(layout.printed(style), style);
    }

    private SeriesPage page(Layout.Printed printed, Style style) {
        List<Text> warnings = new ArrayList<>(
                response.warnings().stream().map(Warning::message).toList());
        Limit limit = response.limit();
        if (limit != null) {
            warnings.add(0, Text.of("no answer: {0}", "pas de solution : {0}").with(limit.message()));
        }
        return new SeriesPage(
                printed.subject(),
                new SharedData(request, response.results()).rows(style),
                response.assumptions(),
                warnings,
                printed.method(),
                printed.tables(),
                printed.figures(),
                List.of(),
                List.of());
    }
}
