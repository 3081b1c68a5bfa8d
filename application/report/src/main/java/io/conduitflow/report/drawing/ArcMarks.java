package io.conduitflow.report.drawing;

import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.WallPiece;
import io.conduitflow.report.svg.Canvas;
import io.conduitflow.report.svg.Font;
import io.conduitflow.report.svg.Frame;
import io.conduitflow.report.svg.Pen;
import io.conduitflow.report.svg.Pixel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Draws how the arcs of a wall's right half are struck: each one's centre, radius and angle. */
public final class ArcMarks {
    public static final Pen RADIUS = Pen.of("#7b3294", 0.9);

    private static final Pen LIMIT = Pen.of(RADIUS.colour(), 0.7).dashed("4 3");
    private static final Font FONT = Font.PLAIN.in(RADIUS.colour());
    private static final int SAMPLES = 24;

    /** In pixels. A shorter radius is named outside the wall. */
    private static final double ROOMY = 70;

    /** In pixels, between the centres of two labels. */
    private static final double APART = 17;

    private final Frame frame;
    private final List<Pixel> labels = new ArrayList<>();

    public ArcMarks(Frame frame) {
        this.frame = frame;
    }

    /** Draws an arc whose centre lies in the frame, which must be to scale. */
    public void draw(WallPiece arc, String radiusName, String angleName) {
        Point point = arc.centre().orElseThrow();
        Pixel centre = frame.at(point.station(), point.elevation());
        double radius = frame.x().at(point.station() + arc.radius()) - centre.x();
        double from = Math.atan2(
                arc.start().elevation() - point.elevation(), arc.start().station() - point.station());
        // A wall rises, so it turns anticlockwise on the right of its centre and clockwise on the left.
        boolean isConvex = arc.start().station() + arc.end().station() - 2 * point.station() > -1e-9 * arc.radius();
        double turn = isConvex ? arc.angle() : -arc.angle();
        Canvas canvas = frame.canvas();
        canvas.curve(List.of(at(centre, radius, from), centre, at(centre, radius, from + turn)), LIMIT);
        canvas.line(centre.x() - 4, centre.y(), centre.x() + 4, centre.y(), RADIUS);
        canvas.line(centre.x(), centre.y() - 4, centre.x(), centre.y() + 4, RADIUS);

        double mark = Math.min(radius / 2, 20 / Math.min(1, arc.angle()));
        canvas.curve(
                IntStream.rangeClosed(0, SAMPLES)
                        .mapToObj(i -> at(centre, mark, from + turn * i / SAMPLES))
                        .toList(),
                RADIUS);
        double ray = from + 0.7 * turn;
        Pixel tip = at(centre, radius, ray);
        canvas.curve(List.of(centre, tip), RADIUS);
        canvas.fill(List.of(tip, at(tip, -8, ray + 0.3), at(tip, -8, ray - 0.3)), RADIUS.colour());
        if (radius < ROOMY) {
            label(at(centre, radius + 18, from + turn), radiusName);
            label(new Pixel(centre.x() - 9, centre.y() + radius / 3), angleName);
        } else {
            label(at(at(centre, radius - 24, ray), 11, ray + Math.PI / 2), radiusName);
            label(at(centre, mark + 12, from + 0.33 * turn), angleName);
        }
    }

    /** A label that would cover another is left to the legend. */
    private void label(Pixel at, String text) {
        if (labels.stream()
                .allMatch(other ->
                        Math.max(Math.abs(other.x() - at.x()), 1.3 * Math.abs(other.y() - at.y())) > APART)) {
            labels.add(at);
            frame.canvas().text(at.x(), at.y() + 4, text, FONT, Canvas.Anchor.MIDDLE);
        }
    }

    private static Pixel at(Pixel centre, double distance, double angle) {
        return new Pixel(centre.x() + distance * Math.cos(angle), centre.y() - distance * Math.sin(angle));
    }
}
