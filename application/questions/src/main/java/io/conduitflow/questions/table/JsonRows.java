package io.conduitflow.questions.table;

import io.conduitflow.questions.json.Json;
import io.conduitflow.questions.json.ResponseJson;
import io.conduitflow.questions.result.Response;
import io.conduitflow.report.Style;
import io.conduitflow.tables.Row;
import io.conduitflow.tables.Table;
import io.conduitflow.units.number.TextBuffer;

/** Writes each row as one line of JSON: a single command's object, with the row's line and cells. */
record JsonRows(TextBuffer out, Table table, Style style, boolean explains) implements RowWriter {
    @Override
    public void write(Row row, Response response, int line) {
        Json json = new Json(out).object().put("row", (double) row.line());
        json.key("input").object();
        for (int index : table.copied()) {
            json.put(table.headers().get(index), row.cell(index));
        }
        json.endObject();
        ResponseJson.members(json, response, explains ? response.note() : null, style);
        json.endObject().endLine();
    }
}
