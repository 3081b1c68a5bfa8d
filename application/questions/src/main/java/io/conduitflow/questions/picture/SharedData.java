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
final class SharedData {
    private static final Map<Option, Text> WORDS = Map.of(
            Options.MATERIAL, Text.of("material", "matériau"),
            Options.CATALOGUE, Text.of("catalogue"),
            Options.READINGS, Text.of("readings", "mesures"),
            Options.REACHES, Text.of("reaches", "tronçons"),
            Options.SHEET, Text.of("sheet", "feuille"),
            Options.CROSS_SECTION, Text.of("cross-section", "profil en travers"),
            Options.BANKS, Text.of("banks", "berges"),
            Options.LEFT_PLAIN, Text.of("left plain", "lit majeur gauche"),
            Options.RIGHT_PLAIN, Text.of("right plain", "lit majeur droit"),
            Options.POINTS, Text.of("points"));

    /** Names that speak for themselves, such as a shape's. */
    private final List<Given> titles = new ArrayList<>();

    private final List<Given> values = new ArrayList<>();

    private record Given(Text label, Object value) {}

    SharedData(Request request, List<Result> results) {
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
            } else if (request.signature().has(option) && WORDS.containsKey(option)) {
                values.add(new Given(
                        WORDS.get(option),
                        Objects.requireNonNull(request.signature().word(option))));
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
    List<List<String>> rows(Style style) {
        List<Given> all = new ArrayList<>(titles);
        all.addAll(values);
        return all.stream()
                .map(given -> List.of(
                        style.heading(given.label()),
                        Text.of("{0}").with(given.value()).render(style)))
                .toList();
    }
}
