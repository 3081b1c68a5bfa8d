package io.conduitflow.web.route;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.answer.Answer;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Sources;
import io.conduitflow.questions.request.NamedTexts;
import io.conduitflow.questions.request.Naming;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.request.TableSetting;
import io.conduitflow.questions.result.Layout;
import io.conduitflow.questions.result.Response;
import io.conduitflow.questions.text.ShellLine;
import io.conduitflow.web.http.Call;
import io.conduitflow.web.http.Refusal;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A question as a call puts it: its options, and the tables that they may name. */
final class Asked {
    /** The steps of one result take about ten kilobytes, and a reply is held whole. */
    private static final int MOST_EXPLAINED = 200;

    private static final int MOST_LINES = 10_000;

    private final Question question;
    private final Vocabulary vocabulary;
    private final Map<String, String> texts = new LinkedHashMap<>();
    private final SentTables tables = new SentTables();

    Asked(Question question, Call call, Vocabulary vocabulary) {
        this.question = question;
        this.vocabulary = vocabulary;
        call.texts().forEach((key, text) -> {
            if (key.startsWith(SentTables.KEY_PREFIX)) {
                tables.add(
                        key.substring(SentTables.KEY_PREFIX.length()),
                        () -> new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
            } else {
                texts.put(key, text);
            }
        });
    }

    Question question() {
        return question;
    }

    SentTables tables() {
        return tables;
    }

    /** Takes out a text that is for the route, and not for the question. */
    String take(String key, String otherwise) {
        return Objects.requireNonNullElse(texts.remove(key), otherwise);
    }

    /** Reads the options. No question takes one that names a file to write, or a plugin. */
    Request request(Naming naming, Option... further) {
        List<Option> always = Question.join(List.of(Options.LANG, Options.UNITS), List.of(further));
        return NamedTexts.read(
                question.id(), option -> question.takes(option) || always.contains(option), texts, vocabulary, naming);
    }

    Answer answer(Request request) {
        Answer answer = Answer.of(question, request, Sources.of(tables));
        Response response = answer.response();
        if (request.signature().has(Options.EXPLAIN) && response.results().size() > MOST_EXPLAINED) {
            throw Refusal.tooMuchWork(Text.of(
                            "the steps of more than {0} results are asked for",
                            "les étapes de plus de {0} résultats sont demandées")
                    .with(MOST_EXPLAINED));
        }
        Layout layout = response.draft().layout();
        if (layout != null && layout.tables().get(0).rows().size() > MOST_LINES) {
            throw Refusal.tooMuchWork(
                    Text.of("the result has more than {0} lines", "le résultat compte plus de {0} lignes")
                            .with(MOST_LINES));
        }
        return answer;
    }

    /** Returns a refusal of a pasted table as one of the key that names it, since the page shows it beside that field. */
    InvalidInputException byField(InvalidInputException refusal) {
        return texts.entrySet().stream()
                .filter(text ->
                        refusal.parameter().equals("file") && text.getValue().equals(tables.latest()))
                .map(text -> new InvalidInputException(text.getKey(), refusal.text()))
                .findFirst()
                .orElse(refusal);
    }

    /** Returns the command that asks the same, from the request that {@link #request} read. */
    String command(Request request) {
        List<String> words = new ArrayList<>(List.of(question.id()));
        List<Option> operands =
                Question.join(question.takesShapeAsWord() ? List.of(Options.SHAPE) : List.of(), question.operands());
        operands.stream()
                .map(request.signature()::word)
                .filter(Objects::nonNull)
                .forEach(words::add);
        return command(words, operands, request);
    }

    /** Returns some words, followed by every option but those that the words stand for. */
    String command(List<String> words, List<Option> inWords, Request request) {
        List<String> arguments = new ArrayList<>(words);
        texts.forEach((key, text) -> {
            String name = Spelling.canonical(key);
            Option option = Objects.requireNonNull(request.vocabulary().find(name));
            if (inWords.contains(option) || !request.signature().has(option)) {
                return;
            }
            if (option.kind() == Option.Kind.FLAG) {
                arguments.add("--" + name);
                return;
            }
            boolean isRepeated = option.equals(Options.READ_AS)
                    || (Options.TABLE_SETTINGS.contains(option)
                            && !TableSetting.parse(text, request.vocabulary())
                                    .byTable()
                                    .isEmpty());
            for (String value : isRepeated ? text.lines().toList() : List.of(text)) {
                arguments.addAll(
                        value.startsWith("--") ? List.of("--" + name + "=" + value) : List.of("--" + name, value));
            }
        });
        return ShellLine.of(arguments);
    }
}
