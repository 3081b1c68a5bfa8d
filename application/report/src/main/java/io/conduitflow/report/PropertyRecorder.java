package io.conduitflow.report;

import io.conduitflow.core.Text;
import io.conduitflow.report.steps.StepRecorder;
import java.util.List;

/** A {@link StepRecorder} whose steps may take their symbol, label and unit from a {@link Property}. */
final class PropertyRecorder extends StepRecorder {
    @Override
    public PropertyRecorder given(String symbol, double value) {
        super.given(symbol, value);
        return this;
    }

    double step(Property property, String template, double value) {
        return step(
                property.symbol(),
                property.label(),
                template,
                property.quantity().of(value));
    }

    /** Adds the root of an equation. {0} stands for its name in the label, and for its symbol in the equation. */
    void root(Sought answer, Text label, String equation, String... known) {
        Text written = Text.of(equation).with(answer.symbol());
        equation(answer.symbol(), label.with(answer.label()), written, List.of(known), answer.value());
    }

    /** Adds a step unless an earlier one has its result. */
    void stepOnce(Property property, String template, double value) {
        if (!holds(property.symbol(), value)) {
            step(property, template, value);
        }
    }
}
