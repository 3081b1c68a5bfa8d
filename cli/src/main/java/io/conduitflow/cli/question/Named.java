package io.conduitflow.cli.question;

import io.conduitflow.cli.input.Inputs;
import io.conduitflow.cli.input.Option;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers the values of a shape's dimensions or a law's parameters. */
final class Named {
    private Named() {}

    /** Returns the explicit values, and a table's defaults too unless the explicit ones are as many as are needed. */
    static Map<String, Double> values(Inputs inputs, List<Option> options, int needed) {
        int explicit = 0;
        for (int i = 0; i < options.size(); i++) {
            explicit += inputs.isExplicit(options.get(i)) ? 1 : 0;
        }
        Map<String, Double> values = Map.of();
        for (int i = 0; i < options.size(); i++) {
            Option option = options.get(i);
            if (explicit >= needed ? inputs.isExplicit(option) : inputs.has(option)) {
                values = with(values, option.name(), inputs.number(option));
            }
        }
        return values;
    }

    private static Map<String, Double> with(Map<String, Double> values, String name, double value) {
        if (values.isEmpty()) {
            return Map.of(name, value);
        }
        Map<String, Double> more = new LinkedHashMap<>(values);
        more.put(name, value);
        return more;
    }

    /** Returns the first explicit option among candidates that is not among the allowed, or null. */
    static @Nullable Option stray(Inputs inputs, List<Option> candidates, List<Option> allowed) {
        for (int i = 0; i < candidates.size(); i++) {
            Option option = candidates.get(i);
            if (inputs.isExplicit(option) && !allowed.contains(option)) {
                return option;
            }
        }
        return null;
    }
}
