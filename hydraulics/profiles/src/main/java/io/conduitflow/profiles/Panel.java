package io.conduitflow.profiles;

import io.conduitflow.core.numeric.Bracket;

/** The distance along one interval of an {@link Axis}, as the integral of a Chebyshev series. */
final class Panel {
    static final int DEGREE = 16;

    private static final double[] COSINES = new double[2 * DEGREE];

    static {
        for (int i = 0; i < COSINES.length; i++) {
            COSINES[i] = Math.cos(Math.PI * i / DEGREE);
        }
    }

    private final Axis axis;
    private final double low;
    private final double high;
    private final double from;
    private final double[] integral = new double[DEGREE + 2];
    private final double length;
    private final double error;

    /** Fits the rates of distance at the {@linkplain #node nodes} between two values of t, from a distance on. */
    Panel(Axis axis, double low, double high, double from, double[] rates) {
        this.axis = axis;
        this.low = low;
        this.high = high;
        this.from = from;
        double[] series = new double[DEGREE + 3];
        for (int k = 0; k <= DEGREE; k++) {
            double sum = (rates[DEGREE] + (k % 2 == 0 ? rates[0] : -rates[0])) / 2;
            for (int j = 1; j < DEGREE; j++) {
                sum += rates[DEGREE - j] * COSINES[j * k % (2 * DEGREE)];
            }
            series[k] = sum * (k == DEGREE ? 1 : 2) / DEGREE;
        }
        double half = (high - low) / 2;
        double total = 0;
        for (int k = 1; k <= DEGREE + 1; k++) {
            integral[k] = half * (series[k - 1] - series[k + 1]) / (2 * k);
            integral[0] += k % 2 == 0 ? -integral[k] : integral[k];
            total += k % 2 == 0 ? 0 : 2 * integral[k];
        }
        this.length = total;
        this.error = half * (Math.abs(series[DEGREE - 1]) + Math.abs(series[DEGREE]));
    }

    /** Returns one of the rising nodes of an interval, which include its ends so that no kink can hide beside one. */
    static double node(int index, double low, double high) {
        return low + (high - low) * (1 - COSINES[index]) / 2;
    }

    double length() {
        return length;
    }

    double error() {
        return error;
    }

    double to() {
        return from + length;
    }

    double depthAt(double distance) {
        // The bracket is kept off zero, where doubles crowd without end.
        double root = Bracket.root(shifted -> covered(shifted - 2), distance - from, 1, 3);
        double share = Double.isNaN(root) ? (distance - from > length / 2 ? 1 : 0) : (root - 1) / 2;
        return axis.depth(low + (high - low) * share);
    }

    /** Sums the series by Clenshaw's rule. */
    private double covered(double u) {
        double next = 0;
        double afterNext = 0;
        for (int k = integral.length - 1; k > 0; k--) {
            double here = integral[k] + 2 * u * next - afterNext;
            afterNext = next;
            next = here;
        }
        return integral[0] + u * next - afterNext;
    }
}
