package io.conduitflow.questions;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Limit;
import io.conduitflow.core.NoAnswerException;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.questions.Transcript.Ending;
import io.conduitflow.questions.answer.Answer;
import io.conduitflow.questions.answer.Pictures;
import io.conduitflow.questions.form.ShapeExamples;
import io.conduitflow.questions.json.ResponseJson;
import io.conduitflow.questions.kind.Questions;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Topic;
import io.conduitflow.questions.plan.Drawing;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Sources;
import io.conduitflow.questions.plan.TablePlan;
import io.conduitflow.questions.request.NamedTexts;
import io.conduitflow.questions.request.Naming;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.result.Failure;
import io.conduitflow.questions.result.Response;
import io.conduitflow.questions.table.SolvedTable;
import io.conduitflow.questions.table.TableFormat;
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

    public static Transcript ask(String line) {
        return askIn(Path.of(""), line);
    }

    /** Answers a line whose files are in a folder. */
    public static Transcript askIn(Path folder, String line) {
        return new FrontEnd(line, name -> new ByteArrayInputStream(Files.readAllBytes(folder.resolve(name)))).answer();
    }

    /** Answers a line that names a table as {@code -}. */
    public static Transcript askOf(String line, String table) {
        return new FrontEnd(line, Asking.files(Map.of("-", table), new ArrayList<>())).answer();
    }

    /** Answers a question, written with its options, for each row of a table. */
    public static Transcript batch(String line, String table) {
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

    private Transcript answer() {
        String command = operands.remove(0);
        try {
            return switch (command) {
                case "batch" -> table(Questions.among(Questions.forTables(), operands.remove(0), Text.of("not {0}")));
                case "plot" -> picture(operands.remove(0));
                default -> single(Questions.named(command));
            };
        } catch (InvalidInputException refusal) {
            tell(refusal.text());
            return end(
                    Ending.REFUSED,
                    isJson()
                            ? ResponseJson.document(
                                    Response.failed(Failure.of(refusal)), null, style, format.equals("json"))
                            : "");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private Transcript single(Question question) {
        Answer answer = Answer.of(question, request(question.id(), question::takes), Sources.of(tables));
        Ending ending = tell(answer.response().limit());
        if (isJson()) {
            return end(ending, answer.json(style, format.equals("json")));
        }
        answer.response().warnings().forEach(this::tell);
        if (!answer.hasResults()) {
            return end(ending, "");
        }
        return end(
                ending,
                switch (format) {
                    case "html" -> answer.html(style, "Conduit", "conduit", "");
                    case "csv" -> answer.csv();
                    default -> answer.text(style);
                });
    }

    private Transcript table(Question question) throws IOException {
        String name = operands.remove(operands.size() - 1);
        Request request = request(question.id(), option -> true);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        List<Text> failures = new ArrayList<>();
        try (TablePlan plan = new TablePlan(question, request, Sources.of(tables), name)) {
            plan.requireSolvable();
            SolvedTable solved = new SolvedTable(
                    plan, request.signature(), isJson() ? TableFormat.JSON_LINES : TableFormat.CSV, style);
            solved.write(out, body -> {
                SolvedTable.LineWriter lines = solved.lineWriter();
                Row row = plan.table().cursor();
                while (plan.table().advance(row)) {
                    Text failure = lines.solve(row, text -> text.drainTo(body)).whyNot();
                    if (failure != null) {
                        failures.add(failure);
                    }
                }
                lines.text().drainTo(body);
            });
        }
        failures.forEach(this::tell);
        return end(failures.isEmpty() ? Ending.ANSWERED : Ending.NO_ANSWER, out.toString(StandardCharsets.UTF_8));
    }

    private Transcript picture(String kind) {
        Question swept = kind.equals("sweep") ? Questions.named(operands.remove(0)) : null;
        Drawing drawing = Pictures.drawing(swept, request("plot", Pictures::takes), Sources.of(tables));
        try {
            String svg = Pictures.named(kind).svg(drawing, style);
            drawing.remarks().warnings().forEach(this::tell);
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

    private Transcript end(Ending ending, String out) {
        // The notes on tables are to be had only as the warnings of a response.
        Response empty = Response.failed(new Failure("", "", Text.of("")));
        tables.withNotes(empty).warnings().forEach(note -> tell(note.message()));
        return new Transcript(ending, out, remarks.toString());
    }
}
