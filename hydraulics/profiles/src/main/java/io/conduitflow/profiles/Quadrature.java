package io.conduitflow.profiles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Integrates dx/dh = (1 − Fr²)/(S₀ − J) from one depth towards another, in panels that are narrowed until each is exact.
 * Distance against depth is regular at a critical depth, and the {@link Axis} makes it so at a normal depth.
 */
final class Quadrature {
    /** Within this share of a normal depth, the gap is taken to decay exponentially. */
    static final double NEAR = 1e-10;

    /** A panel may be off by this share of its length, or by a distance that moves the depth by a tenth as much. */
    private static final double TOLERANCE = 2e-11;

    /** The Froude number of a divided section comes from differences, and is that much noisier. */
    private static final double DIVIDED_TOLERANCE = 1e-10;

    /** Keeps a sample on its own side of a break. */
    private static final double ASIDE = 0x1p-48;

    private static final int MOST_TRIALS = 4000;
    private static final int TRIALS_PER_BREAK = 100;

    private final Bed bed;
    private final boolean subcritical;
    private final double start;
    private final double origin;
    private final List<Double> breaks;
    private final List<Panel> panels = new ArrayList<>();
    private final double[] rates = new double[Panel.DEGREE + 1];

    private Axis axis;
    private Run.Ending ending;
    private double depth;
    private double distance;
    private double step;

    /** Starts at a depth and a distance, towards a goal at which the curve would end in some way. */
    Quadrature(Bed bed, boolean subcritical, double start, double origin, double goal, Run.Ending atGoal) {
        this.bed = bed;
        this.subcritical = subcritical;
        this.start = start;
        this.origin = origin;
        this.breaks = bed.hydraulics().section().breaks();
        this.depth = start;
        this.distance = origin;
        this.ending = atGoal;
        this.axis = new Axis(start, goal, atGoal == Run.Ending.NORMAL);
        this.step = firstStep();
    }

    private double firstStep() {
        return axis.isAsymptotic() ? 1 : depth / 2;
    }

    Run.Ending ending() {
        return ending;
    }

    /** Goes on until the goal, a distance or a depth (NaN for none) is reached. */
    void advance(double length, double stopDepth) {
        int trials = MOST_TRIALS + TRIALS_PER_BREAK * breaks.size();
        while (!isAtGoal()) {
            if (distance >= length || depth == stopDepth) {
                ending = Run.Ending.OPEN;
                return;
            }
            if (trials-- == 0 || !Double.isFinite(distance)) {
                ending = Run.Ending.UNRESOLVED;
                return;
            }
            tryPanel(nextStop(stopDepth));
        }
    }

    private boolean isAtGoal() {
        return axis.isAsymptotic() ? axis.speed(depth) <= 2 * NEAR * depth : depth == axis.goal();
    }

    private double nextStop(double stopDepth) {
        double sign = axis.sign();
        double stop = axis.isAsymptotic() ? axis.goal() * (1 - sign * NEAR) : axis.goal();
        int found = Collections.binarySearch(breaks, depth);
        int next = sign > 0 ? (found >= 0 ? found + 1 : -found - 1) : (found >= 0 ? found - 1 : -found - 2);
        if (next >= 0 && next < breaks.size() && sign * (stop - breaks.get(next)) > 0) {
            stop = breaks.get(next);
        }
        return sign * (stopDepth - depth) > 0 && sign * (stop - stopDepth) > 0 ? stopDepth : stop;
    }

    private void tryPanel(double stop) {
        double low = axis.at(depth);
        double high = Math.min(low + step, axis.at(stop));
        double end = high < low + step ? stop : axis.depth(high);
        double change = Math.abs(end - depth);
        if (change <= 4 * ASIDE * depth) {
            depth = end;
            step *= 2;
            return;
        }
        if (!sample(low, high, end)) {
            return;
        }
        Panel panel = new Panel(axis, low, high, distance, rates);
        double tolerance = bed.hydraulics().isDivided() ? DIVIDED_TOLERANCE : TOLERANCE;
        double allowed = tolerance * panel.length() * (1 + Math.min(depth, end) / (10 * change));
        // Each term of the series falls with the width, so the last ones tell how much wider a panel may be.
        double factor = 0.85 * Math.pow(allowed / panel.error(), 1.0 / (Panel.DEGREE - 4));
        if (panel.error() <= allowed) {
            panels.add(panel);
            distance = panel.to();
            depth = end;
            step = Math.max(end == stop ? step : 0, (high - low) * (factor < 3 ? Math.max(factor, 1.25) : 3));
        } else {
            step = (high - low) * (factor > 0.25 ? Math.min(factor, 0.6) : 0.25);
        }
    }

    /** Fills the rates; or meets a barrier that was not foreseen, makes it the goal, and returns false. */
    private boolean sample(double low, double high, double end) {
        double least = Math.min(depth, end) * (1 + ASIDE);
        double most = Math.max(depth, end) * (1 - ASIDE);
        double passed = depth;
        for (int i = 0; i < rates.length; i++) {
            double trial = Math.max(least, Math.min(most, axis.depth(Panel.node(i, low, high))));
            Hydraulics.Rates here = bed.hydraulics().rates(trial);
            double drive = axis.sign() * (here.gradient() - bed.slope());
            double response = subcritical ? here.energyPerDepth() : -here.energyPerDepth();
            if (!(drive > 0) || Double.isNaN(response)) {
                aimAtBarrier(passed, trial);
                return false;
            }
            rates[i] = Math.abs(response) / drive * axis.speed(trial);
            passed = trial;
        }
        return true;
    }

    /** Finds where the law ends, or where its gradient passes the slope by a jump, which no normal depth announces. */
    private void aimAtBarrier(double passed, double barred) {
        double inside = passed;
        double outside = barred;
        for (int i = 0; i < Long.SIZE && Math.abs(outside - inside) > ASIDE * inside; i++) {
            double middle = (inside + outside) / 2;
            if (axis.sign() * bed.excess(middle) > 0) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        boolean lawEnds = Double.isNaN(bed.excess(outside));
        ending = lawEnds ? Run.Ending.NO_VALUE : Run.Ending.NORMAL;
        axis = new Axis(depth, inside, !lawEnds);
        step = firstStep();
    }

    /** Returns what was covered. At a normal depth it goes on for ever. */
    Leg leg(CurveClass curveClass) {
        List<Panel> fitted = List.copyOf(panels);
        boolean endless = ending == Run.Ending.NORMAL;
        double last = endless ? axis.goal() : depth;
        double gap = depth - last;
        double covered = distance;
        double decay = fitted.isEmpty() ? 0 : rates[Panel.DEGREE];
        DoubleUnaryOperator depths = at -> at < covered
                ? holding(fitted, at).depthAt(at)
                : decay > 0 ? last + gap * Math.exp((covered - at) / decay) : last;
        return new Leg(curveClass, origin, endless ? Double.POSITIVE_INFINITY : covered, start, last, depths);
    }

    private static Panel holding(List<Panel> panels, double distance) {
        return panels.get(Search.firstBeyond(panels, Panel::to, distance));
    }
}
