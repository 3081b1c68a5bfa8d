package io.conduitflow.report.svg;

import java.util.function.DoubleFunction;

/** Draws the axes, ticks and borders of a row of panels, which share one vertical axis. */
public final class PanelBuilder {
    private static final double ROOM_ABOVE = 10;

    private final Canvas canvas;
    private final Ruler up;
    private final Scale y;
    private final DoubleFunction<String> tickLabel;
    private boolean isFirst = true;

    /** Takes room for the row at the canvas's cursor, and moves the cursor under it. */
    public PanelBuilder(Canvas canvas, double height, Ruler up, DoubleFunction<String> tickLabel) {
        this.canvas = canvas;
        this.up = up;
        this.tickLabel = tickLabel;
        double top = canvas.cursor() + ROOM_ABOVE;
        y = up.between(top + height, top);
        canvas.advance(ROOM_ABOVE + height + Frame.FOOT);
    }

    /** Draws an empty panel between two pixel columns. Only the first of the row labels the vertical axis. */
    public Frame add(Ruler across, double left, double right) {
        Frame frame = new Frame(canvas, across.between(left, right), y);
        frame.horizontalAxis(across.name(), frame.x().evenTicks(across.tickGap()), tickLabel);
        if (isFirst) {
            frame.verticalAxis(up.name(), y.evenTicks(up.tickGap()), tickLabel);
        } else {
            frame.horizontalGrid(y.evenTicks(up.tickGap()));
        }
        isFirst = false;
        frame.border();
        return frame;
    }
}
