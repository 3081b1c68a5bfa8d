package io.conduitflow.questions;

import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.questions.kind.Questions;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.questions.plan.Plan;
import io.conduitflow.questions.plan.Sources;
import io.conduitflow.questions.plan.TablePlan;
import io.conduitflow.questions.request.Naming;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.result.Response;
import io.conduitflow.tables.Row;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Requests and tables for tests, written as {@code name=value} words. */
public final class Asking {
    public static final Vocabulary VOCABULARY = Vocabulary.of(Plugins.installed());

    private Asking() {}

    public static Map<String, String> texts(String words) {
        Map<String, String> texts = new LinkedHashMap<>();
        for (String word : words.split(" ")) {
            if (!word.isEmpty()) {
                texts.put(word.substring(0, word.indexOf('=')), word.substring(word.indexOf('=') + 1));
            }
        }
        return texts;
    }

    public static Request request(String words) {
        Request request = Request.empty(VOCABULARY, Naming.OPTIONS);
        for (Map.Entry<String, String> text : texts(words).entrySet()) {
            request = request.with(option(text.getKey()), text.getValue());
        }
        return request;
    }

    public static Option option(String name) {
        return Objects.requireNonNull(VOCABULARY.find(name), name);
    }

    /** Returns a source of some files by name, which lists each name that it opens. */
    public static FileSource files(Map<String, String> contents, List<String> opened) {
        return name -> {
            if (!contents.containsKey(name)) {
                throw new NoSuchFileException(name);
            }
            opened.add(name);
            return new ByteArrayInputStream(contents.get(name).getBytes(StandardCharsets.UTF_8));
        };
    }

    public static Sources sources(Map<String, String> contents, List<String> opened) {
        return Sources.of(new StreamTables(files(contents, opened)));
    }

    public static Response answer(String question, String words) {
        return Plan.answer(Questions.named(question), request(words), sources(Map.of(), new ArrayList<>()));
    }

    /** Answers each row of a table, written with a slash between its lines. */
    public static List<Response> rows(String question, String options, String table) {
        return rows(question, options, sources(Map.of("rows.csv", table.replace(" / ", "\n")), new ArrayList<>()));
    }

    /** Answers each row of the table {@code rows.csv} among some sources. */
    public static List<Response> rows(String question, String options, Sources sources) {
        List<Response> responses = new ArrayList<>();
        try (TablePlan plan = new TablePlan(Questions.named(question), request(options), sources, "rows.csv")) {
            TablePlan.RowSolver solver = plan.solver();
            Row row = plan.table().cursor();
            while (plan.table().advance(row)) {
                responses.add(solver.solve(row));
            }
        }
        return responses;
    }

    /** Manning's formula for a full pipe. */
    public static double fullFlow(double diameter, double gradient, double n) {
        return Math.PI * diameter * diameter / 4 * Math.pow(diameter / 4, 2.0 / 3) * Math.sqrt(gradient) / n;
    }
}
