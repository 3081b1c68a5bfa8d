package io.conduitflow.web.route;

import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.questions.json.Json;
import io.conduitflow.questions.plan.TablePlan;
import io.conduitflow.questions.result.Response;
import io.conduitflow.report.Style;
import io.conduitflow.tables.BareColumn;
import io.conduitflow.tables.Row;
import io.conduitflow.tables.Table;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** How a table was read, and what its rows came to. Its size does not grow with theirs. */
final class TableReview {
    private static final int MOST_LISTED = 100;
    private static final int MOST_CELLS = 40;

    private final TablePlan plan;
    private final Style style;
    private final List<Remark> failures = new ArrayList<>();
    private final List<Remark> warnings = new ArrayList<>();
    private final Set<Text> assumptions = new LinkedHashSet<>();
    private int solved;
    private int warned;
    private int failed;

    private record Remark(long line, Text message, List<String> cells) {}

    TableReview(TablePlan plan, Style style) {
        this.plan = plan;
        this.style = style;
    }

    void count(Row row, Response response) {
        Text failure = response.whyNot();
        if (failure != null) {
            failed++;
            list(failures, row, failure);
        } else {
            solved++;
            warned += response.warnings().isEmpty() ? 0 : 1;
            response.warnings().forEach(warning -> list(warnings, row, warning.message()));
        }
        if (assumptions.size() < MOST_LISTED) {
            assumptions.addAll(response.assumptions());
        }
    }

    private void list(List<Remark> remarks, Row row, Text message) {
        if (remarks.size() < MOST_LISTED) {
            List<String> cells = new ArrayList<>();
            for (int i = 0; i < Math.min(MOST_CELLS, plan.table().headers().size()); i++) {
                cells.add(Excerpt.of(row.cell(i)));
            }
            remarks.add(new Remark(row.line(), message, cells));
        }
    }

    void write(Json json, List<Text> notesOfTable) {
        writeColumns(json);
        List<Text> notes = new ArrayList<>(notesOfTable);
        if (failed == 0 && solved > 0 && !plan.idleOptions().isEmpty()) {
            notes.add(
                    Text.of("No row used {0}.", "Aucune ligne n’a utilisé {0}.").with(plan.idleOptions()));
        }
        json.put("notes", notes.stream().map(note -> note.render(style)).toList());
        json.put(
                "assumptions",
                assumptions.stream().map(text -> text.render(style)).toList());
        json.put("solved", solved).put("warned", warned).put("failed", failed);
        writeRemarks(json.key("failures"), failures);
        writeRemarks(json.key("warnings"), warnings);
    }

    private void writeColumns(Json json) {
        Table table = plan.table();
        Row first = table.preview();
        boolean hasRow = first.advance();
        json.key("columns").array();
        for (int i = 0; i < table.headers().size(); i++) {
            openColumn(json, new BareColumn(table.headers().get(i), hasRow ? first.cell(i) : ""));
            String key = plan.keyAt(i);
            if (key != null) {
                json.put("key", key);
            }
            String unit = table.unitAt(i);
            if (key != null && unit != null) {
                json.put("unit", unit);
            }
            json.endObject();
        }
        json.endArray();
    }

    static Json openColumn(Json json, BareColumn column) {
        return json.object().put("header", column.header()).put("sample", Excerpt.of(column.sample()));
    }

    private void writeRemarks(Json json, List<Remark> remarks) {
        json.array();
        for (Remark remark : remarks) {
            json.object()
                    .put("line", (double) remark.line())
                    .put("message", remark.message().render(style));
            json.put("cells", remark.cells()).endObject();
        }
        json.endArray();
    }
}
