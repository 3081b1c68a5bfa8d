package com.example.horseshoe;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.testkit.junit.ShapeContract;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class HorseshoeTest extends ShapeContract {
    @Override
    protected Shape shape() {
        return new Horseshoe();
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/geometry.csv")
    void matchesQuadrature(double depth, double area, double perimeter, double width) {
        Wetted wetted = shape().create(Map.of("diameter", 1.0)).at(depth);
        assertEquals(area, wetted.area(), 1e-12 * area);
        assertEquals(perimeter, wetted.perimeter(), 1e-12 * perimeter);
        assertEquals(width, wetted.surfaceWidth(), 1e-12 * width);
    }
}
