package io.conduitflow.questions.table;

import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.TablePlan;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.result.CsvColumn;
import io.conduitflow.questions.result.Failure;
import io.conduitflow.questions.result.Response;
import io.conduitflow.questions.result.ResultTable;
import io.conduitflow.report.Style;
import io.conduitflow.tables.Row;
import io.conduitflow.tables.Table;
import io.conduitflow.tables.TableOutput;
import io.conduitflow.units.number.TextBuffer;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The file that holds a table's rows with their results. Any number of threads may prepare its rows. */
public final class SolvedTable {
    /** Output is passed on early beyond this, which only very long rows or sweeps reach within a block. */
    private static final int MOST_BUFFERED = 600_000;

    private final TablePlan plan;
    private final Table table;
    private final Style style;
    private final boolean explains;
    private final List<CsvColumn> columns;
    private final @Nullable TableOutput output;

    /** Whatever takes the text that a thread has prepared, and empties its buffer. */
    @FunctionalInterface
    public interface Drain {
        void take(TextBuffer text) throws IOException;
    }

    /** Settles the columns by the options that were given, or refuses a name in {@code --results}. */
    public SolvedTable(TablePlan plan, Signature given, TableFormat format, Style style) {
        this.plan = plan;
        this.table = plan.table();
        this.style = style;
        explains = given.has(Options.EXPLAIN);
        columns = CsvColumn.of(plan.fields(), given.printsUsUnits());
        if (format == TableFormat.WORKBOOK) {
            output = TableOutput.workbook(ResultTable.RESULTS.render(style), table);
        } else {
            output = format == TableFormat.JSON_LINES
                    ? null
                    : TableOutput.csv(table.dialect(), format == TableFormat.MARKED_CSV);
        }
    }

    /** Returns a row's failure as it is reported. */
    public static Text onLine(long line, Text reason) {
        return Text.of("line {0}: {1}", "ligne {0} : {1}").with(line, reason);
    }

    /** Writes the whole file round its rows, which {@link LineWriter}s prepare. The stream is left open. */
    public void write(OutputStream out, TableOutput.Rows rows) throws IOException {
        if (output == null) {
            rows.sendTo(out);
        } else {
            output.write(out, CellRows.headers(table, columns), rows);
        }
    }

    /** Returns a writer for one thread. */
    public LineWriter lineWriter() {
        return new LineWriter();
    }

    /** Solves rows, and writes their lines in a buffer of its own. */
    public final class LineWriter {
        private final TablePlan.RowSolver solver = plan.solver();
        private final TextBuffer text = new TextBuffer();
        private final RowWriter writer = output == null
                ? new JsonRows(text, table, style, explains)
                : new CellRows(output.writer(text), columns, style);

        private LineWriter() {}

        /** Returns the lines that have not been drained yet. */
        public TextBuffer text() {
            return text;
        }

        /** Solves a row, adds its lines, and returns what it came to. The drain is used only if they grow long. */
        public Response solve(Row row, Drain drain) throws IOException {
            Response response = solver.solve(row);
            for (int line = 0; line < writer.lines(response); line++) {
                int start = text.size();
                try {
                    writer.write(row, response, line);
                } catch (RuntimeException failure) {
                    // Some results are computed only as they are written, and a plugin may fail then.
                    text.truncate(start);
                    response = Response.failed(Failure.of(failure));
                    writer.write(row, response, 0);
                }
                if (text.size() > MOST_BUFFERED) {
                    drain.take(text);
                }
            }
            return response;
        }
    }
}
