package io.conduitflow.design.standard;

import io.conduitflow.core.Text;
import io.conduitflow.core.product.SizeSeries;
import java.util.List;
import java.util.Map;

/** A pipe as its source prints it, in millimetres. A nominal bore has no wall. */
record Pipe(Text name, double outside, double wall) {
    Pipe(String name, double outside, double wall) {
        this(Text.of(name), outside, wall);
    }

    /** Returns a pipe that is named by its outside diameter. */
    static Pipe byOutside(int outside, double wall) {
        return new Pipe(Text.of("OD " + outside, "DE " + outside), outside, wall);
    }

    static SizeSeries series(String id, Text description, Text source, List<Pipe> pipes) {
        SizeSeries series = SizeSeries.of(id, description, source);
        for (Pipe pipe : pipes) {
            series = series.with(pipe.name, Map.of("diameter", pipe.bore()));
        }
        return series;
    }

    /** Whole tenths of a micrometre give the double nearest to the printed bore. */
    private double bore() {
        return Math.rint(1e4 * (outside - 2 * wall)) / 1e7;
    }
}
