package io.conduitflow.report.svg;

import java.util.ArrayList;
import java.util.List;

/**
 * The sign of a data point. Successive indexes differ in both outline and colour.
 *
 * @param index from zero
 */
public record Marker(int index) {
    private static final List<String> COLOURS =
            List.of(Pen.ORANGE, "#7b3294", Pen.GREEN, Pen.BLUE, "#a6761d", "#c2185b", Pen.INK);
    private static final List<Integer> CORNERS = List.of(16, 4, 3, 4, 3);
    private static final List<Double> TURNS = List.of(0.0, 0.125, 0.0, 0.0, 0.5);

    /** Returns the colour. */
    public String colour() {
        return COLOURS.get(index % COLOURS.size());
    }

    /** Draws this marker. */
    public void draw(Canvas canvas, Pixel centre, double radius) {
        List<Pixel> outline = outline(centre, radius, CORNERS.get(index % CORNERS.size()));
        canvas.loop(outline, Pen.of(Pen.WHITE, 1.5));
        canvas.fill(outline, colour());
    }

    /** Draws this marker as one of thousands: with no halo and few corners, which takes a fifth of the text. */
    public void drawInCrowd(Canvas canvas, Pixel centre, double radius) {
        canvas.fill(outline(centre, radius, Math.min(CORNERS.get(index % CORNERS.size()), 6)), colour());
    }

    private List<Pixel> outline(Pixel centre, double radius, int corners) {
        double reach = corners > 4 ? radius : 1.25 * radius;
        List<Pixel> outline = new ArrayList<>();
        for (int i = 0; i < corners; i++) {
            double angle = 2 * Math.PI * (TURNS.get(index % TURNS.size()) + (double) i / corners);
            outline.add(new Pixel(centre.x() + reach * Math.sin(angle), centre.y() - reach * Math.cos(angle)));
        }
        return outline;
    }
}
