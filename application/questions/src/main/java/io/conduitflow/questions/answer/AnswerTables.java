package io.conduitflow.questions.answer;

import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.result.CsvColumn;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Layout;
import io.conduitflow.questions.result.Response;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.result.ResultTable;
import io.conduitflow.questions.result.StepColumns;
import io.conduitflow.report.Style;
import io.conduitflow.tables.CsvDialect;
import io.conduitflow.tables.CsvWriter;
import io.conduitflow.tables.TableOutput;
import io.conduitflow.units.number.TextBuffer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** The named tables of an answer that has results, as CSV or as a workbook. */
final class AnswerTables {
    private final Signature given;
    private final Response response;

    AnswerTables(Signature given, Response response) {
        this.given = given;
        this.response = response;
    }

    /** Returns the tables that the results lay out, or else the results themselves and each list that they have. */
    private List<ResultTable> all(boolean evenOnRequest) {
        Layout layout = response.draft().layout();
        if (layout != null) {
            return layout.tables();
        }
        List<Result> results = response.results();
        List<ResultTable> tables = new ArrayList<>(List.of(ResultTable.ofResults(response.fields(), results)));
        for (Field field : response.fields()) {
            if (field.kind() == Field.Kind.PARTS
                    && (evenOnRequest || !field.isOnRequest())
                    && results.stream().anyMatch(result -> result.has(field))) {
                tables.add(ResultTable.of(field, results, response.fields()));
            }
        }
        return tables;
    }

    /** Returns the tables to write, with their columns settled. {@code --results} and the steps are for the first. */
    private List<ResultTable> chosen() {
        String name = given.word(Options.TABLE);
        List<ResultTable> tables = new ArrayList<>(name == null ? all(false) : List.of(named(name)));
        for (int i = 0; i < tables.size(); i++) {
            tables.set(i, tables.get(i).narrowed(i == 0 ? given.word(Options.RESULTS) : null));
        }
        if (given.has(Options.EXPLAIN)) {
            ResultTable first = tables.get(0);
            StepColumns steps = new StepColumns(first.rows());
            tables.set(0, new ResultTable(first.name(), first.title(), steps.after(first.fields()), steps.rows()));
        }
        return tables;
    }

    private ResultTable named(String typed) {
        List<ResultTable> tables = all(true);
        Text unknown = Text.of(
                "--table names {0}, which is no table of this answer",
                "--table désigne {0}, qui n’est pas un tableau de ce résultat");
        return tables.stream()
                .filter(table -> table.name().equals(Spelling.key(Spelling.canonical(typed))))
                .findFirst()
                .orElseThrow(() -> Spelling.unknown(
                        Options.TABLE.toString(),
                        unknown,
                        typed,
                        tables.stream().map(ResultTable::name).toList()));
    }

    String csv() {
        TableOutput.NamedSheet sheet = sheet("", chosen().get(0));
        TextBuffer text = new TextBuffer();
        CsvWriter csv = new CsvWriter(text, CsvDialect.PLAIN);
        sheet.headers().forEach(csv::text);
        csv.endRow();
        sheet.rows().accept(csv);
        return text.toString();
    }

    byte[] workbook(Style style) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try {
            TableOutput.writeWorkbook(
                    file,
                    chosen().stream()
                            .map(table -> sheet(style.heading(table.title()), table))
                            .toList());
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return file.toByteArray();
    }

    private TableOutput.NamedSheet sheet(String name, ResultTable table) {
        List<CsvColumn> columns = CsvColumn.of(table.fields(), given.printsUsUnits());
        List<String> headers = columns.stream()
                .map(column -> column.field().column() + column.suffix())
                .toList();
        return new TableOutput.NamedSheet(name, headers, cells -> {
            for (Result row : table.rows()) {
                cells.startRow();
                columns.forEach(column -> column.write(cells, row, column.number(row)));
                cells.endRow();
            }
        });
    }
}
