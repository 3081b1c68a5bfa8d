package io.conduitflow.questions.picture;

import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Method;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.Style;
import io.conduitflow.report.text.Labels;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** What all the results of a sweep or a calibration share, in words. */
public final class SharedData {
    private static final List<Option> WORDS = List.of(
            Options.MATERIAL,
            Options.SHEET,
            Options.CROSS_SECTION,
            Options.BANKS,
            Options.LEFT_PLAIN,
            Options.RIGHT_PLAIN);

    /** Where an option's caption tells what to type, and so does not suit a list of data. */
    private static final Map<Option, Text> LABELS = Map.of(
            Options.REACHES, Text.of("reaches", "tronçons"),
            Options.BANKS, Text.of("banks", "berges"),
            Options.LEFT_PLAIN, Text.of("left plain", "lit majeur gauche"),
            Options.RIGHT_PLAIN, Text.of("right plain", "lit majeur droit"),
            Options.POINTS, Text.of("points"));

    /** Names that speak for themselves, such as a shape's. */
    private final List<Given> titles = new ArrayList<>();

    private final List<Given> values = new ArrayList<>();

    private record Given(Text label, Object value) {}

    public SharedData(Request request, List<Result> results) {
        List<Text> methods = results.stream()
                .map(Result::solution)
                .filter(Objects::nonNull)
                .flatMap(solution -> solution.method().map(Method::title).stream())
                .distinct()
                .toList();
        results.stream()
                .map(Result::shape)
                .filter(Objects::nonNull)
                .map(Shape::title)
                .findFirst()
                .ifPresent(title -> titles.add(new Given(Labels.SHAPE, title)));
        results.stream()
                .filter(result -> result.has(Fields.LAW))
                .findFirst()
                .ifPresent(result -> titles.add(new Given(Labels.LAW, result.label(Fields.LAW))));
        if (methods.size() == 1 && request.signature().has(Options.METHOD)) {
            titles.add(new Given(Labels.METHOD, methods.get(0)));
        }
        for (Option option : request.vocabulary().options()) {
            String word = request.signature().word(option);
            if (word != null && option.kind() == Option.Kind.NUMBER) {
                values.add(new Given(
                        option.parameter().label(),
                        Text.of(word, word.equals(Options.NORMAL) ? "normale" : "critique")));
            } else if (request.signature().isExplicit(option) && option.kind() == Option.Kind.NUMBER) {
                values.add(new Given(
                        option.parameter().label(),
                        option.quantity().of(request.numbers().get(option))));
            } else if (word != null && (option.namesTable() || WORDS.contains(option))) {
                values.add(new Given(LABELS.getOrDefault(option, option.caption()), word));
            }
        }
    }

    /** Returns phrases such as "circular pipe" and "flow 0.4 m³/s". */
    List<Text> phrases() {
        List<Text> phrases = new ArrayList<>();
        titles.forEach(given -> phrases.add(Text.of("{0}").with(given.value())));
        values.forEach(given -> phrases.add(Text.of("{0} {1}").with(given.label(), given.value())));
        return phrases;
    }

    /** Returns a name and a value for each. */
    public List<List<String>> rows(Style style) {
        List<Given> all = new ArrayList<>(titles);
        all.addAll(values);
        return all.stream()
                .map(given -> List.of(
                        style.heading(given.label()),
                        Text.of("{0}").with(given.value()).render(style)))
                .toList();
    }
}
