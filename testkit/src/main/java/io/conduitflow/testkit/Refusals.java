package io.conduitflow.testkit;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Range;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** Tries a shape or a law with the values that users mistype, and those that a search for one of them goes through. */
final class Refusals {
    private static final double[] EXTREMES = {0, -1, 1e-3, 1e3, 1e-12, 1e12, 1e-30, 1e30};

    private Refusals() {}

    static void requireOfBadValues(
            List<Parameter> declared, Map<String, Double> sound, Function<Map<String, Double>, Object> create) {
        for (Parameter parameter : given(declared, sound)) {
            Range range = parameter.range();
            for (double bad : List.of(Double.NaN, Double.POSITIVE_INFINITY, range.lower() - 1, range.upper() + 1)) {
                Map<String, Double> values = Samples.with(sound, parameter.name(), bad);
                if (!range.contains(bad)
                        && Samples.unlessRefused(() -> create.apply(values)).isPresent()) {
                    throw new Breach("accepts-bad-value", parameter, bad);
                }
            }
        }
    }

    /** Runs a test with each value in turn at every extreme that its range allows and the plugin accepts. */
    static <T> void tryExtremes(
            List<Parameter> declared,
            Map<String, Double> sound,
            Function<Map<String, Double>, T> create,
            Consumer<T> test) {
        for (Parameter parameter : given(declared, sound)) {
            for (double extreme : EXTREMES) {
                Map<String, Double> values = Samples.with(sound, parameter.name(), extreme);
                try {
                    Samples.unlessRefused(() -> create.apply(values)).ifPresent(test);
                } catch (RuntimeException thrown) {
                    throw new Breach(
                            "fails-at-extreme", parameter, parameter.quantity().of(extreme), Breach.explain(thrown));
                }
            }
        }
    }

    private static List<Parameter> given(List<Parameter> declared, Map<String, Double> values) {
        return declared.stream().filter(each -> values.containsKey(each.name())).toList();
    }
}
