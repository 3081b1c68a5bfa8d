package io.conduitflow.questions;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.plugin.PluginException;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.questions.answer.Answer;
import io.conduitflow.questions.kind.Questions;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.questions.plan.Plan;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Sources;
import io.conduitflow.questions.request.NamedTexts;
import io.conduitflow.questions.request.Naming;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.result.Failure;
import io.conduitflow.questions.result.Response;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Answers the command's questions from named texts, by the same rules and with the same results. Immutable and
 * thread-safe; create it once and keep it.
 *
 * <pre>{@code
 * Reply reply = Calculator.of(Plugins.installed()).ask("size", Map.of(
 *         "shape", "circular", "flow", "400 L/s", "gradient", "0.9%", "roughness", "0.75 mm"));
 * Measure diameter = reply.solutions().get(0).measure("diameter").orElseThrow();
 * }</pre>
 */
public final class Calculator {
    private final Vocabulary vocabulary;
    private final FileSource files;

    private Calculator(Vocabulary vocabulary, FileSource files) {
        this.vocabulary = vocabulary;
        this.files = files;
    }

    /** Returns a calculator for some shapes, laws and methods. It opens no file, whatever a text names. */
    public static Calculator of(Plugins plugins) {
        return new Calculator(Vocabulary.of(plugins), name -> {
            throw new NoSuchFileException(name);
        });
    }

    /** Returns this calculator with a way to open the tables that {@code points}, {@code reaches} and the like name. */
    public Calculator withFiles(FileSource source) {
        return new Calculator(vocabulary, source);
    }

    /** Returns the names of the questions, such as {@code size}, {@code depth} and {@code calibrate}. */
    public List<String> questions() {
        return Questions.all().stream().map(Question::id).toList();
    }

    /**
     * Asks a question. A sound one that has no answer gives a reply with a {@linkplain Reply#limit limit}.
     *
     * @param question the name of the command
     * @param texts the options' values as a person types them, keyed as columns are: {@code top_width}. A flag is
     *     {@code yes} or {@code no}.
     * @throws InvalidInputException whose parameter is the key at fault, if a value is unknown, missing or wrong,
     *     contradicts another or would be ignored
     * @throws PluginException if a plugin fails in use
     */
    public Reply ask(String question, Map<String, String> texts) {
        try {
            Question asked = Questions.named(question);
            Request request = NamedTexts.read(asked.id(), asked::takes, new TreeMap<>(texts), vocabulary, Naming.KEYS);
            StreamTables tables = new StreamTables(files);
            Response response = Plan.answer(asked, request, Sources.of(tables));
            return new Reply(new Answer(asked, request, tables.withNotes(response)));
        } catch (InvalidInputException refusal) {
            throw new InvalidInputException(Failure.of(refusal).parameter(), refusal.text());
        }
    }
}
