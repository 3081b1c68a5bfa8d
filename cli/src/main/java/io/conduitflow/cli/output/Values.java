package io.conduitflow.cli.output;

import io.conduitflow.cli.input.Question;
import io.conduitflow.cli.result.Field;
import io.conduitflow.cli.result.Fields;
import io.conduitflow.cli.result.Result;
import io.conduitflow.core.Measure;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Regime;
import io.conduitflow.core.method.Problem;
import io.conduitflow.report.Property;
import io.conduitflow.report.Style;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Puts a result's fields into words, and knows which of them answer a question. */
final class Values {
    private Values() {}

    /** Returns a field's value as a person reads it; empty where it does not apply. */
    static String of(Field field, Result result, Style style) {
        return of(field, result, style, true);
    }

    /** Returns the same, but leaves a short decimal such as a given value unpadded unless it is the answer. */
    static String of(Field field, Result result, Style style, boolean isAnswer) {
        if (!field.appliesTo(result)) {
            return "";
        }
        if (field.kind() != Field.Kind.NUMBER) {
            return word(field, String.valueOf(field.word(result))).render(style);
        }
        double value = field.number(result);
        if (field.key().equals(Fields.DEVIATION.key())) {
            return style.deviation(value);
        }
        boolean isLevel = field.quantity() == Quantity.LENGTH
                && (field.key().endsWith("loss")
                        || field.key().endsWith("level")
                        || field.key().endsWith("head"));
        Measure measure = field.quantity().of(value);
        if (isLevel) {
            return style.level(value);
        }
        return isAnswer ? style.result(measure) : style.format(measure);
    }

    private static Text word(Field field, String word) {
        if (field.key().equals(Fields.REGIME.key())) {
            for (Regime regime : Regime.values()) {
                if (regime.id().equals(word)) {
                    return regime.label();
                }
            }
        }
        if (field.equals(Fields.UNCERTAINTY_OF)) {
            return Objects.requireNonNull(Fields.find(word)).label();
        }
        if (!field.equals(Fields.LABEL)) {
            return Text.of(word);
        }
        return switch (word) {
            case "full" -> Text.of("Full", "Pleine section");
            case "greatest-flow" -> Text.of("Greatest flow", "Débit maximal");
            case "greatest-velocity" -> Text.of("Greatest velocity", "Vitesse maximale");
            case "best-section" -> Text.of("Best section", "Section optimale");
            default -> Text.of(word);
        };
    }

    /** Returns the fields that answer a question, the unknown first. Some may not apply. */
    static List<Field> answering(Question question, Result result) {
        return switch (question) {
            case SIZE, COMPARE -> found(result);
            case FLOW, CAPACITY -> List.of(Fields.of(Property.FLOW));
            case GRADIENT -> List.of(Fields.of(Property.GRADIENT), Fields.HEAD_LOSS);
            case DEPTH -> List.of(Fields.of(Property.DEPTH));
            case ROUGHNESS ->
                List.of(Field.wall(Objects.requireNonNull(result.solution())
                        .problem()
                        .sought()
                        .orElseThrow()));
            case SECTION ->
                List.of(
                        Fields.of(Property.AREA),
                        Fields.of(Property.WETTED_PERIMETER),
                        Fields.of(Property.HYDRAULIC_RADIUS),
                        Fields.of(Property.CRITICAL_DEPTH));
            case FRICTION -> List.of(Fields.of(Property.FRICTION_FACTOR));
            case GAUGING -> List.of(Fields.of(Property.MANNING_N), Fields.ROUGHNESS);
        };
    }

    /** Returns the sought dimension and those that follow from it. */
    private static List<Field> found(Result result) {
        Problem problem = Objects.requireNonNull(result.solution()).problem();
        List<Field> fields = new ArrayList<>();
        for (Parameter dimension : problem.shape().dimensions()) {
            if (problem.keepsProportions()
                    ? dimension.quantity() == Quantity.LENGTH
                    : !problem.dimensions().containsKey(dimension.name())) {
                boolean sought = problem.sought().isPresent()
                        && problem.sought().get().name().equals(dimension.name());
                fields.add(sought ? 0 : fields.size(), Field.dimension(dimension));
            }
        }
        if (problem.keepsProportions()) {
            fields.add(Fields.SCALE);
        }
        return fields;
    }
}
