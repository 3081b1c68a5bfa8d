package io.conduitflow.core.geometry;

/**
 * A span of a curve as seen from one of its ends, the anchor, where v is zero. Its distance in height from the anchor
 * is vᵏ·q(v), with k = 2 at a round invert or crown. Width, area and length are not smooth in that distance, but they
 * are in its k-th root, the reach.
 */
record Branch(
        Point anchor,
        int direction,
        int order,
        Chebyshev run,
        Chebyshev runSlope,
        Chebyshev rise,
        Chebyshev riseSlope) {
    private static final int MOST_STEPS = 60;

    /** Takes a direction of 1 from the lower end, and of −1 from the upper. */
    static Branch of(Point anchor, int direction, Chebyshev x, Chebyshev.Root y) {
        Chebyshev rise = y.quotient();
        return new Branch(anchor, direction, y.order(), x.deflated(), x.derivative(), rise, rise.derivative());
    }

    Point pointAt(double v) {
        return new Point(
                Math.max(0, anchor.station() + v * run.at(v)), anchor.elevation() + Math.pow(v, order) * rise.at(v));
    }

    double reachAt(double v) {
        return v * root(direction * rise.at(v), order);
    }

    static double root(double distance, int order) {
        if (distance <= 0) {
            return 0;
        }
        return order == 2 ? Math.sqrt(distance) : order == 1 ? distance : Math.pow(distance, 1.0 / order);
    }

    /** Returns the derivative of the distance in height by the reach. */
    double risePerReach(double reach) {
        return order == 2 ? 2 * reach : order * Math.pow(reach, order - 1);
    }

    double runPerReach(double v) {
        return runSlope.at(v) / reachSlope(v, rise.at(v));
    }

    /** Bounds the rounding in {@link #runPerReach}, which grows where the curve is almost level. */
    double noiseAt(double v) {
        double q = rise.at(v);
        double blur =
                (order * rise.boundFrom(0) + v * riseSlope.boundFrom(0)) / Math.abs(order * q + v * riseSlope.at(v));
        return 0x1p-50 * (runSlope.boundFrom(0) + blur * Math.abs(runSlope.at(v))) / Math.abs(reachSlope(v, q));
    }

    private double reachSlope(double v, double q) {
        return root(direction * q, order) * (1 + v * riseSlope.at(v) / (order * q));
    }

    /** Finds the v of a reach by Newton's method, kept between two bounds. */
    double parameterAt(double reach, double guess, double from, double to) {
        double low = from;
        double high = to;
        double v = guess;
        for (int i = 0; i < MOST_STEPS; i++) {
            double q = rise.at(v);
            double excess = v * root(direction * q, order) - reach;
            double next = v - excess / reachSlope(v, q);
            if (Math.abs(next - v) <= 1e-8 * (to - from)) {
                return next;
            }
            low = excess < 0 ? v : low;
            high = excess < 0 ? high : v;
            v = next > low && next < high ? next : (low + high) / 2;
        }
        return v;
    }
}
