package io.conduitflow.questions.profile;

import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.result.Term;
import io.conduitflow.questions.result.ZoneFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A section and what flows in it, as they were read.
 *
 * @param flow through all the barrels
 * @param flowOfOne through one of them
 */
record Channel(
        Shape shape,
        Map<String, Double> dimensions,
        Section section,
        @Nullable Friction wall,
        double flow,
        double flowOfOne,
        double energyCoefficient) {
    Result result(List<Double> criticalDepths) {
        Result result = Result.of(shape, dimensions, criticalDepths).with(ProfileFields.FLOW, flow);
        if (wall == null) {
            return result;
        }
        return ZoneFields.withWall(
                result.with(Fields.LAW, new Term(wall.law().id(), wall.law().title())), wall);
    }

    /** Returns the fields of its own shape and wall, and of its flow. */
    List<Field> fields() {
        List<Field> fields = new ArrayList<>(List.of(Fields.SHAPE, ProfileFields.FLOW));
        shape.dimensions().forEach(dimension -> fields.add(Fields.dimension(dimension)));
        if (wall != null) {
            wall.law().parameters().forEach(parameter -> fields.add(Fields.wall(parameter)));
        }
        return fields;
    }

    /** Returns the share of a conduit's height that a depth or a head fills; NaN in an open channel. */
    double fill(double depth) {
        return Math.min(1, depth / section.height().orElse(Double.NaN));
    }
}
