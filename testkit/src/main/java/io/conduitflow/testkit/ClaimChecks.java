package io.conduitflow.testkit;

import static io.conduitflow.testkit.Specimen.metres;
import static io.conduitflow.testkit.Specimen.squareMetres;

import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.Wetted;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** Holds a section to what its optional methods say of it. */
final class ClaimChecks {
    static final List<ContractCheck<Specimen>> ALL = List.of(
            new ContractCheck<>("convex", ClaimChecks::isConvex),
            new ContractCheck<>("breaks", ClaimChecks::breaks),
            new ContractCheck<>("outline", ClaimChecks::outline));

    /** An outline is for drawing, and may cut a curve into chords. */
    private static final double DRAWING = 0.02;

    private ClaimChecks() {}

    private static void isConvex(Specimen specimen) {
        if (!specimen.section().isConvex()) {
            return;
        }
        double[] depths = specimen.depths();
        double[] widths = Arrays.stream(depths)
                .map(depth -> specimen.at(depth).surfaceWidth())
                .toArray();
        double noise = 1e-9 * specimen.at(specimen.reach()).perimeter();
        boolean open = specimen.section().height().isEmpty();
        for (int i = 1; i + 1 < depths.length; i++) {
            double share = (depths[i] - depths[i - 1]) / (depths[i + 1] - depths[i - 1]);
            double chord = widths[i - 1] + share * (widths[i + 1] - widths[i - 1]);
            if (widths[i] < chord - noise || (open && widths[i + 1] < widths[i] - noise)) {
                throw new Breach("not-convex", metres(depths[i]));
            }
        }
    }

    private static void breaks(Specimen specimen) {
        List<Double> breaks = specimen.section().breaks();
        double previous = 0;
        for (double depth : breaks) {
            if (!(depth > previous && depth < specimen.section().greatestDepth())) {
                throw new Breach("breaks-out-of-order", metres(depth), metres(previous));
            }
            previous = depth;
        }
        DoubleUnaryOperator width = depth -> specimen.at(depth).surfaceWidth();
        DoubleBinaryOperator bend = (lower, upper) ->
                width.applyAsDouble(lower) + width.applyAsDouble(upper) - 2 * width.applyAsDouble((lower + upper) / 2);
        Jumps.find(specimen, bend, 1e-5 * specimen.at(specimen.reach()).perimeter(), breaks)
                .ifPresent(depth -> {
                    throw new Breach("unlisted-bench", metres(depth));
                });
    }

    private static void outline(Specimen specimen) {
        List<Point> outline = specimen.section().outline();
        if (outline.isEmpty()) {
            isSymmetric(specimen);
            return;
        }
        double lowest = outline.stream().mapToDouble(Point::elevation).min().orElseThrow();
        if (!(Math.abs(lowest) <= 1e-9 * specimen.reach())) {
            throw new Breach("outline-off-invert", metres(lowest));
        }
        boolean closed = specimen.section().height().isPresent();
        double bank = Math.min(
                outline.get(0).elevation(), outline.get(outline.size() - 1).elevation());
        double top = Double.isFinite(specimen.section().greatestDepth()) ? specimen.reach() : bank;
        if (!closed && !(bank >= top * (1 - 1e-9) && bank > 0)) {
            throw new Breach("outline-bank-too-low", metres(bank));
        }
        for (double depth : List.of(0.25 * top, 0.5 * top, 0.75 * top, top)) {
            double drawn = areaBelow(outline, closed, depth);
            if (!(Math.abs(drawn - specimen.at(depth).area())
                    <= DRAWING * specimen.at(top).area())) {
                throw new Breach(
                        "outline-area-differs",
                        metres(depth),
                        squareMetres(drawn),
                        squareMetres(specimen.at(depth).area()));
            }
        }
    }

    /** Integrates the station over the rise of each segment, as far as it is under water. */
    private static double areaBelow(List<Point> outline, boolean closed, double level) {
        double area = 0;
        for (int i = 0; i < outline.size() - (closed ? 0 : 1); i++) {
            Point a = outline.get(i);
            Point b = outline.get((i + 1) % outline.size());
            double from = Math.min(a.elevation(), level);
            double to = Math.min(b.elevation(), level);
            if (from != to) {
                double share = ((from + to) / 2 - a.elevation()) / (b.elevation() - a.elevation());
                area += (to - from) * (a.station() + share * (b.station() - a.station()));
            }
        }
        return Math.abs(area);
    }

    /** With no outline the widths draw the wall, so they fix its length. */
    private static void isSymmetric(Specimen specimen) {
        DoubleBinaryOperator surplus = (lower, upper) ->
                SectionChecks.wall(specimen, lower, upper) - SectionChecks.leastWall(specimen, lower, upper);
        double noise = 1e-7 * specimen.at(specimen.reach()).perimeter();
        double step = 1e-7 * specimen.reach();
        Wetted film = specimen.at(1e-2 * step);
        if (film.perimeter() > film.surfaceWidth() + 1e3 * noise) {
            throw new Breach("perimeter-too-long", metres(0));
        }
        for (double depth : specimen.depths()) {
            // A corner can spoil the estimate on one side of a depth, so take the better side.
            double least =
                    Math.min(surplus.applyAsDouble(depth - step, depth), surplus.applyAsDouble(depth, depth + step));
            if (least > 1e-4 * SectionChecks.wall(specimen, depth - step, depth + step) + 1e-6 * noise) {
                throw new Breach("perimeter-too-long", metres(depth));
            }
        }
        Jumps.find(specimen, (lower, upper) -> Math.max(0, surplus.applyAsDouble(lower, upper)), noise, List.of())
                .ifPresent(depth -> {
                    throw new Breach("perimeter-too-long", metres(depth));
                });
    }
}
