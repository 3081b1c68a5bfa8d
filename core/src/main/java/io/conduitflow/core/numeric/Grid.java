package io.conduitflow.core.numeric;

import io.conduitflow.core.Parameter;
import java.util.Arrays;

/** Collects the points at which a {@link Scan} looks at a curve. */
public final class Grid {
    private double[] points = new double[256];
    private int size;

    /** Adds one point. */
    public Grid add(double point) {
        if (size == points.length) {
            points = Arrays.copyOf(points, 2 * size);
        }
        points[size++] = point + 0.0;
        return this;
    }

    /** Adds the ends of equal cells between two points. */
    public Grid addCells(double from, double to, int cells) {
        for (int i = 0; i < cells; i++) {
            add(from + (to - from) * i / cells);
        }
        return add(to);
    }

    /** Adds points in geometric progression between two numbers of one sign, at most a ratio apart. */
    public Grid addRatios(double from, double to, double ratio) {
        int cells = (int) Math.ceil(Math.abs(Math.log(to / from) / Math.log(ratio)));
        double step = Math.pow(to / from, 1.0 / cells);
        double point = from;
        for (int i = 0; i < cells; i++) {
            add(point);
            point *= step;
        }
        return add(to);
    }

    /** Adds every computable magnitude, closely within a factor of a thousand of a typical one, whose sign they take. */
    public Grid addMagnitudes(double typical) {
        return addRatios(
                        Math.copySign(Parameter.LEAST_MAGNITUDE, typical),
                        Math.copySign(Parameter.GREATEST_MAGNITUDE, typical),
                        16)
                .addRatios(typical / 1000, typical * 1000, 1.25);
    }

    /** Returns the distinct points from one bound to another, rising. */
    public double[] within(double lower, double upper) {
        double[] sorted = Arrays.copyOf(points, size);
        Arrays.sort(sorted);
        int kept = 0;
        for (double point : sorted) {
            if (point >= lower && point <= upper && (kept == 0 || point > sorted[kept - 1])) {
                sorted[kept++] = point;
            }
        }
        return Arrays.copyOf(sorted, kept);
    }
}
