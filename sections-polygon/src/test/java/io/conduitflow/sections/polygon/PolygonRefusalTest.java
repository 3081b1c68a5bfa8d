package io.conduitflow.sections.polygon;

import static io.conduitflow.sections.polygon.Surveys.points;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.Shape;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolygonRefusalTest {
    private static String refusal(List<Point> points, boolean closed) {
        InvalidInputException refusal =
                assertThrows(InvalidInputException.class, () -> new Polygon().through(points, closed));
        assertEquals("points", refusal.parameter());
        return refusal.text().toString();
    }

    @Test
    void aCrossingNamesBothSegmentsByTheUsersNumbers() {
        assertEquals(
                "the outline crosses or touches itself: the segment from point 2 (0 m, 0 m) to point 4 (2 m, 2 m) meets"
                        + " the segment from point 5 (2 m, 0 m) to point 1 (0 m, 2 m); check the order of the points",
                refusal(points(0, 2, 0, 0, 0, 0, 2, 2, 2, 0), true));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            crosses or touches | false | 0 2  3 0  1 0  4 2
            crosses or touches | true  | 0 0  4 0  4 2  2 0  0 2
            crosses or touches | true  | 0 0  1 1  2 0  2 2  1 1  0 2
            crosses or touches | true  | 0 0  0.1 0.2  0.3 0.6
            crosses or touches | false | 0 2  0 0  1 0  1 1  1 0  2 0  2 2
            declare it closed  | false | 0 0  1 0  1 1  0 0
            holds no water     | false | 0 0  1 1  2 0
            holds no water     | false | 0 0  1 0  2 0
            holds no water     | false | 0 2  1 1  2 0
            holds no water     | false | 0 0  2 0  2 1  0 1
            winds round itself | false | 0 2  1 0  2 3  6 3  5 0  4 2
            at least 3         | true  | 0 0  1 1  1 1  0 0
            point 2 needs      | false | 0 1  NaN 0  2 1
            point 3 needs      | true  | 0 1  1 0  2 1e300
            """)
    void aBadOutlineIsRefusedWithItsCause(String cause, boolean closed, String coordinates) {
        double[] numbers = Arrays.stream(coordinates.split(" +"))
                .mapToDouble(Double::parseDouble)
                .toArray();
        String message = refusal(points(numbers), closed);
        assertTrue(message.contains(cause), message);
    }

    @Test
    void tooManyPointsAreRefusedBeforeAnyIsRead() {
        assertTrue(refusal(Collections.nCopies(10_001, new Point(0, 0)), false).contains("at most 10000 points"));
    }

    @Test
    void theShapeHasNoSectionUntilItHasPoints() {
        assertEquals(
                "points",
                assertThrows(InvalidInputException.class, () -> new Polygon().create(Map.of()))
                        .parameter());
        Shape river = new Polygon().through(Surveys.COMPOUND, false);
        assertEquals(List.of(), river.dimensions());
        assertEquals(3, river.create(Map.of()).greatestDepth());
    }
}
