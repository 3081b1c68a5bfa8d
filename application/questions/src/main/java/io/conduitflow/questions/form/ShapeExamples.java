package io.conduitflow.questions.form;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.SurveyedShape;
import io.conduitflow.core.plugin.PluginException;
import io.conduitflow.questions.kind.Questions;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.questions.plan.Plan;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Sources;
import io.conduitflow.questions.plan.TableSource;
import io.conduitflow.questions.request.Naming;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.Property;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.units.number.DoublePrinter;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Makes up worked examples for any shape, a plugin's too, and keeps only those that it has seen answered. */
public final class ShapeExamples {
    private static final double[] TRIALS = {1.2, 2, 0.8, 0.5, 1, 0.2, 3, 0.05, 10};
    private static final int MOST_TRIALS = 10_000;
    private static final String OUTLINE = "0,3 1,1.5 3,1.4 3.5,0 4.5,0 5.5,3";
    private static final String GRADIENT = "0.5%";
    private static final String ROUGHNESS = "1mm";

    /** Dimensions, in a shape's own order, where the first trial values that it takes would not look like it. */
    private static final Map<String, List<Double>> TYPICAL = Map.of(
            "circular-silted", List.of(1.2, 0.2),
            "elliptical", List.of(1.5, 1.0),
            "ovoid-custom", List.of(1.0, 1.75, 0.2),
            "pipe-arch", List.of(1.86, 1.14, 2.67, 0.38),
            "rectangular", List.of(2.0, 1.2),
            "rectangular-haunched", List.of(2.0, 1.5, 0.3),
            "trapezoidal-channel", List.of(1.2, 1.0),
            "asymmetric-channel", List.of(1.2, 1.5, 0.25));

    private final Shape shape;
    private final Vocabulary vocabulary;

    /** The texts of a part-full section with its wall, gradient and flow; empty if none was found. */
    private final Map<String, String> flowing = new LinkedHashMap<>();

    private final @Nullable Result state;

    public ShapeExamples(Shape shape, Vocabulary vocabulary) {
        this.shape = shape;
        this.vocabulary = vocabulary.choosing(shape.id(), null);
        Map<String, String> given = dimensions();
        if (given != null) {
            flowing.putAll(given);
            boolean closed = answer(Questions.named("section"), given) != null;
            flowing.putAll(closed ? Map.of("fill", "70%") : Map.of("depth", "0.4m"));
            flowing.put("gradient", GRADIENT);
            flowing.put("roughness", ROUGHNESS);
        }
        state = given == null ? null : answer(Questions.named("flow"), flowing);
        if (state != null) {
            flowing.put("flow", rounded(state.number(Fields.of(Property.FLOW)), "m3/s"));
        }
    }

    /** Returns the section that the examples describe, or null if the shape has none. */
    public @Nullable Section section() {
        return state == null ? null : state.requireState().section();
    }

    /** Returns every value that the examples draw on, by the names of options. */
    public Map<String, String> values() {
        return new LinkedHashMap<>(flowing);
    }

    /** Returns a line without the leading {@code conduit}, or null if the question does not suit the shape. */
    public @Nullable String line(Question question) {
        Map<String, String> asked = values(question);
        return asked == null ? null : typed(question, asked);
    }

    /** Returns the values that a question needs, or null if it does not suit the shape. */
    public @Nullable Map<String, String> values(Question question) {
        if (state == null) {
            return null;
        }
        Map<String, String> known = values();
        if (question.takes(Options.KEEP_PROPORTIONS) && !shape.dimensions().isEmpty()) {
            known.remove(shape.dimensions().get(0).name());
        }
        if (question.takes(Options.DOWNSTREAM_DEPTH)) {
            known.putAll(backwater(state.requireState()));
        } else if (question.takes(Options.DEPTH) && !question.takes(Options.FILL)) {
            known.putAll(shooting(state.requireState()));
        }
        Map<String, String> asked = new LinkedHashMap<>();
        for (Map.Entry<String, String> value : known.entrySet()) {
            boolean sought = !question.takes(Options.MATERIAL) && value.getKey().equals("roughness");
            Option option = vocabulary.find(value.getKey());
            if (option != null && question.takes(option) && !sought) {
                asked.put(value.getKey(), value.getValue());
            }
        }
        return answer(question, asked) == null ? null : asked;
    }

    /** Returns a mild reach with about the same normal depth, whose water is held up at its end. */
    private static Map<String, String> backwater(FlowState uniform) {
        return new TreeMap<>(Map.of(
                "gradient",
                "0.1%",
                "flow",
                rounded(0.44 * uniform.flow(), "m3/s"),
                "length",
                "600m",
                "downstream-depth",
                rounded(1.35 * uniform.depth(), "m")));
    }

    /** Returns a supercritical depth, from which a jump can start. */
    private static Map<String, String> shooting(FlowState uniform) {
        List<Double> critical = uniform.criticalDepths();
        return critical.isEmpty() ? Map.of() : Map.of("depth", rounded(0.7 * critical.get(0), "m"));
    }

    private static String rounded(double value, String unit) {
        return BigDecimal.valueOf(value)
                        .round(new MathContext(2))
                        .stripTrailingZeros()
                        .toPlainString()
                + unit;
    }

    /** Counts through the trial values until the shape takes a set of them. */
    private @Nullable Map<String, String> dimensions() {
        if (shape instanceof SurveyedShape) {
            return Map.of("points", OUTLINE);
        }
        List<Double> typical = TYPICAL.getOrDefault(shape.id(), List.of());
        for (int trial = 0; trial < MOST_TRIALS; trial++) {
            Map<String, String> given = new LinkedHashMap<>();
            int digits = trial;
            for (Parameter dimension : shape.dimensions().subList(0, shape.requiredDimensions())) {
                double value = trial == 0 && given.size() < typical.size()
                        ? typical.get(given.size())
                        : TRIALS[(digits + given.size()) % TRIALS.length];
                double inRange = dimension.accepts(value)
                        ? value
                        : (dimension.range().lower() + dimension.range().upper()) / 2;
                String number = DoublePrinter.toString(Double.isFinite(inRange) ? inRange : value);
                given.put(dimension.name(), dimension.quantity() == Quantity.LENGTH ? number + "m" : number);
                digits /= TRIALS.length;
            }
            Map<String, String> wet = new LinkedHashMap<>(given);
            wet.put("depth", "1mm");
            if (answer(Questions.named("section"), wet) != null) {
                return given;
            }
        }
        return null;
    }

    private @Nullable Result answer(Question question, Map<String, String> values) {
        try {
            Request request = Request.empty(vocabulary, Naming.OPTIONS).with(Options.SHAPE, shape.id());
            for (Map.Entry<String, String> value : values.entrySet()) {
                Option option = vocabulary.find(value.getKey());
                if (option == null) {
                    return null;
                }
                request = request.with(option, value.getValue());
            }
            List<Result> results =
                    Plan.answer(question, request, Sources.of(TableSource.NONE)).results();
            return results.isEmpty() ? null : results.get(0);
        } catch (InvalidInputException | PluginException unsuitable) {
            return null;
        }
    }

    private String typed(Question question, Map<String, String> values) {
        StringBuilder line = new StringBuilder(question.id() + " " + shape.id());
        for (Map.Entry<String, String> value : values.entrySet()) {
            String text = value.getValue();
            line.append(" --")
                    .append(value.getKey())
                    .append(' ')
                    .append(text.indexOf(' ') < 0 ? text : '"' + text + '"');
        }
        return line.toString();
    }
}
