package io.conduitflow.web.form;

import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.report.drawing.Outline;
import java.util.List;

/** A section's wall and water as SVG paths, centred in a square of {@link #SIDE}. */
record Sketch(String wall, String water) {
    private static final int SIDE = 200;

    /** In m. A channel that has no top is drawn this high. */
    private static final double OPEN_TOP = 1;

    static Sketch of(Section section) {
        Outline outline = Outline.of(section, OPEN_TOP);
        return new Sketch(
                path(outline.points(), outline) + (outline.closed() ? "Z" : ""),
                path(outline.below(0.55 * outline.top()), outline) + "Z");
    }

    private static String path(List<Point> points, Outline frame) {
        double scale = SIDE / Math.max(frame.right() - frame.left(), frame.top());
        double middle = (frame.left() + frame.right()) / 2;
        StringBuilder path = new StringBuilder();
        String last = "";
        for (Point point : points) {
            String next = Math.round(SIDE / 2.0 + scale * (point.station() - middle)) + " "
                    + Math.round(SIDE / 2.0 - scale * (point.elevation() - frame.top() / 2));
            if (!next.equals(last)) {
                path.append(last.isEmpty() ? 'M' : 'L').append(next);
            }
            last = next;
        }
        return path.toString();
    }
}
