package io.conduitflow.questions.answer;

import io.conduitflow.core.Limit;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.questions.json.ResponseJson;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.picture.SharedData;
import io.conduitflow.questions.picture.SweepCurves;
import io.conduitflow.questions.plan.Picture;
import io.conduitflow.questions.plan.Plan;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Sources;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Response;
import io.conduitflow.questions.text.Block;
import io.conduitflow.questions.text.ResponseText;
import io.conduitflow.report.Note;
import io.conduitflow.report.Style;
import io.conduitflow.report.series.SeriesPage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A question with its response, which writes itself in any format. */
public record Answer(Question question, Request request, Response response) {
    /** Asks a question, or refuses the request. */
    public static Answer of(Question question, Request request, Sources sources) {
        return new Answer(question, request, Plan.answer(question, request, sources));
    }

    public boolean hasResults() {
        return !response.results().isEmpty();
    }

    /** Returns the note whose steps were asked for; null if none were, or no single calculation gave the results. */
    private @Nullable Note steps() {
        return request.signature().has(Options.EXPLAIN) ? response.note() : null;
    }

    /** Returns the results, which it must have, and the assumptions as text. The warnings are left to the caller. */
    public String text(Style style) {
        Note steps = steps();
        return new ResponseText(question, response, style).text() + (steps == null ? "" : "\n" + steps.text(style));
    }

    /** Returns the same without the assumptions, in blocks for a page to lay out; none if there are no results. */
    public List<Block> blocks(Style style) {
        List<Block> blocks = hasResults() ? new ResponseText(question, response, style).blocksForPage() : List.of();
        Note steps = steps();
        return steps == null
                ? blocks
                : Question.join(blocks, List.of(new Block(Block.Role.TEXT, steps.text(style), null)));
    }

    public String json(Style style, boolean indented) {
        return ResponseJson.document(response, steps(), style, indented);
    }

    /** Returns the table that {@code --table} names, or else the first, as CSV. */
    public String csv() {
        return new AnswerTables(request.signature(), response).csv();
    }

    /** Returns a workbook with a sheet for each table, or for the one that {@code --table} names. */
    public byte[] workbook(Style style) {
        return new AnswerTables(request.signature(), response).workbook(style);
    }

    /** Tells whether it has a page to print, without the cost of making it. */
    public boolean hasPage() {
        return isSweep() || response.draft().note() != null || response.draft().layout() != null;
    }

    private boolean isSweep() {
        return request.signature().has(Options.SWEEP);
    }

    /** Returns the page to print, which it must have. Its head and foot say where it comes from. */
    public String html(Style plain, String program, String command, String project) {
        Style style = plain.typeset();
        Note note = response.note();
        if (note != null) {
            return note.html(style, program, command, project);
        }
        SeriesPage page = isSweep()
                ? pageOfSweep(style)
                : Objects.requireNonNull(response.draft().layout()).page(style);
        List<Text> warnings = new ArrayList<>(
                response.warnings().stream().map(Warning::message).toList());
        Limit limit = response.limit();
        if (limit != null) {
            warnings.add(0, Text.of("no answer: {0}", "pas de solution : {0}").with(limit.message()));
        }
        return page.withData(new SharedData(request, response.results()).rows(style), response.assumptions(), warnings)
                .html(style, program, command, project);
    }

    private SeriesPage pageOfSweep(Style style) {
        SweepCurves curves = new SweepCurves(request, response);
        List<Field> answer = curves.answer(question);
        List<String> figures =
                answer.isEmpty() ? List.of() : List.of(curves.of(answer).svg(style));
        return new ResponseText(question, response, style).page(curves.title(answer), figures);
    }

    /** Returns the ids of the pictures that suit it. */
    public List<String> pictures() {
        if (!hasResults()) {
            return List.of();
        }
        if (isSweep()) {
            return List.of(Pictures.SWEEP.id());
        }
        return question.canDraw(response.results().get(0))
                ? question.pictures().stream().map(Picture::id).toList()
                : List.of();
    }
}
