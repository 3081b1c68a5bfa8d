package io.conduitflow.report.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A pair of axes on a canvas.
 *
 * @param canvas where they are drawn
 * @param x from left to right
 * @param y from bottom to top
 */
public record Frame(Canvas canvas, Scale x, Scale y) {
    /** Where a frame starts, leaving room for the ticks and the name of its vertical axis. */
    public static final double LEFT = 78;

    /** The room under a frame for the ticks and the name of its horizontal axis. */
    public static final double FOOT = 50;

    private static final Pen GRID = Pen.of("#dde3e9", 0.7);
    private static final Pen FINE_GRID = Pen.of("#eef1f4", 0.6);
    private static final Pen BORDER = Pen.of(Pen.GREY, 0.9);
    private static final double TICK = 4;
    private static final int SAMPLES = 120;

    /** Returns the place of a pair of values. */
    public Pixel at(double across, double up) {
        return new Pixel(x.at(across), y.at(up));
    }

    /** Draws faint lines between the ticks. */
    public void fineGrid(List<Double> across, List<Double> up) {
        across.forEach(value -> canvas.line(x.at(value), y.start(), x.at(value), y.end(), FINE_GRID));
        up.forEach(value -> canvas.line(x.start(), y.at(value), x.end(), y.at(value), FINE_GRID));
    }

    /** Draws the horizontal axis with its grid lines. */
    public void horizontalAxis(String name, List<Double> ticks, DoubleFunction<String> label) {
        double taken = 0;
        for (double tick : ticks) {
            double at = x.at(tick);
            canvas.line(at, y.start(), at, y.end(), GRID);
            canvas.line(at, y.start(), at, y.start() + TICK, BORDER);
            String text = label.apply(tick);
            double half = Font.SMALL.width(text) / 2;
            if (at - half > taken && at + half < Canvas.WIDTH) {
                canvas.text(at, y.start() + 17, text, Font.SMALL, Canvas.Anchor.MIDDLE);
                taken = at + half + TICK;
            }
        }
        canvas.text((x.start() + x.end()) / 2, y.start() + 36, name, Font.PLAIN, Canvas.Anchor.MIDDLE);
    }

    /** Draws the vertical axis with its grid lines. */
    public void verticalAxis(String name, List<Double> ticks, DoubleFunction<String> label) {
        horizontalGrid(ticks);
        for (double tick : ticks) {
            canvas.text(x.start() - 7, y.at(tick) + 4, label.apply(tick), Font.SMALL, Canvas.Anchor.END);
        }
        canvas.uprightText(Canvas.MARGIN + 10, (y.start() + y.end()) / 2, name, Font.PLAIN);
    }

    /** Draws the grid lines of a vertical axis that another frame labels. */
    void horizontalGrid(List<Double> ticks) {
        for (double tick : ticks) {
            canvas.line(x.start(), y.at(tick), x.end(), y.at(tick), GRID);
            canvas.line(x.start() - TICK, y.at(tick), x.start(), y.at(tick), BORDER);
        }
    }

    /** Draws the border. */
    public void border() {
        canvas.loop(Canvas.box(x.start(), y.end(), x.end(), y.start()), BORDER);
    }

    /** Draws dotted lines from a point to both axes. */
    public void guides(Pixel point, String colour) {
        canvas.curve(
                List.of(new Pixel(x.start(), point.y()), point, new Pixel(point.x(), y.start())),
                Pen.of(colour, 0.9).dashed("2 3"));
    }

    /** Returns points of a function from a value to another, evenly spaced along a logarithmic horizontal axis. */
    public List<Pixel> sampled(double from, double to, DoubleUnaryOperator function) {
        return IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> from * Math.pow(to / from, (double) i / SAMPLES))
                .mapToObj(value -> at(value, function.applyAsDouble(value)))
                .toList();
    }

    /** Draws the parts of a curve that lie inside the frame; a NaN leaves a gap. */
    public void curve(List<Pixel> points, Pen pen) {
        List<Pixel> run = new ArrayList<>();
        for (Pixel point : points) {
            if (holds(point)) {
                run.add(point);
            } else {
                canvas.curve(run, pen);
                run.clear();
            }
        }
        canvas.curve(run, pen);
    }

    private boolean holds(Pixel point) {
        double slack = 0.01;
        return point.x() >= x.start() - slack
                && point.x() <= x.end() + slack
                && point.y() <= y.start() + slack
                && point.y() >= y.end() - slack;
    }
}
