package io.conduitflow.report;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.report.drawing.Outline;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutlineTest {
    @ParameterizedTest
    @ValueSource(strings = {"ovoid", "ovoid-narrow"})
    void drawsAsMuchWaterAsTheSectionHolds(String shape) {
        Section section = Problems.PLUGINS.shape(shape).create(Map.of("width", 1.2));
        Outline outline = Outline.of(section, 0);

        for (double depth : new double[] {0.1, 0.9, 1.7, section.greatestDepth()}) {
            assertEquals(1, area(outline.below(depth)) / section.at(depth).area(), 2e-3);
        }
    }

    @Test
    void findsEachPoolOfAnUnevenBed() {
        Outline bed = new Outline(
                List.of(new Point(0, 2), new Point(2, 0), new Point(4, 2), new Point(6, 0), new Point(8, 2)), false);

        assertArrayEquals(new double[] {1, 3, 5, 7}, bed.shores(1), 1e-15);
        assertEquals(2, area(bed.below(1)), 1e-15);
    }

    private static double area(List<Point> polygon) {
        double twice = 0;
        for (int i = 0; i < polygon.size(); i++) {
            Point from = polygon.get(i);
            Point to = polygon.get((i + 1) % polygon.size());
            twice += from.station() * to.elevation() - to.station() * from.elevation();
        }
        return Math.abs(twice) / 2;
    }
}
