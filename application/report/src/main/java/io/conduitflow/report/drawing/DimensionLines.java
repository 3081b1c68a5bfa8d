package io.conduitflow.report.drawing;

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
public record DimensionLines(Frame frame) {
    private static final Pen EXTENSION = Pen.of(Pen.GREY, 0.6);
    private static final double CLEARANCE = 8;
    private static final double OVERSHOOT = 4;

    /** Dimensions the distance between two points on a horizontal line at a pixel row. */
    public void across(Point from, Point to, double row, String label) {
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
    public void up(Point from, Point to, double column, String label, String colour) {
        Pixel start = frame.at(from.station(), from.elevation());
        Pixel end = frame.at(to.station(), to.elevation());
        for (Pixel point : List.of(start, end)) {
            frame.canvas().line(point.x() + CLEARANCE, point.y(), column + OVERSHOOT, point.y(), EXTENSION);
        }
        measure(new Pixel(column, start.y()), new Pixel(column, end.y()), colour);
        double half = Font.PLAIN.width(label) / 2;
        double centre = (start.y() + end.y()) / 2;
        if (overhang(label, start.y() - end.y()) > 0) {
            // Above a short dimension, its label hides the extension lines of the taller ones.
            centre = end.y() - half - OVERSHOOT;
            frame.canvas().fill(Canvas.box(column - 16, centre - half, column - 2, centre + half), Pen.WHITE);
        }
        frame.canvas().uprightText(column - 5, centre, label, Font.PLAIN.in(colour));
    }

    /** Returns how far above a rise in pixels its label reaches; zero if it fits beside the rise. */
    public static double overhang(String label, double rise) {
        double length = Font.PLAIN.width(label) + OVERSHOOT;
        return length <= rise ? 0 : length + OVERSHOOT;
    }

    /** Marks the slope of a left wall, outside it, as a triangle whose rise is 1. */
    public void slope(Point foot, Point top, String run) {
        Pixel low = frame.at(foot.station(), foot.elevation());
        Pixel high = frame.at(top.station(), top.elevation());
        Pixel from = beside(low, high, 0.35);
        Pixel to = beside(low, high, 0.65);
        boolean widens = to.x() < from.x();
        Pixel corner = widens ? new Pixel(to.x(), from.y()) : new Pixel(from.x(), to.y());
        Canvas canvas = frame.canvas();
        canvas.loop(List.of(from, corner, to), Pen.of(Pen.INK, 0.8));
        canvas.text(corner.x() - 4, (from.y() + to.y()) / 2 + 3, "1", Font.PLAIN, Canvas.Anchor.END);
        double end = Math.min(Math.max(from.x(), to.x()), (from.x() + to.x() + Font.PLAIN.width(run)) / 2);
        canvas.text(end, corner.y() + (widens ? 14 : -8), run, Font.PLAIN, Canvas.Anchor.END);
    }

    /** Returns the point at a share of a left wall, clear of its lining. */
    private static Pixel beside(Pixel low, Pixel high, double share) {
        double run = high.x() - low.x();
        double rise = high.y() - low.y();
        double away = 10 / Math.hypot(run, rise);
        return new Pixel(low.x() + share * run + away * rise, low.y() + share * rise - away * run);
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
