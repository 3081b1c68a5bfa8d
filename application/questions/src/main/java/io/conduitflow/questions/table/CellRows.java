package io.conduitflow.questions.table;

import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.questions.result.CsvColumn;
import io.conduitflow.questions.result.Response;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.Style;
import io.conduitflow.tables.CellWriter;
import io.conduitflow.tables.Row;
import io.conduitflow.tables.Table;
import io.conduitflow.tables.UniqueNames;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/** Writes each solution as a line: the input's cells, the results, a status and a message. */
final class CellRows implements RowWriter {
    private final CellWriter cells;
    private final CsvColumn[] columns;
    private final double[] numbers;
    private final Style style;

    CellRows(CellWriter cells, List<CsvColumn> columns, Style style) {
        this.cells = cells;
        this.columns = columns.toArray(new CsvColumn[0]);
        this.numbers = new double[columns.size()];
        this.style = style;
    }

    static List<String> headers(Table table, List<CsvColumn> columns) {
        UniqueNames names = new UniqueNames();
        List<String> headers = new ArrayList<>();
        for (int index : table.copied()) {
            String header = table.headers().get(index);
            names.take(header);
            headers.add(header);
        }
        for (CsvColumn column : columns) {
            headers.add(distinct(names, column.field().column(), column.suffix()));
        }
        headers.add(distinct(names, "status", ""));
        headers.add(distinct(names, "message", ""));
        return headers;
    }

    @Override
    public int lines(Response response) {
        return Math.max(response.results().size(), 1);
    }

    @Override
    public void write(Row row, Response response, int line) {
        List<Result> results = response.results();
        Result result = results.isEmpty() ? null : results.get(line);
        cells.startRow();
        row.copyTo(cells);
        if (result == null) {
            for (int i = 0; i < columns.length; i++) {
                cells.empty();
            }
        } else {
            write(result);
        }
        cells.word(status(response));
        String message = message(row, response);
        if (message.isEmpty()) {
            cells.empty();
        } else {
            cells.text(message);
        }
        cells.endRow();
    }

    /** All the numbers are computed before any is printed, which lets the processor overlap their divisions. */
    private void write(Result result) {
        for (int i = 0; i < columns.length; i++) {
            numbers[i] = columns[i].number(result);
        }
        for (int i = 0; i < columns.length; i++) {
            columns[i].write(cells, result, numbers[i]);
        }
    }

    private static String distinct(UniqueNames names, String name, String unit) {
        return names.take(name + unit) ? name + unit : names.takeNumbered(name + "_result", unit);
    }

    private static String status(Response response) {
        if (response.whyNot() != null) {
            return response.failure() == null ? "no-answer" : "error";
        }
        return response.warnings().isEmpty() ? "ok" : "warning";
    }

    private String message(Row row, Response response) {
        Text failure = response.whyNot();
        if (failure == null && response.warnings().isEmpty()) {
            return "";
        }
        StringJoiner message = new StringJoiner(" | ");
        if (failure != null) {
            message.add(SolvedTable.onLine(row.line(), failure).render(style));
        }
        for (Warning warning : response.warnings()) {
            message.add(warning.message().render(style));
        }
        return message.toString();
    }
}
