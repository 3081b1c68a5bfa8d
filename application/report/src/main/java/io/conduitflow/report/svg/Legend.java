package io.conduitflow.report.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** The key under a picture. Its entries flow from left to right, so that none can cover another or a curve. */
public final class Legend {
    private static final double SIGN = 30;
    private static final double GAP = 16;
    private static final double ROW = 19;

    private final List<Entry> entries = new ArrayList<>();

    private record Entry(String label, BiConsumer<Canvas, Pixel> sign) {}

    /** Adds a line. */
    public void line(Pen pen, String label) {
        entries.add(new Entry(label, (canvas, at) -> canvas.line(at.x() - 12, at.y(), at.x() + 12, at.y(), pen)));
    }

    /** Adds a filled area. */
    public void area(String colour, String label) {
        entries.add(new Entry(
                label,
                (canvas, at) -> canvas.fill(Canvas.box(at.x() - 12, at.y() - 6, at.x() + 12, at.y() + 6), colour)));
    }

    /** Adds a marker. */
    public void marker(Marker marker, String label) {
        entries.add(new Entry(label, (canvas, at) -> marker.draw(canvas, at, 4.5)));
    }

    /** Draws the entries at the canvas's cursor. */
    public void draw(Canvas canvas) {
        double right = Canvas.WIDTH - Canvas.MARGIN;
        double x = Canvas.MARGIN;
        for (Entry entry : entries) {
            double width = SIGN + Font.PLAIN.width(entry.label());
            if (x > Canvas.MARGIN && x + width > right) {
                canvas.advance(ROW);
                x = Canvas.MARGIN;
            }
            entry.sign().accept(canvas, new Pixel(x + 12, canvas.cursor() + 8));
            if (x + width > right) {
                canvas.paragraph(x + SIGN, entry.label(), Font.PLAIN);
                canvas.advance(2);
            } else {
                canvas.text(x + SIGN, canvas.cursor() + 12, entry.label(), Font.PLAIN, Canvas.Anchor.START);
                x += width + GAP;
            }
        }
        if (x > Canvas.MARGIN) {
            canvas.advance(ROW);
        }
    }
}
