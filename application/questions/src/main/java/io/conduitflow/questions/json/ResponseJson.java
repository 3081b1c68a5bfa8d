package io.conduitflow.questions.json;

import io.conduitflow.core.Limit;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.result.Failure;
import io.conduitflow.questions.result.Fault;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Layout;
import io.conduitflow.questions.result.Response;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.Note;
import io.conduitflow.report.Property;
import io.conduitflow.report.Style;
import io.conduitflow.report.Working;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes a response as JSON, in SI. */
public final class ResponseJson {
    private final Json json;
    private final Style style;

    private ResponseJson(Json json, Style style) {
        this.json = json;
        this.style = style;
    }

    /** Returns the whole document, with the steps and the checks of a note if there is one. */
    public static String document(Response response, @Nullable Note note, Style style, boolean indented) {
        return Json.document(indented, json -> members(json, response, note, style));
    }

    /** Writes the members into an object that the caller has opened, and may add to. */
    public static void members(Json json, Response response, @Nullable Note note, Style style) {
        ResponseJson writer = new ResponseJson(json, style);
        List<Working> workings = note == null ? null : note.workings();
        json.key("solutions").array();
        for (int i = 0; i < response.results().size(); i++) {
            Result result = response.results().get(i);
            writer.result(result, response.fields(), workings == null ? result.working() : workings.get(i));
        }
        json.endArray();
        remarks(json, response, style);
    }

    /** Writes all but the solutions. */
    public static void remarks(Json json, Response response, Style style) {
        json.key("warnings").array();
        for (Warning warning : response.warnings()) {
            json.object()
                    .put("code", warning.code())
                    .put("message", warning.message().render(style))
                    .endObject();
        }
        json.endArray().key("assumptions").array();
        for (Text assumption : response.assumptions()) {
            json.value(assumption.render(style));
        }
        json.endArray();
        Layout layout = response.draft().layout();
        List<Text> reasoning = layout == null ? List.of() : layout.reasoning(style);
        if (!reasoning.isEmpty()) {
            json.key("reasoning").array();
            reasoning.forEach(sentence -> json.value(style.heading(sentence)));
            json.endArray();
        }
        if (!response.draft().omitted().isEmpty()) {
            json.key("omitted").array();
            response.draft()
                    .omitted()
                    .forEach((id, reason) -> json.object()
                            .put("method", id)
                            .put("message", reason.render(style))
                            .endObject());
            json.endArray();
        }
        error(json, response.failure(), response.limit(), style);
    }

    /** Writes the member {@code error}, unless there is neither a refusal nor a limit. */
    public static void error(Json json, @Nullable Failure refusal, @Nullable Limit limit, Style style) {
        Failure failure = limit == null ? refusal : new Failure(limit.code(), "", limit.message());
        if (failure == null) {
            return;
        }
        json.key("error")
                .object()
                .put("code", failure.code())
                .put("message", failure.message().render(style));
        if (!failure.parameter().isEmpty()) {
            json.put("parameter", failure.parameter());
        }
        if (!failure.faults().isEmpty()) {
            json.key("faults").array();
            failure.faults().forEach(fault -> fault(json, fault, style));
            json.endArray();
        }
        json.key("figures").object();
        if (limit != null) {
            limit.figures().forEach((name, figure) -> json.put(Spelling.key(name), figure.value()));
        }
        json.endObject().endObject();
    }

    private static void fault(Json json, Fault fault, Style style) {
        json.object().put("file", fault.location().file().render(style)).put("line", (double)
                fault.location().line());
        if (!fault.column().isEmpty()) {
            json.put("column", fault.column());
        }
        json.put("message", fault.reason().render(style)).endObject();
    }

    /** The fields of one group stand together in the list. */
    private void result(Result result, List<Field> fields, @Nullable Working working) {
        json.object();
        String group = "";
        for (Field field : fields) {
            if (!field.isOfSelected() && !field.isDimension() && result.has(field)) {
                regroup(group, field.group());
                group = field.group();
                field(result, field);
            }
        }
        regroup(group, "");
        Result selected = result.selected();
        if (selected != null) {
            json.key("selected");
            result(
                    selected,
                    Fields.ofSelected(fields),
                    working == null ? null : Working.of(Objects.requireNonNull(selected.solution())));
        }
        if (working != null) {
            WorkingJson.members(json, working, style);
        }
        json.endObject();
    }

    private void regroup(String open, String next) {
        if (!open.equals(next) && !open.isEmpty()) {
            json.endObject();
        }
        if (!open.equals(next) && !next.isEmpty()) {
            json.key(next).object();
        }
    }

    private void field(Result result, Field field) {
        json.key(field.key());
        switch (field.kind()) {
            case NUMBER, HEAD, STATION, COUNT, DEVIATION -> json.value(result.number(field));
            case WORD -> json.value(Objects.requireNonNull(result.word(field)));
            case FLAG -> json.value(Boolean.parseBoolean(result.word(field)));
            case PARTS -> {
                json.array();
                result.parts(field).forEach(part -> result(part, field.members(), null));
                json.endArray();
            }
        }
        if (field.equals(Fields.SHAPE)) {
            json.key("dimensions").object();
            result.dimensions().forEach((name, value) -> json.put(Spelling.key(name), value));
            json.endObject();
        } else if (field.equals(Fields.of(Property.CRITICAL_DEPTH))
                && result.criticalDepths().size() > 1) {
            json.key("critical_depths").array();
            result.criticalDepths().forEach(json::value);
            json.endArray();
        }
    }
}
