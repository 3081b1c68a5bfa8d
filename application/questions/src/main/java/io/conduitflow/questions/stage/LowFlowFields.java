package io.conduitflow.questions.stage;

import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.Property;
import io.conduitflow.report.text.Labels;
import io.conduitflow.solvers.FlowState;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** The state of a selected size at the low flow. Text and tables show only what a designer checks. */
final class LowFlowFields {
    private static final List<Property> CHECKED = List.of(Property.DEPTH, Property.VELOCITY, Property.SHEAR_STRESS);
    private static final Map<Property, Field> OF_STATE = new EnumMap<>(Property.class);
    private static final Field PER_BARREL = unchecked(copy(Fields.FLOW_PER_BARREL));

    static {
        for (Property property : Property.values()) {
            // A critical depth would cost each row a search.
            if (property != Property.CRITICAL_DEPTH) {
                Field field = copy(Fields.of(property));
                OF_STATE.put(property, CHECKED.contains(property) ? field : unchecked(field));
            }
        }
    }

    private LowFlowFields() {}

    private static Field copy(Field field) {
        return Field.number("at-low-flow-" + field.name(), field.quantity(), Labels.AT_LOW_FLOW.with(field.label()))
                .at(Field.Place.DETAILS)
                .keyed(Fields.LOW_FLOW, field.key());
    }

    private static Field unchecked(Field field) {
        return field.at(Field.Place.ASIDE).onRequest();
    }

    static List<Field> all() {
        List<Field> fields = new ArrayList<>(OF_STATE.values());
        fields.add(PER_BARREL);
        return fields;
    }

    /** Returns a result with one barrel's state at its share of a low flow. */
    static Result stating(Result selected, FlowState state, double lowFlow) {
        Result result = lowFlow == state.flow() ? selected : selected.with(PER_BARREL, state.flow());
        for (Map.Entry<Property, Field> each : OF_STATE.entrySet()) {
            OptionalDouble value = each.getKey() == Property.FLOW
                    ? OptionalDouble.of(lowFlow)
                    : each.getKey().in(state);
            if (value.isPresent()) {
                result = result.with(each.getValue(), value.getAsDouble());
            }
        }
        return result;
    }
}
