package io.conduitflow.report.shared;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.report.text.Labels;
import io.conduitflow.solvers.Solution;
import java.util.Map;

/**
 * A section with the shape and dimensions that name it.
 *
 * @param shape its family
 * @param dimensions all of them, given or derived
 * @param section its geometry
 */
public record Conduit(Shape shape, Map<String, Double> dimensions, Section section) {
    public static Conduit of(Shape shape, Map<String, Double> given) {
        return new Conduit(shape, shape.allDimensions(shape.check(given)), shape.create(given));
    }

    public static Conduit of(Solution solution) {
        return new Conduit(
                solution.problem().shape(),
                solution.dimensions(),
                solution.state().section());
    }

    /** Returns a dimension's name, with the sources' words for the two sides of a trapezoid. */
    public Text label(Parameter dimension) {
        Text side = Labels.trapezoidSide(dimension.name(), dimensions);
        return side == null ? dimension.label() : Text.of("{0} ({1})").with(side, dimension.label());
    }
}
