package io.conduitflow.report;

import io.conduitflow.core.Measure;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.report.shared.Conduit;
import io.conduitflow.report.wording.Digits;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.units.notation.TextUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

/** The short phrases that several pictures share. */
final class Captions {
    private Captions() {}

    /** Returns "Q = 0.4 m³/s", with spaces at which no line breaks. */
    static String equation(String symbol, Measure value, Style style) {
        return (symbol + " = " + style.format(value)).replace(' ', '\u00a0');
    }

    /** Returns "Q = 0.4 m³/s, V = 2.013 m/s" for those of some properties that a state has. */
    static String values(FlowState state, Style style, Property... properties) {
        List<String> parts = new ArrayList<>();
        for (Property property : properties) {
            property.in(state)
                    .ifPresent(value -> parts.add(
                            equation(property.symbol(), property.quantity().of(value), style)));
        }
        return list(parts, style);
    }

    /** Returns "diameter 503.0 mm" for each declared parameter that has a value. */
    static List<String> named(List<Parameter> declared, Map<String, Double> values, Style style) {
        return Datum.each(declared, values).stream()
                .map(datum ->
                        datum.label().render(style) + " " + datum.value(style).replace(' ', '\u00a0'))
                .toList();
    }

    /** Returns the name of a shape, and then its dimensions. */
    static List<String> conduit(Conduit conduit, Style style) {
        List<String> parts = new ArrayList<>(List.of(conduit.shape().title().render(style)));
        parts.addAll(named(conduit.shape().dimensions(), conduit.dimensions(), style));
        return parts;
    }

    /** Returns the greatest dimension in m, whose unit suits them all; zero if there is none. */
    static double longest(Conduit conduit) {
        return conduit.shape().dimensions().stream()
                .filter(dimension -> dimension.quantity() == Quantity.LENGTH)
                .map(dimension -> conduit.dimensions().getOrDefault(dimension.name(), 0.0))
                .reduce(0.0, Math::max);
    }

    /** Joins with semicolons in French, whose numbers hold commas. */
    static String list(List<String> parts, Style style) {
        return String.join(Text.of(", ", "\u00a0; ").render(style), parts);
    }

    /** Returns "label: details", with French spacing. */
    static String labelled(Text label, String details, Style style) {
        return style.heading(Text.of("{0}: {1}", "{0}\u00a0: {1}").with(label, details));
    }

    /** Returns the name of an axis, "Depth h (mm)". */
    static String axis(Property property, TextUnit unit, Style style) {
        return axis(Text.of("{0} {1}").with(property.label(), property.symbol()), unit, style);
    }

    static String axis(Text name, TextUnit unit, Style style) {
        return style.heading(name) + " (" + unit.symbol() + ")";
    }

    static DoubleFunction<String> ticks(Style style) {
        return value -> style.localised(Digits.trimmed(value, 6)).replace('-', '−');
    }
}
