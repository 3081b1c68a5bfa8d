package io.conduitflow.cli.output;

import io.conduitflow.cli.result.Field;
import io.conduitflow.cli.result.Fields;
import io.conduitflow.cli.result.Result;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.report.Property;
import io.conduitflow.report.Style;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Solution;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;

/** One result as text: the answer, then the rest with each field once. */
final class ResultText {
    private static final List<Property> FIRST = List.of(
            Property.VELOCITY,
            Property.REYNOLDS,
            Property.FRICTION_FACTOR,
            Property.FLOW,
            Property.GRADIENT,
            Property.DEPTH,
            Property.FROUDE,
            Property.CRITICAL_DEPTH,
            Property.SHEAR_STRESS);

    /** These are written beside another field. */
    private static final List<String> ASIDES =
            List.of("shape", "law", "method", "deviation", "regime", "fill", "pressurised");

    /** A Froude number this near to 1 is critical. */
    private static final double CRITICAL = 5e-4;

    private final Result result;
    private final Style style;
    private final Set<String> written = new HashSet<>(ASIDES);

    ResultText(Result result, Style style) {
        this.result = result;
        this.style = style;
        if (!(Fields.of(Property.SURFACE_WIDTH).number(result) > 0)) {
            written.add(Property.SURFACE_WIDTH.key());
        }
    }

    /** Adds the lines of the answer, with the method and whatever the design options state. */
    void headline(Grid grid, List<Field> answering) {
        lines(grid, answering, true);
        Solution solution = result.solution();
        if (solution != null && solution.method().isPresent()) {
            Text title = solution.method().get().title();
            Text deviation = Text.of("{0}, {1} from exact Colebrook", "{0}, écart de {1} à Colebrook exact")
                    .with(title, Values.of(Fields.DEVIATION, result, style));
            grid.row(
                    style.heading(Fields.METHOD.label()),
                    (solution.deviation().isPresent() ? deviation : title).render(style));
        }
        for (Field field : result.statedFields()) {
            if (!Fields.common().contains(field) && !isLoss(field)) {
                lines(grid, List.of(field), false);
            }
        }
    }

    /** Returns the lines of all that the headline left. */
    Grid details() {
        Grid grid = new Grid(2);
        for (Property property : FIRST) {
            lines(grid, List.of(Fields.of(property)), false);
            if (property == Property.GRADIENT) {
                for (Field field : result.statedFields()) {
                    lines(grid, isLoss(field) ? List.of(field) : List.of(), false);
                }
            }
        }
        lines(grid, Fields.filledBy(List.of(result)), false);
        return grid;
    }

    /** The head loss and its parts stand together, under the gradient. */
    private static boolean isLoss(Field field) {
        return field.group().isEmpty()
                && field.quantity() == Quantity.LENGTH
                && field.key().endsWith("_loss");
    }

    private void lines(Grid grid, List<Field> fields, boolean isAnswer) {
        for (Field field : fields) {
            if (!field.group().equals("selected") && field.appliesTo(result) && written.add(field.column())) {
                grid.row(style.heading(field.label()), value(field, isAnswer).render(style));
            }
        }
    }

    private Text value(Field field, boolean isAnswer) {
        String value = Values.of(field, result, style, isAnswer);
        return switch (field.column()) {
            case "reynolds" ->
                Text.of("{0}, {1} regime", "{0}, régime {1}").with(value, Values.of(Fields.REGIME, result, style));
            case "friction_factor" -> Text.of("{0} (Darcy), {1}").with(value, law());
            case "depth" -> depth(value);
            case "froude" -> Text.of("{0}, {1}").with(value, froude(field.number(result)));
            case "critical_depth" -> criticalDepths();
            default -> Text.of(value);
        };
    }

    /** A method's answer does not obey the law exactly, so its f is not the law's. */
    private Text law() {
        Solution solution = result.solution();
        if (solution != null && solution.method().isPresent()) {
            return Text.of("implied by this answer", "déduit de cette réponse");
        }
        FlowState state = result.state();
        FrictionLaw law = state == null
                ? result.attached(FrictionLaw.class)
                : state.friction().law();
        return Objects.requireNonNull(law).title();
    }

    private Text depth(String value) {
        if ("true".equals(Fields.PRESSURISED.word(result))) {
            return Text.of("{0}, full", "{0}, pleine section").with(value);
        }
        String fill = Values.of(Fields.of(Property.FILL), result, style, false);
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
        StringJoiner depths = new StringJoiner(style.language().equals("fr") ? " ; " : ", ");
        for (double depth : result.criticalDepths()) {
            depths.add(style.result(Quantity.LENGTH.of(depth)));
        }
        return Text.of(depths.toString());
    }
}
