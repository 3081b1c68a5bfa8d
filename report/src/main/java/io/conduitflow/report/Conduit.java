package io.conduitflow.report;

import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.solvers.Solution;
import java.util.Map;

/**
 * A section with the shape and dimensions that name it.
 *
 * @param shape its family
 * @param dimensions all of them, given or derived
 * @param section its geometry
 */
record Conduit(Shape shape, Map<String, Double> dimensions, Section section) {
    static Conduit of(Shape shape, Map<String, Double> given) {
        return new Conduit(shape, shape.allDimensions(shape.check(given)), shape.create(given));
    }

    static Conduit of(Solution solution) {
        return new Conduit(
                solution.problem().shape(),
                solution.dimensions(),
                solution.state().section());
    }
}
