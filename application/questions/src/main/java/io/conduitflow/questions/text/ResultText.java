package io.conduitflow.questions.text;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Method;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.Property;
import io.conduitflow.report.Style;
import io.conduitflow.report.text.Labels;
import io.conduitflow.report.text.TextTable;
import io.conduitflow.solvers.Solution;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One result as text: the answer, then the rest with each field once. */
final class ResultText {
    private static final List<Property> FIRST = List.of(
            Property.VELOCITY,
            Property.REYNOLDS,
            Property.FRICTION_FACTOR,
            Property.FLOW,
            Property.GRADIENT,
            Property.DEPTH,
            Property.WATER_LEVEL,
            Property.FROUDE,
            Property.CRITICAL_DEPTH,
            Property.SHEAR_STRESS);

    /** A Froude number this near to 1 is critical. */
    private static final double CRITICAL = 5e-4;

    private final Result result;
    private final List<Field> fields;
    private final Style style;
    private final Set<Field> written = new HashSet<>();

    ResultText(Result result, List<Field> fields, Style style) {
        this.result = result;
        this.fields = fields;
        this.style = style;
        if (result.number(Fields.of(Property.WATER_LEVEL)) == result.number(Fields.of(Property.DEPTH))) {
            written.add(Fields.of(Property.WATER_LEVEL));
        }
        if (!(result.number(Fields.of(Property.SURFACE_WIDTH)) > 0)) {
            written.add(Fields.of(Property.SURFACE_WIDTH));
        }
    }

    /** Returns a value as a person reads it, or nothing. A short decimal is padded to four figures only on request. */
    static String value(Result result, Field field, Style style, boolean padded) {
        if (!result.has(field)) {
            return "";
        }
        double number = result.number(field);
        if (field.equals(Fields.of(Property.WATER_LEVEL))) {
            return style.elevation(number);
        }
        return switch (field.kind()) {
            case NUMBER, COUNT ->
                padded
                        ? style.result(field.quantity().of(number))
                        : style.format(field.quantity().of(number));
            case HEAD, STATION -> style.level(number);
            case DEVIATION -> style.deviation(number);
            case WORD, FLAG ->
                field.equals(Fields.LABEL)
                        ? style.heading(result.label(field))
                        : result.label(field).render(style);
            case PARTS -> "";
        };
    }

    /** Adds the lines of the answer, with the method and whatever the design options state. */
    void headline(TextTable table, List<Field> answering) {
        for (Field field : answering) {
            line(table, field, true);
        }
        Method method = method();
        if (method != null) {
            Text deviation = Text.of("{0}, {1} from exact Colebrook", "{0}, écart de {1} à la solution exacte")
                    .with(method.title(), plain(Fields.DEVIATION));
            table.row(
                    style.heading(Fields.METHOD.label()),
                    (result.has(Fields.DEVIATION) ? deviation : method.title()).render(style));
        }
        lines(table, Field.Place.HEADLINE);
    }

    /** Returns the lines of all that the headline left. */
    TextTable details() {
        TextTable table = new TextTable(2);
        for (Property property : FIRST) {
            line(table, Fields.of(property), false);
            if (property == Property.GRADIENT) {
                lines(table, Field.Place.LOSSES);
            }
        }
        lines(table, Field.Place.DETAILS);
        return table;
    }

    private void lines(TextTable table, Field.Place place) {
        for (Field field : fields) {
            if (field.place() == place && !field.isOfSelected()) {
                line(table, field, false);
            }
        }
    }

    private void line(TextTable table, Field field, boolean isAnswer) {
        if (result.has(field) && written.add(field)) {
            table.row(
                    style.heading(label(field)),
                    withAside(field, value(result, field, style, isAnswer)).render(style));
        }
    }

    /** French readers know a trapezoid by its two bases. */
    private Text label(Field field) {
        Text side = field.isDimension() ? Labels.trapezoidSide(field.name(), result.dimensions()) : null;
        return side == null ? field.label() : Text.of("{1}", "{0} ({1})").with(side, field.label());
    }

    private Text withAside(Field field, String value) {
        if (field.equals(Fields.of(Property.REYNOLDS))) {
            return Text.of("{0}, {1} regime", "{0}, régime {1}").with(value, plain(Fields.REGIME));
        }
        if (field.equals(Fields.of(Property.FRICTION_FACTOR))) {
            // A method's answer does not obey the law exactly, so its f is not the law's.
            return Text.of("{0} (Darcy), {1}")
                    .with(
                            value,
                            method() == null
                                    ? result.label(Fields.LAW)
                                    : Text.of("implied by this answer", "déduit de ce résultat"));
        }
        if (field.equals(Fields.of(Property.DEPTH))) {
            return depth(value);
        }
        if (field.equals(Fields.of(Property.FROUDE))) {
            return Text.of("{0}, {1}").with(value, froude(result.number(field)));
        }
        return field.equals(Fields.of(Property.CRITICAL_DEPTH)) ? criticalDepths() : Text.of(value);
    }

    private String plain(Field field) {
        return value(result, field, style, false);
    }

    private @Nullable Method method() {
        Solution solution = result.solution();
        return solution == null ? null : solution.method().orElse(null);
    }

    private Text depth(String value) {
        if (Boolean.parseBoolean(result.word(Fields.PRESSURISED))) {
            return Text.of("{0}, full", "{0}, en charge").with(value);
        }
        String fill = plain(Fields.of(Property.FILL));
        return fill.isEmpty()
                ? Text.of(value)
                : Text.of("{0}, {1} full", "{0}, taux de remplissage de {1}").with(value, fill);
    }

    private static Text froude(double froude) {
        if (Math.abs(froude - 1) < CRITICAL) {
            return Text.of("critical", "critique");
        }
        return froude < 1 ? Text.of("subcritical", "fluvial") : Text.of("supercritical", "torrentiel");
    }

    private Text criticalDepths() {
        StringJoiner depths = new StringJoiner(Text.of(", ", " ; ").render(style));
        for (double depth : result.criticalDepths()) {
            depths.add(style.result(Quantity.LENGTH.of(depth)));
        }
        return Text.of(depths.toString());
    }
}
