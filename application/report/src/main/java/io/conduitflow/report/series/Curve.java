package io.conduitflow.report.series;

import io.conduitflow.core.Text;
import java.util.List;

/**
 * Points that belong together.
 *
 * @param label its name in the legend; curves of one name share a colour
 * @param points a NaN leaves a gap
 */
public record Curve(Text label, Look look, List<Spot> points) {
    /** How the points are shown. */
    public enum Look {
        LINE,
        DOTS,
        DOTTED_LINE
    }

    /** A pair of values in SI. */
    public record Spot(double x, double y) {
        boolean isFinite() {
            return Double.isFinite(x) && Double.isFinite(y);
        }
    }
}
