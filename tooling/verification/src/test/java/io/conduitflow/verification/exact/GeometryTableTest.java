package io.conduitflow.verification.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.plugin.Plugins;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class GeometryTableTest {
    private static final Plugins INSTALLED = Plugins.installed();

    @ParameterizedTest
    @CsvFileSource(resources = "/reference/geometry.csv", numLinesToSkip = 2)
    void matchesQuadrature(String id, double depth, double area, double perimeter, double width) {
        Wetted wetted = unit(id).at(depth);
        assertEquals(area, wetted.area(), 1e-12 * area);
        assertEquals(perimeter, wetted.perimeter(), 1e-12 * perimeter);
        assertEquals(width, wetted.surfaceWidth(), 1e-12 * width);
    }

    private static Section unit(String id) {
        Shape shape = INSTALLED.shape(id);
        return shape.create(Map.of(shape.dimensions().get(0).name(), 1.0));
    }
}
