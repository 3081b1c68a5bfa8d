package io.conduitflow.questions;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Limit;
import io.conduitflow.core.NoAnswerException;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.questions.Answer.Ending;
import io.conduitflow.questions.form.ShapeExamples;
import io.conduitflow.questions.json.ResponseJson;
import io.conduitflow.questions.kind.Questions;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Topic;
import io.conduitflow.questions.picture.Illustrator;
import io.conduitflow.questions.plan.Plan;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.plan.Sources;
import io.conduitflow.questions.plan.TablePlan;
import io.conduitflow.questions.request.NamedTexts;
import io.conduitflow.questions.request.Naming;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.result.CsvColumn;
import io.conduitflow.questions.result.Failure;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Layout;
import io.conduitflow.questions.result.Response;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.result.ResultColumns;
import io.conduitflow.questions.result.StepColumns;
import io.conduitflow.questions.table.SolvedTable;
import io.conduitflow.questions.table.TableFormat;
import io.conduitflow.questions.text.PrintedAnswer;
import io.conduitflow.questions.text.ResponseText;
import io.conduitflow.report.Note;
import io.conduitflow.report.Style;
import io.conduitflow.tables.Row;
import io.conduitflow.testsupport.Typed;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Answers a line such as {@code size circular --flow 1 ...}, so that tests need not know this module's insides. A line
 * may start with {@code batch} or {@code plot}, and its operands come before its options. With {@code --format html}
 * the answer is the page to print.
 */
public final class FrontEnd {
    private final List<String> operands;
    private final Map<String, String> texts = new LinkedHashMap<>();
    private final String format;
    private final Style style;
    private final StreamTables tables;
    private final StringBuilder remarks = new StringBuilder();

    private FrontEnd(String line, FileSource files) {
        Typed typed = new Typed(line);
        operands = new ArrayList<>(typed.operands());
        texts.putAll(typed.options());
        format = texts.getOrDefault("format", "text");
        texts.remove("format");
        Style language = "fr".equals(texts.get("lang")) ? Style.french() : Style.english();
        style = usesUsUnits() ? language.inUsUnits() : language;
        tables = new StreamTables(files);
    }

    public static Answer ask(String line) {
        return askIn(Path.of(""), line);
    }

    /** Answers a line whose files are in a folder. */
    public static Answer askIn(Path folder, String line) {
        return new FrontEnd(line, name -> new ByteArrayInputStream(Files.readAllBytes(folder.resolve(name)))).answer();
    }

    /** Answers a line that names a table as {@code -}. */
    public static Answer askOf(String line, String table) {
        return new FrontEnd(line, Asking.files(Map.of("-", table), new ArrayList<>())).answer();
    }

    /** Answers a question, written with its options, for each row of a table. */
    public static Answer batch(String line, String table) {
        return askOf("batch " + line.replaceFirst(" --|$", " -$0"), table);
    }

    public static List<String> questions() {
        return Questions.all().stream().map(Question::id).toList();
    }

    public static boolean takes(String question, String option) {
        return Questions.named(question).takes(Asking.option(option));
    }

    public static List<String> examplesOf(String question) {
        return Questions.named(question).examples();
    }

    /** Returns the line that the help shows for a question about a shape, or null if it has none. */
    public static @Nullable String exampleOf(String question, String shape) {
        return new ShapeExamples(Asking.VOCABULARY.shape(shape), Asking.VOCABULARY).line(Questions.named(question));
    }

    private Answer answer() {
        String command = operands.remove(0);
        try {
            return switch (command) {
                case "batch" -> table(Questions.among(Questions.forTables(), operands.remove(0), Text.of("not {0}")));
                case "plot" -> picture(operands.remove(0));
                default -> single(Questions.named(command));
            };
        } catch (InvalidInputException refusal) {
            tell(refusal.text());
            return end(Ending.REFUSED, isJson() ? json(Response.failed(Failure.of(refusal)), null) : "");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Answer single(Question question) {
        Request request = request(question.id(), question::takes);
        Response response = Plan.answer(question, request, Sources.of(tables));
        Ending ending = tell(response.limit());
        Note note = texts.containsKey("explain") || format.equals("html") ? response.note() : null;
        if (isJson()) {
            return end(ending, json(response, note));
        }
        response.warnings().forEach(this::tell);
        if (response.results().isEmpty()) {
            return end(ending, "");
        }
        return end(
                ending,
                switch (format) {
                    case "html" ->
                        new PrintedAnswer("Conduit", "conduit", "").html(question, request, response, note, style);
                    case "csv" -> csv(response);
                    default ->
                        new ResponseText(question, response, style).text()
                                + (note == null ? "" : "\n" + note.text(style));
                });
    }

    private String json(Response response, @Nullable Note note) {
        return ResponseJson.document(response, note, style, format.equals("json"));
    }

    private String csv(Response response) {
        Layout layout = response.draft().layout();
        List<Result> lines = layout == null ? response.results() : layout.lines();
        List<Field> columns =
                ResultColumns.of(layout == null ? response.fields() : layout.columns(), lines, texts.get("results"));
        if (texts.containsKey("explain")) {
            StepColumns steps = new StepColumns(lines);
            return CsvColumn.table(steps.after(columns), steps.rows(), usesUsUnits());
        }
        return CsvColumn.table(columns, lines, usesUsUnits());
    }

    private Answer table(Question question) throws IOException {
        String name = operands.remove(operands.size() - 1);
        Request request = request(question.id(), option -> true);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<Text> failures = new ArrayList<>();
        try (TablePlan plan = new TablePlan(question, request, Sources.of(tables), name)) {
            plan.requireSolvable();
            SolvedTable solved = new SolvedTable(
                    plan, request.signature(), isJson() ? TableFormat.JSON_LINES : TableFormat.CSV, style);
            solved.write(out, body -> {
                SolvedTable.Scribe scribe = solved.scribe();
                Row row = plan.table().cursor();
                while (row.advance() || (plan.table().load(row) && row.advance())) {
                    Text failure = scribe.solve(row, text -> text.drainTo(body)).whyNot();
                    if (failure != null) {
                        failures.add(failure);
                    }
                }
                scribe.text().drainTo(body);
            });
        }
        failures.forEach(this::tell);
        return end(failures.isEmpty() ? Ending.ANSWERED : Ending.NO_ANSWER, out.toString(StandardCharsets.UTF_8));
    }

    private Answer picture(String kind) {
        Question swept = kind.equals("sweep") ? Questions.named(operands.remove(0)) : null;
        Remarks made = new Remarks();
        Illustrator illustrator = new Illustrator(request("plot", Illustrator::takes), Sources.of(tables), made);
        try {
            String svg = illustrator.svg(kind, swept, style);
            made.warnings().forEach(this::tell);
            return end(Ending.ANSWERED, svg);
        } catch (NoAnswerException none) {
            return end(tell(none.limit()), "");
        }
    }

    /** Reads the options, and the operands that are left as the shape and the file of readings. */
    private Request request(String command, Predicate<Option> takes) {
        for (int i = 0; i < operands.size(); i++) {
            texts.put(List.of("shape", "readings").get(i), operands.get(i));
        }
        Predicate<Option> offered = takes.or(option -> option.topic() == Topic.OUTPUT);
        return NamedTexts.read(command, offered, texts, Asking.VOCABULARY, Naming.OPTIONS);
    }

    private boolean isJson() {
        return format.startsWith("json");
    }

    private boolean usesUsUnits() {
        return "us".equals(texts.get("units"));
    }

    private Ending tell(@Nullable Limit limit) {
        if (limit == null) {
            return Ending.ANSWERED;
        }
        tell(limit.message());
        return Ending.NO_ANSWER;
    }

    private void tell(Warning warning) {
        remarks.append("Warning: ");
        tell(warning.message());
    }

    private void tell(Text remark) {
        remarks.append(remark.render(style)).append('\n');
    }

    private Answer end(Ending ending, String out) {
        // The notes on tables are to be had only as the warnings of a response.
        Response empty = Response.failed(new Failure("", "", Text.of("")));
        tables.withNotes(empty).warnings().forEach(note -> tell(note.message()));
        return new Answer(ending, out, remarks.toString());
    }
}
