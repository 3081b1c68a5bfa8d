package io.conduitflow.sections.polygon;

import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.Wetted;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Outlines for the tests, and a slow second opinion on their geometry. */
final class Surveys {
    /** A channel 4 m wide and 1 m deep between level flood plains of 20 m, walled up to 3 m. */
    static final List<Point> COMPOUND = points(0, 3, 0, 1, 20, 1, 20, 0, 24, 0, 24, 1, 44, 1, 44, 3);

    private Surveys() {}

    static List<Point> points(double... coordinates) {
        return IntStream.range(0, coordinates.length / 2)
                .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
                .toList();
    }

    static List<Point> reversed(List<Point> points) {
        List<Point> back = new ArrayList<>(points);
        Collections.reverse(back);
        return back;
    }

    /** Clips each segment to the water and sums by Green's theorem, with no bands. */
    static Wetted clipped(List<Point> wall, double level) {
        double area = 0;
        double perimeter = 0;
        double width = 0;
        for (int i = 1; i < wall.size(); i++) {
            Point a = wall.get(i - 1);
            Point b = wall.get(i);
            if (a.elevation() < level || b.elevation() < level) {
                Point from = underWater(a, b, level);
                Point to = underWater(b, a, level);
                double run = to.station() - from.station();
                area += run * (level - (from.elevation() + to.elevation()) / 2);
                perimeter += Math.hypot(run, to.elevation() - from.elevation());
                width += run;
            }
        }
        return new Wetted(Math.abs(area), perimeter, Math.abs(width));
    }

    private static Point underWater(Point end, Point other, double level) {
        if (end.elevation() <= level) {
            return end;
        }
        double share = (level - other.elevation()) / (end.elevation() - other.elevation());
        return new Point(other.station() + share * (end.station() - other.station()), level);
    }
}
