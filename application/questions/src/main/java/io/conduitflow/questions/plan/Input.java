package io.conduitflow.questions.plan;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.request.Numbers;
import org.jspecify.annotations.Nullable;

/** A number that a plan has claimed, and that each run reads within a range. */
public record Input(Option option, Parameter parameter, String name) {
    /** Returns the value, or refuses one out of range under the name that the user gave it. */
    public double in(Numbers numbers) {
        double value = numbers.get(option);
        Text unreadable = Double.isNaN(value) ? numbers.whyUnreadable(option) : null;
        if (unreadable != null) {
            throw option.refusal(unreadable);
        }
        return (parameter.accepts(value)
                        ? parameter
                        : Parameter.of(name, parameter.quantity(), parameter.range(), parameter.help()))
                .require(value);
    }

    public static double orElse(@Nullable Input input, Numbers numbers, double absent) {
        return input == null ? absent : input.in(numbers);
    }
}
