package io.conduitflow.core.numeric;

import java.util.function.DoubleUnaryOperator;

/** Locates a bracketed peak or trough by golden section. */
public final class TurningPoint {
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    /** Narrows a bracket 10¹⁶ times, which a peak at a corner needs. */
    private static final int MOST_STEPS = 80;

    /** The spacing of the final differences, as a share of the bracket. */
    private static final double STENCIL = 0.01;

    /** The reach of a probe, as a share of its cell. */
    private static final double PROBE = 1e-6;

    private TurningPoint() {}

    public static Sample between(DoubleUnaryOperator curve, double left, Sample inner, double right, boolean peak) {
        double sign = peak ? 1 : -1;
        if (!improves(curve, inner, left, sign) && !improves(curve, inner, right, sign)) {
            return polished(curve, inner, left, right, sign);
        }
        double low = left;
        double high = right;
        Sample best = inner;
        for (int step = 0; step < MOST_STEPS && high - low > 4 * Math.ulp(best.x()); step++) {
            double far = high - best.x() > best.x() - low ? high : low;
            Sample trial = Sample.of(curve, best.x() + GOLDEN * (far - best.x()));
            Sample loser = trial;
            if (sign * trial.value() > sign * best.value()) {
                loser = best;
                best = trial;
            }
            if (loser.x() < best.x()) {
                low = loser.x();
            } else {
                high = loser.x();
            }
        }
        return polished(curve, best, left, right, sign);
    }

    /** Tells whether the curve improves just beside a sample. If not, the sample is the turn and needs no search. */
    private static boolean improves(DoubleUnaryOperator curve, Sample inner, double toward, double sign) {
        return toward != inner.x()
                && sign * curve.applyAsDouble(inner.x() + PROBE * (toward - inner.x())) > sign * inner.value();
    }

    /** Values alone place a smooth peak to eight digits; one Newton step on a five-point slope adds four more. */
    private static Sample polished(DoubleUnaryOperator curve, Sample best, double left, double right, double sign) {
        double x = best.x();
        double h = STENCIL * (right - left);
        if (!(x - 2 * h > left && x + 2 * h < right)) {
            return best;
        }
        double before = curve.applyAsDouble(x - h);
        double after = curve.applyAsDouble(x + h);
        double slope = (8 * (after - before) - (curve.applyAsDouble(x + 2 * h) - curve.applyAsDouble(x - 2 * h))) / 12;
        double shift = -slope / (after - 2 * best.value() + before);
        if (!(Math.abs(shift) < 1)) {
            return best;
        }
        Sample polished = Sample.of(curve, x + shift * h);
        return sign * (best.value() - polished.value()) <= 16 * Math.ulp(best.value()) ? polished : best;
    }
}
