package io.conduitflow.sections.trapezoidal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.Wetted;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StraightWallsTest {
    private static final Shape TRAPEZOID = new Trapezoidal();

    @ParameterizedTest
    @ValueSource(strings = {"bottom-width", "top-width", "height", "side-slope"})
    void anyThreeDimensionsGiveTheFourth(String missing) {
        Map<String, Double> all = Map.of("bottom-width", 2.0, "top-width", 8.0, "height", 4.0, "side-slope", 0.75);
        Map<String, Double> three = new HashMap<>(all);
        three.remove(missing);
        assertEquals(all, TRAPEZOID.allDimensions(TRAPEZOID.check(three)));
        assertEquals(new Wetted(20, 20, 0), TRAPEZOID.create(three).at(4));
    }

    @Test
    void theRoofIsWetOnlyWhenFull() {
        Section box = Rectangular.of(2, 1);
        assertEquals(4, box.at(Math.nextDown(1.0)).perimeter(), 1e-15);
        assertEquals(new Wetted(2, 6, 0), box.at(1));
    }

    @Test
    void aTrapezoidMayNarrowUpwardToAPoint() {
        assertEquals(new Wetted(9, 11, 3), Trapezoidal.of(6, 0, 4).at(2));
        Arguments blurred = TRAPEZOID.check(Map.of("bottom-width", 0.6, "height", 3.0, "side-slope", -0.1));
        assertEquals(0, TRAPEZOID.allDimensions(blurred).get("top-width"));
    }

    @Test
    void aTriangleStandsOnItsPoint() {
        assertEquals(new Wetted(12, 16, 0), Triangular.of(6, 4).at(4));
        Shape triangle = new Triangular();
        Arguments given = triangle.check(Map.of("top-width", 6.0, "side-slope", 0.75));
        assertEquals(Map.of("top-width", 6.0, "height", 4.0, "side-slope", 0.75), triangle.allDimensions(given));
    }

    @Test
    void channelsAreOpenAndEndless() {
        assertEquals(new Wetted(20, 12, 8), TrapezoidalChannel.of(2, 0.75).at(4));
        assertEquals(new Wetted(2000, 2002, 2), RectangularChannel.of(2).at(1000));
        assertEquals(new Wetted(12, 10, 6), TriangularChannel.of(0.75).at(4));
        assertTrue(RectangularChannel.of(2).height().isEmpty());
    }

    @Test
    void impossibleDimensionsAreRefusedByName() {
        assertEquals("side-slope", refused(Map.of("top-width", 1.0, "height", 1.0, "side-slope", 1.0)));
        assertEquals("side-slope", refused(Map.of("top-width", 1.0, "bottom-width", 2.0, "side-slope", 1.0)));
        assertEquals("side-slope", refused(Map.of("top-width", 1.0, "bottom-width", 1.0, "side-slope", 0.0)));
        assertEquals("top-width", refused(Map.of("top-width", 0.0, "bottom-width", 0.0, "height", 1.0)));
        assertThrows(InvalidInputException.class, () -> TrapezoidalChannel.of(0, 0));
    }

    private static String refused(Map<String, Double> dimensions) {
        return assertThrows(InvalidInputException.class, () -> TRAPEZOID.create(dimensions))
                .parameter();
    }
}
