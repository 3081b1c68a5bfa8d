package io.conduitflow.questions.picture;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.ResultColumns;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Finds what {@code --results} names for a plot: results by their keys, and steps by their symbols. */
final class PlottedNames {
    private static final Map<String, String> GREEK = Map.of(
            "Λ", "Lambda", "λ", "lambda", "φ", "phi", "ψ", "psi", "β", "beta", "θ", "theta", "ξ", "xi", "ε", "epsilon");

    private PlottedNames() {}

    /** Tells whether a name is no result's, so that the steps have to be worked out. */
    static boolean needSteps(String names, List<Field> results) {
        try {
            ResultColumns.named(results, names);
            return false;
        } catch (InvalidInputException unknown) {
            return true;
        }
    }

    /** Returns the fields in the order of their names, or refuses one with the choices. */
    static List<Field> among(String names, List<Field> results, List<Field> steps) {
        List<Field> fields = new ArrayList<>();
        for (String name : names.split("[,;]", -1)) {
            fields.add(steps.stream()
                    .filter(step -> spelled(step.key()).equals(spelled(name.strip())))
                    .findFirst()
                    .orElseGet(() -> result(name, results, steps)));
        }
        return fields.stream().distinct().toList();
    }

    private static Field result(String name, List<Field> results, List<Field> steps) {
        try {
            return ResultColumns.named(results, name).get(0);
        } catch (InvalidInputException unknown) {
            throw steps.isEmpty()
                    ? unknown
                    : Options.RESULTS.refusal(Text.of("{0}; or a step: {1}", "{0} ; ou une étape du calcul : {1}")
                            .with(unknown.text(), steps.stream().map(Field::key).toList()));
        }
    }

    /** Returns a symbol as any keyboard can type it: Dh0 for Dh₀, and Lambda for Λ. */
    private static String spelled(String symbol) {
        StringBuilder spelled = new StringBuilder();
        for (char letter : Normalizer.normalize(symbol, Normalizer.Form.NFKC).toCharArray()) {
            spelled.append(GREEK.getOrDefault(String.valueOf(letter), String.valueOf(letter)));
        }
        return spelled.toString();
    }
}
