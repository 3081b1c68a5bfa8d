package io.conduitflow.testkit;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Measure;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Draws sets of values that a plugin accepts, for each way of choosing the required ones among those it declares. */
final class Samples {
    private static final int MOST_CHOICES = 24;
    private static final int PER_CHOICE = 6;

    /** Many draws are allowed, since a plugin refuses most random values that must agree with each other. */
    private static final int MOST_DRAWS = 2000;

    private static final MathContext FIGURES = new MathContext(3);

    private final SplittableRandom random = new SplittableRandom(1);
    private final List<Parameter> declared;

    private Samples(List<Parameter> declared) {
        this.declared = declared;
    }

    /** Returns what a plugin makes of the author's samples and of drawn ones, which between them use every name. */
    static <T> List<T> of(
            List<Parameter> declared,
            int required,
            List<Map<String, Double>> given,
            BiFunction<Map<String, Double>, Text, T> create) {
        Samples samples = new Samples(declared);
        Map<Map<String, Double>, T> made = new LinkedHashMap<>();
        for (Map<String, Double> values : given) {
            Map<String, Double> named = new LinkedHashMap<>();
            values.forEach((name, value) ->
                    named.put(Arguments.named("it", declared, name).name(), value));
            made.put(named, create.apply(named, label(declared, named)));
        }
        for (List<Parameter> choice : choices(declared, required)) {
            samples.draw(choice, create, made);
        }
        List<Parameter> unused = declared.stream()
                .filter(each -> made.keySet().stream().noneMatch(values -> values.containsKey(each.name())))
                .toList();
        if (made.isEmpty() || (required > 0 && !unused.isEmpty())) {
            throw new Breach("refuses-every-value", unused);
        }
        return List.copyOf(made.values());
    }

    static Text label(List<Parameter> declared, Map<String, Double> values) {
        List<Text> each = declared.stream()
                .filter(parameter -> values.containsKey(parameter.name()))
                .map(parameter -> Text.of("{0} {1}").with(parameter, measure(parameter, values)))
                .toList();
        return each.isEmpty()
                ? Text.of("no parameter", "aucun paramètre")
                : Text.of("{0}").with(each);
    }

    private static Measure measure(Parameter parameter, Map<String, Double> values) {
        return parameter.quantity().of(Objects.requireNonNull(values.get(parameter.name())));
    }

    static Map<String, Double> with(Map<String, Double> values, String name, double value) {
        Map<String, Double> changed = new LinkedHashMap<>(values);
        changed.put(name, value);
        return changed;
    }

    static List<List<Parameter>> choices(List<Parameter> declared, int count) {
        if (count == 0) {
            return List.of(List.of());
        }
        List<List<Parameter>> choices = new ArrayList<>();
        for (int i = 0; i + count <= declared.size() && choices.size() < MOST_CHOICES; i++) {
            for (List<Parameter> rest : choices(declared.subList(i + 1, declared.size()), count - 1)) {
                choices.add(
                        Stream.concat(Stream.of(declared.get(i)), rest.stream()).toList());
            }
        }
        return choices;
    }

    private <T> void draw(
            List<Parameter> choice, BiFunction<Map<String, Double>, Text, T> create, Map<Map<String, Double>, T> made) {
        int wanted = made.size() + PER_CHOICE;
        for (int i = 0; i < (choice.isEmpty() ? 1 : MOST_DRAWS) && made.size() < wanted; i++) {
            Map<String, Double> values = new LinkedHashMap<>();
            for (Parameter parameter : choice) {
                values.put(parameter.name(), draw(parameter, Math.pow(100, (double) i / MOST_DRAWS)));
            }
            unlessRefused(() -> create.apply(values, label(declared, values)))
                    .ifPresent(accepted -> made.putIfAbsent(values, accepted));
        }
    }

    /** Returns what a plugin creates, or empty where it rightly refuses to. */
    static <T> Optional<T> unlessRefused(Supplier<T> creation) {
        try {
            return Optional.of(creation.get());
        } catch (InvalidInputException refused) {
            return Optional.empty();
        }
    }

    /** Draws a usual value, or one from a wider span once the usual ones have been refused. */
    private double draw(Parameter parameter, double widening) {
        Range range = parameter.range();
        if (range.contains(range.lower()) && random.nextInt(8) == 0) {
            return range.lower();
        }
        Range usual = usual(parameter.quantity());
        double value =
                Math.exp(random.nextDouble(Math.log(usual.lower() / widening), Math.log(usual.upper() * widening)));
        value = range.contains(-value) && random.nextInt(3) == 0 ? -value : value;
        if (Double.isFinite(range.upper() - range.lower()) && !range.contains(value)) {
            value = range.lower() + random.nextDouble() * (range.upper() - range.lower());
        } else if (!range.contains(value)) {
            value = Double.isFinite(range.lower()) ? range.lower() + Math.abs(value) : range.upper() - Math.abs(value);
        }
        double rounded = BigDecimal.valueOf(value).round(FIGURES).doubleValue();
        return range.contains(rounded) ? rounded : value;
    }

    private static Range usual(Quantity quantity) {
        return switch (quantity) {
            case ROUGHNESS -> Range.between(1e-6, 1e-2);
            case MANNING -> Range.between(0.011, 0.04);
            case STRICKLER, CHEZY -> Range.between(25, 90);
            case ANGLE -> Range.between(0.2, 1.4);
            default -> Range.between(0.3, 3);
        };
    }
}
