package io.conduitflow.report.drawing;

import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.Section;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;

/**
 * The wall of a section as a line of points, with the water that it holds.
 *
 * @param points in order along the wall
 * @param closed whether the last point joins the first
 */
public record Outline(List<Point> points, boolean closed) {
    private static final int SAMPLES = 96;

    /** Traces a section; one with no top of its own is traced up to a depth. */
    public static Outline of(Section section, double openTop) {
        boolean closed = section.height().isPresent();
        if (!section.outline().isEmpty()) {
            boolean endless = Double.isInfinite(section.greatestDepth());
            return new Outline(endless ? withBanksAt(openTop, section.outline()) : section.outline(), closed);
        }
        double top = Double.isFinite(section.greatestDepth()) ? section.greatestDepth() : openTop;
        List<Point> points = new ArrayList<>();
        for (double depth : depths(section, top)) {
            double half = section.at(depth).surfaceWidth() / 2;
            points.add(0, new Point(-half, depth));
            points.add(new Point(half, depth));
        }
        return new Outline(points, closed);
    }

    /**
     * Returns rising depths that crowd at the invert and the crown, where walls lie flat, and flank each break. They
     * stop just short of the top, where a closed section loses its free surface.
     */
    public static List<Double> depths(Section section, double top) {
        TreeSet<Double> depths = new TreeSet<>();
        double hair = 1e-9 * top;
        for (int i = 0; i <= SAMPLES; i++) {
            depths.add(hair + (top - 2 * hair) * (1 - Math.cos(Math.PI * i / SAMPLES)) / 2);
        }
        for (double depth : section.breaks()) {
            if (depth > 2 * hair && depth < top - 2 * hair) {
                depths.add(depth - hair);
                depths.add(depth + hair);
            }
        }
        return List.copyOf(depths);
    }

    /** Returns the width of a level floor, or zero. A depth that the section reaches gives the scale. */
    public static double floorWidth(Section section, double depth) {
        double width = section.at(1e-16 * depth).surfaceWidth();
        return width > 1e-5 * section.at(depth / 2).surfaceWidth() ? width : 0;
    }

    public double left() {
        return points.stream().mapToDouble(Point::station).min().orElseThrow();
    }

    public double right() {
        return points.stream().mapToDouble(Point::station).max().orElseThrow();
    }

    public double top() {
        return points.stream().mapToDouble(Point::elevation).max().orElseThrow();
    }

    /** Returns the highest point of the wall at about a station, where a dimension's extension line starts. */
    public double elevationAt(double station) {
        double near = 1e-9 * (right() - left());
        return points.stream()
                .filter(point -> Math.abs(point.station() - station) <= near)
                .mapToDouble(Point::elevation)
                .max()
                .orElseThrow();
    }

    /** Returns the stations of the wall's points at about a level, rising. */
    public double[] stationsAt(double level) {
        double near = 1e-8 * top();
        return points.stream()
                .filter(point -> Math.abs(point.elevation() - level) <= near)
                .mapToDouble(Point::station)
                .sorted()
                .toArray();
    }

    /** Returns the polygon of the water below a level. Separate pools are joined along the surface. */
    public List<Point> below(double level) {
        List<Point> water = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            Point from = points.get(i);
            Point to = points.get((i + 1) % points.size());
            if (from.elevation() < level) {
                water.add(from);
            }
            if ((from.elevation() < level) != (to.elevation() < level)) {
                double share = (level - from.elevation()) / (to.elevation() - from.elevation());
                water.add(new Point(from.station() + share * (to.station() - from.station()), level));
            }
        }
        return water;
    }

    /** Returns the stations at which a level meets the wall, rising: each pair bounds one stretch of surface. */
    public double[] shores(double level) {
        double capped = Math.min(level, top());
        return below(capped).stream()
                .filter(point -> point.elevation() == capped)
                .mapToDouble(Point::station)
                .sorted()
                .toArray();
    }

    /** Slides both ends of a channel that has no top along their banks, to a level. */
    private static List<Point> withBanksAt(double level, List<Point> outline) {
        List<Point> points = new ArrayList<>(outline);
        for (int side = 0; side < 2 && points.size() > 2; side++) {
            Point end = points.get(0);
            Point foot = points.get(1);
            if (foot.elevation() < Math.min(level, end.elevation())) {
                double share = (level - foot.elevation()) / (end.elevation() - foot.elevation());
                points.set(0, new Point(foot.station() + share * (end.station() - foot.station()), level));
            }
            Collections.reverse(points);
        }
        return points;
    }
}
