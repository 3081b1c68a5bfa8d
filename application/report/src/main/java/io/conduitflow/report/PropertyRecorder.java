package io.conduitflow.report;

import io.conduitflow.report.steps.StepRecorder;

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

    /** Adds a step unless an earlier one has its result. */
    void stepOnce(Property property, String template, double value) {
        if (!holds(property.symbol(), value)) {
            step(property, template, value);
        }
    }
}
