package io.conduitflow.web.route;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.shared.StoppableThread;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.json.Json;
import io.conduitflow.questions.json.ResponseJson;
import io.conduitflow.questions.kind.Questions;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Sources;
import io.conduitflow.questions.plan.TablePlan;
import io.conduitflow.questions.request.Naming;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.result.Failure;
import io.conduitflow.questions.result.Response;
import io.conduitflow.questions.table.SolvedTable;
import io.conduitflow.questions.table.TableFormat;
import io.conduitflow.report.Style;
import io.conduitflow.tables.BareColumn;
import io.conduitflow.tables.Row;
import io.conduitflow.web.http.Call;
import io.conduitflow.web.http.Content;
import io.conduitflow.web.http.Refusal;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Answers each row of an uploaded table. Nothing is kept between calls: the page sends the file with each. */
final class Uploads {
    private static final int MOST_ROWS = 50_000;
    private static final String WORKBOOK_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private final Vocabulary vocabulary;

    Uploads(Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
    }

    private record Upload(Asked asked, Request request, String file, String extension) {
        TablePlan plan() {
            return new TablePlan(asked.question(), request, Sources.of(asked.tables()), file);
        }
    }

    private Upload read(Call call) {
        Question question = Questions.among(
                Questions.forTables(),
                call.name(),
                Text.of("a table cannot be asked for {0}", "un tableau ne se prête pas à {0}"));
        Asked asked = new Asked(question, call, vocabulary);
        String file = asked.take("file", "table.csv");
        String extension = asked.take("as", "csv");
        if (!List.of("csv", "xlsx").contains(extension)) {
            throw Spelling.unknown(
                    "as", Text.of("as cannot be {0}", "as ne peut pas valoir {0}"), extension, List.of("csv", "xlsx"));
        }
        asked.tables().add(file, call::upload);
        Request request = asked.request(Naming.KEYS, Options.RESULTS);
        if (request.signature().has(Options.EXPLAIN)) {
            throw request.signature().idle(Options.EXPLAIN);
        }
        return new Upload(asked, request, file, extension);
    }

    Content review(Call call) {
        Upload upload = read(call);
        try (TablePlan plan = upload.plan()) {
            TableReview review = new TableReview(plan, call.style());
            Failure failure = count(upload, plan, call.style(), review);
            return reviewed(
                    upload,
                    failure,
                    call.style(),
                    json -> review.write(json, upload.asked().tables().notes()));
        } catch (InvalidInputException refusal) {
            List<BareColumn> columns = upload.asked().tables().refusedColumns();
            Signature given = upload.request().signature();
            // After a correction the page has the columns already, with what the user chose for each.
            if (columns.isEmpty() || given.has(Options.READ_AS) || given.has(Options.PASS_THROUGH)) {
                throw refusal;
            }
            return reviewed(upload, Failure.of(refusal), call.style(), json -> {
                json.key("columns").array();
                columns.forEach(column -> TableReview.openColumn(json, column).endObject());
                json.endArray();
            });
        }
    }

    private static Content reviewed(Upload upload, @Nullable Failure failure, Style style, Consumer<Json> findings) {
        Question question = upload.asked().question();
        return Content.json(failure == null ? Content.OK : Content.REFUSED, json -> {
            findings.accept(json);
            json.put("keys", TablePlan.readable(question, upload.request().vocabulary()));
            ResponseJson.error(json, failure, null, style);
            json.put(
                    "command",
                    upload.asked()
                            .command(List.of("batch", question.id(), upload.file()), List.of(), upload.request()));
        });
    }

    /** A refusal is returned, since it is by seeing the columns that the user can mend it. */
    private static @Nullable Failure count(Upload upload, TablePlan plan, Style style, TableReview review) {
        try {
            solve(upload, plan, style, OutputStream.nullOutputStream(), review::count);
            return null;
        } catch (InvalidInputException refusal) {
            return Failure.of(refusal);
        }
    }

    Content download(Call call) {
        Upload upload = read(call);
        Download file = new Download();
        try (TablePlan plan = upload.plan()) {
            solve(upload, plan, call.style(), file, (row, response) -> {});
        }
        return Content.of(
                        Content.OK,
                        upload.extension().equals("csv") ? "text/csv; charset=utf-8" : WORKBOOK_TYPE,
                        file.pieces())
                .with("Content-Disposition", "attachment; filename=\"results." + upload.extension() + "\"");
    }

    private static void solve(
            Upload upload, TablePlan plan, Style style, OutputStream out, BiConsumer<Row, Response> seen) {
        TableFormat format = upload.extension().equals("csv") ? TableFormat.MARKED_CSV : TableFormat.WORKBOOK;
        SolvedTable solved = new SolvedTable(plan, upload.request().signature(), format, style);
        plan.requireSolvable();
        try {
            solved.write(out, body -> {
                SolvedTable.LineWriter lines = solved.lineWriter();
                SolvedTable.Drain drain = text -> text.drainTo(body);
                int rows = 0;
                for (Row row = plan.table().cursor(); plan.table().load(row); drain.take(lines.text())) {
                    while (row.advance()) {
                        StoppableThread.checkpoint();
                        if (++rows > MOST_ROWS) {
                            throw Refusal.tooMuchWork(
                                    Text.of("the table has more than {0} rows", "le tableau compte plus de {0} lignes")
                                            .with(MOST_ROWS));
                        }
                        seen.accept(row, lines.solve(row, drain));
                    }
                }
            });
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
