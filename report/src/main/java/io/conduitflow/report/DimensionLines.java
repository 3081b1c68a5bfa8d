package io.conduitflow.report;

import io.conduitflow.core.geometry.Point;
import io.conduitflow.report.svg.Canvas;
import io.conduitflow.report.svg.Font;
import io.conduitflow.report.svg.Frame;
import io.conduitflow.report.svg.Pen;
import io.conduitflow.report.svg.Pixel;
import java.util.List;

/**
 * Draws dimensions as on a plan: two extension lines, a line with oblique ends, and a label beside it.
 *
 * @param frame the axes of the section
 */
record DimensionLines(Frame frame) {
    private static final Pen EXTENSION = Pen.of(Pen.GREY, 0.6);
    private static final double CLEARANCE = 8;
    private static final double OVERSHOOT = 4;

    /** Dimensions the distance between two points on a horizontal line at a pixel row. */
    void across(Point from, Point to, double row, String label) {
        Canvas canvas = frame.canvas();
        Pixel start = frame.at(from.station(), from.elevation());
        Pixel end = frame.at(to.station(), to.elevation());
        double away = Math.signum(row - start.y());
        for (Pixel point : List.of(start, end)) {
            canvas.line(point.x(), point.y() + away * CLEARANCE, point.x(), row + away * OVERSHOOT, EXTENSION);
        }
        measure(new Pixel(start.x(), row), new Pixel(end.x(), row), Pen.INK);
        double half = Font.PLAIN.width(label) / 2;
        double centre = within(
                (start.x() + end.x()) / 2, frame.x().start() + half, frame.x().end() - half);
        // A label that is wider than its dimension would cross the extension lines on the section's side.
        boolean under = away > 0 && 2 * half + CLEARANCE > end.x() - start.x();
        canvas.text(centre, under ? row + 13 : row - 6, label, Font.PLAIN, Canvas.Anchor.MIDDLE);
    }

    /** Dimensions the rise between two points on a vertical line at a pixel column. */
    void up(Point from, Point to, double column, String label, String colour) {
        Pixel start = frame.at(from.station(), from.elevation());
        Pixel end = frame.at(to.station(), to.elevation());
        for (Pixel point : List.of(start, end)) {
            frame.canvas().line(point.x() + CLEARANCE, point.y(), column + OVERSHOOT, point.y(), EXTENSION);
        }
        measure(new Pixel(column, start.y()), new Pixel(column, end.y()), colour);
        double half = Font.PLAIN.width(label) / 2;
        // Above a short dimension its label would cross the extension lines of the taller ones.
        double centre =
                overhang(label, start.y() - end.y()) == 0 ? (start.y() + end.y()) / 2 : start.y() + half + OVERSHOOT;
        frame.canvas().uprightText(column - 5, centre, label, Font.PLAIN.in(colour));
    }

    /** Returns how far below the invert the label of a rise in pixels reaches; zero if it fits beside the rise. */
    static double overhang(String label, double rise) {
        double length = Font.PLAIN.width(label) + OVERSHOOT;
        return length <= rise ? 0 : length + OVERSHOOT;
    }

    private void measure(Pixel start, Pixel end, String colour) {
        frame.canvas().curve(List.of(start, end), Pen.of(colour, 0.8));
        for (Pixel point : List.of(start, end)) {
            frame.canvas().line(point.x() - 3, point.y() + 3, point.x() + 3, point.y() - 3, Pen.of(colour, 1.3));
        }
    }

    private static double within(double value, double least, double greatest) {
        return Math.max(least + 2, Math.min(greatest - 2, value));
    }
}
