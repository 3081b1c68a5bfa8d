package io.conduitflow.questions.stage;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.design.InputError;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.result.Field;
import io.conduitflow.units.notation.ParsedQuantity;
import java.util.ArrayList;
import java.util.List;

/**
 * The value of {@code --uncertainty}, such as {@code flow=3%,roughness=0.1mm}.
 *
 * @param options the inputs, in order
 * @param errors the error of each
 * @param fields where a result states the term of each
 */
record ErrorList(List<Option> options, List<InputError> errors, List<Field> fields) {
    static ErrorList parse(String text, Question question, Signature given) {
        List<Option> options = new ArrayList<>();
        List<InputError> errors = new ArrayList<>();
        List<Field> fields = new ArrayList<>();
        for (String item : items(text)) {
            Assignment assignment = Assignment.parse(Options.UNCERTAINTY, item, question, given);
            Option option = assignment.option();
            String size = assignment.value().startsWith("±")
                    ? assignment.value().substring(1).strip()
                    : assignment.value();
            options.add(option);
            InputError error = error(option, size, given.name(Options.UNCERTAINTY) + " " + option.name())
                    .labelled(option.parameter().label());
            errors.add(error);
            Text label = Text.of("  {0}").with(error.describe());
            fields.add(share("from_" + Spelling.key(given.vocabulary().spelling(option)), label));
        }
        return new ErrorList(List.copyOf(options), List.copyOf(errors), List.copyOf(fields));
    }

    /** Declares a relative figure among a result's uncertainties. */
    static Field share(String key, Text label) {
        return Field.number("uncertainty-" + key, Quantity.RATIO, label).keyed("uncertainty", key);
    }

    /** A comma before a digit is a decimal comma. */
    private static List<String> items(String text) {
        List<String> items = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            boolean beforeDigit = i + 1 < text.length() && Character.isDigit(text.charAt(i + 1));
            if (text.charAt(i) == ';' || (text.charAt(i) == ',' && !beforeDigit)) {
                items.add(text.substring(start, i));
                start = i + 1;
            }
        }
        items.add(text.substring(start));
        return items;
    }

    private static InputError error(Option option, String size, String name) {
        if (size.endsWith("%")) {
            return InputError.relative(
                    option.name(), ParsedQuantity.of(name, size, Quantity.RATIO).value());
        }
        Quantity quantity = option.quantity();
        ParsedQuantity reading = ParsedQuantity.of(name, size, quantity);
        if (quantity == Quantity.SIDE_SLOPE && reading.hasUnit()) {
            throw Options.UNCERTAINTY.refusal(Text.of(
                            "{0}: give the error of a side slope as a percentage or a bare number",
                            "{0} : donnez l’erreur sur un fruit en pourcentage ou par un nombre seul")
                    .with(name));
        }
        // A difference of temperatures does not start from its scale's zero.
        double zero = quantity == Quantity.TEMPERATURE
                ? ParsedQuantity.of(name, "0" + unitOf(size), quantity).value()
                : 0;
        return InputError.absolute(option.name(), quantity.of(reading.value() - zero));
    }

    private static String unitOf(String size) {
        int end = size.length();
        while (end > 0 && !Character.isDigit(size.charAt(end - 1))) {
            end--;
        }
        return size.substring(end);
    }
}
