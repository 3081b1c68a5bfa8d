package io.conduitflow.questions.text;

import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.picture.SeriesReport;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.result.Layout;
import io.conduitflow.questions.result.Response;
import io.conduitflow.report.Note;
import io.conduitflow.report.Style;
import org.jspecify.annotations.Nullable;

/** The page to print of any answer, with what its head and foot say of where it comes from. */
public record PrintedAnswer(String program, String command, String project) {
    /** Tells whether an answer has one, without the cost of making it. */
    public static boolean exists(Request request, Response response) {
        return request.signature().has(Options.SWEEP)
                || response.draft().note() != null
                || response.draft().layout() != null;
    }

    /** Returns null if there is nothing to report. */
    public @Nullable String html(
            Question question, Request request, Response response, @Nullable Note note, Style plain) {
        Style style = plain.typeset();
        SeriesReport series = new SeriesReport(question, request, response);
        Layout layout = response.draft().layout();
        if (request.signature().has(Options.SWEEP)) {
            return new ResponseText(question, response, style).page(series).html(style, program, command, project);
        }
        if (note != null) {
            return note.html(style, program, command, project);
        }
        return layout == null ? null : series.of(layout, style).html(style, program, command, project);
    }
}
