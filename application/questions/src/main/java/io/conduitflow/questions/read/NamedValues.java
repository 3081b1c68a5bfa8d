package io.conduitflow.questions.read;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Plugin;
import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.plan.Input;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Signature;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Some of a shape's dimensions or of a law's parameters. */
record NamedValues(List<Input> inputs) {
    /** Claims the explicit values, and a table's defaults too unless the explicit ones are as many as are needed. */
    static NamedValues claim(Planner planner, Plugin owner, List<Parameter> declared, int needed) {
        List<Option> options = planner.vocabulary().optionsOf(owner);
        int explicit = 0;
        for (Option option : options) {
            explicit += planner.given().isExplicit(option) ? 1 : 0;
        }
        List<Input> inputs = new ArrayList<>();
        for (int i = 0; i < options.size(); i++) {
            Option option = options.get(i);
            if (explicit >= needed ? planner.given().isExplicit(option) : planner.has(option)) {
                inputs.add(planner.number(option, declared.get(i)));
            }
        }
        return new NamedValues(List.copyOf(inputs));
    }

    /** Returns the first explicit dimension of another shape, or parameter of another law; null if there is none. */
    static @Nullable Option stray(Signature given, Option.Owner kind, List<Option> own) {
        for (Option option : given.vocabulary().optionsOf(kind)) {
            if (given.isExplicit(option) && !own.contains(option)) {
                return option;
            }
        }
        return null;
    }

    int size() {
        return inputs.size();
    }

    List<Option> options() {
        List<Option> options = new ArrayList<>();
        for (Input input : inputs) {
            options.add(input.option());
        }
        return options;
    }

    Map<String, Double> in(Numbers numbers) {
        if (size() < 2) {
            return size() == 0
                    ? Map.of()
                    : Map.of(inputs.get(0).option().name(), inputs.get(0).in(numbers));
        }
        Map<String, Double> values = new LinkedHashMap<>();
        for (Input input : inputs) {
            values.put(input.option().name(), input.in(numbers));
        }
        return values;
    }

    /** Returns the refusal of too few or too many values, by the names under which the user gives them. */
    InvalidInputException wrongCount(Signature given, String owner, List<Option> own, int needed) {
        List<Option> present = options();
        if (present.size() > needed) {
            return present.get(needed)
                    .refusal(Text.of("{0} takes only {1} of {2}", "{0} n’admet que {1} des valeurs {2}")
                            .with(owner, needed, given.names(present)));
        }
        List<Option> absent = new ArrayList<>(own);
        absent.removeAll(present);
        Text message = needed == own.size()
                ? Text.of("{0} needs {2}", "pour {0}, il faut {2}")
                : present.isEmpty()
                        ? Text.of("{0} needs {1} of {2}", "pour {0}, il faut {1} des valeurs {2}")
                        : Text.of("{0} needs {1} more of {2}", "pour {0}, il manque encore {1} des valeurs {2}");
        return absent.get(0).refusal(message.with(owner, needed - present.size(), given.names(absent)));
    }
}
