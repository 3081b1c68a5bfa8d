package io.conduitflow.profiles;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows one regime away from its control, leg by leg: under pressure, with a free surface, and uniform. */
final class Tracer {
    /** Each branch is crossed at most once each way, with a full stretch and a uniform one besides. */
    private static final int LEGS_PER_BRANCH = 3;

    private final Bed bed;
    private final Hydraulics hydraulics;
    private final boolean subcritical;
    private final double length;
    private final double stopDepth;
    private final List<Leg> legs = new ArrayList<>(2);

    private double depth;
    private double distance;

    private Tracer(Bed bed, boolean subcritical, double start, double length, double stopDepth) {
        this.bed = bed;
        this.hydraulics = bed.hydraulics();
        this.subcritical = subcritical;
        this.depth = start;
        this.length = length;
        this.stopDepth = stopDepth;
    }

    static Run over(double length, Bed bed, boolean subcritical, double start) {
        return new Tracer(bed, subcritical, start, length, Double.NaN).run();
    }

    static Run toDepth(double stopDepth, Bed bed, boolean subcritical, double start) {
        return new Tracer(bed, subcritical, start, Double.POSITIVE_INFINITY, stopDepth).run();
    }

    private Run run() {
        double start = depth;
        Run.Ending ending = null;
        for (int i = LEGS_PER_BRANCH * bed.branches().all().size(); i > 0 && ending == null; i--) {
            ending = distance >= length || depth == stopDepth ? Run.Ending.OPEN : nextLeg();
        }
        return new Run(
                subcritical,
                start,
                List.copyOf(legs),
                distance,
                depth,
                ending == null ? Run.Ending.UNRESOLVED : ending);
    }

    /** Adds a leg, and returns how the run ends, or null if it goes on. */
    private Run.@Nullable Ending nextLeg() {
        Branch branch = bed.branches().holding(depth, subcritical);
        boolean full = subcritical && hydraulics.isFull(depth);
        double excess = bed.excess(!full && hydraulics.isFull(depth) ? Math.nextDown(depth) : depth);
        if (branch == null || Double.isNaN(excess)) {
            return branch == null ? Run.Ending.UNRESOLVED : Run.Ending.NO_VALUE;
        }
        if (full && (depth > hydraulics.top() || excess >= 0)) {
            return pressurised(excess);
        }
        double critical = branch.criticalEnd();
        if (bed.isCriticalSlopeAt(critical) && Math.abs(depth - critical) <= 2 * Bed.CRITICAL_BAND * depth) {
            depth = critical;
            return Run.Ending.CRITICAL;
        }
        if (excess == 0 || bed.isNormal(depth, Quadrature.NEAR)) {
            add(Leg.straight(CurveClass.UNIFORM, distance, Double.POSITIVE_INFINITY, depth, depth));
            return Run.Ending.NORMAL;
        }
        return varied(branch, excess > 0);
    }

    private Run.@Nullable Ending pressurised(double excess) {
        double end = excess < 0 ? hydraulics.top() : depth + excess * (length - distance);
        boolean stops = excess < 0 ? stopDepth < depth && stopDepth > end : excess > 0 && stopDepth > depth;
        if (stops || excess < 0) {
            end = stops ? stopDepth : end;
            add(Leg.straight(CurveClass.PRESSURISED, distance, distance + (end - depth) / excess, depth, end));
            return null;
        }
        add(Leg.straight(CurveClass.PRESSURISED, distance, length, depth, Double.isFinite(end) ? end : depth));
        return Run.Ending.OPEN;
    }

    private Run.@Nullable Ending varied(Branch branch, boolean rising) {
        double edge = rising ? Math.min(branch.high(), hydraulics.top()) : branch.low();
        boolean criticalSlope = bed.isCriticalSlopeAt(edge);
        // At the critical slope both sides of the equation vanish, so the last hair is not integrated.
        double goal = criticalSlope ? edge * (1 + (rising ? -2 : 2) * Bed.CRITICAL_BAND) : edge;
        double normal = bed.normalBetween(depth, goal);
        boolean toNormal = !Double.isNaN(normal);
        if (!toNormal && Double.isInfinite(edge) && stopDepth < depth) {
            distance = Double.POSITIVE_INFINITY;
            return Run.Ending.OPEN;
        }
        Quadrature quadrature = toNormal
                ? new Quadrature(bed, subcritical, depth, distance, normal, Run.Ending.NORMAL)
                : new Quadrature(bed, subcritical, depth, distance, goal, Run.Ending.CRITICAL);
        quadrature.advance(length, criticalSlope && stopDepth == edge ? Double.NaN : stopDepth);
        add(quadrature.leg(classOf(rising, toNormal, criticalSlope && !toNormal)));
        if (quadrature.ending() != Run.Ending.CRITICAL) {
            return quadrature.ending();
        }
        depth = edge;
        return depth == stopDepth || criticalSlope ? Run.Ending.CRITICAL : beyondEdge(rising);
    }

    private Run.@Nullable Ending beyondEdge(boolean rising) {
        if (rising && depth == hydraulics.top()) {
            return !hydraulics.isClosed() ? Run.Ending.BANKS : subcritical ? atCrown() : Run.Ending.CRITICAL;
        }
        return leap(rising);
    }

    private Run.@Nullable Ending atCrown() {
        double excess = bed.excess(depth);
        return Double.isNaN(excess) ? Run.Ending.NO_VALUE : pressurised(Math.max(0, excess));
    }

    /**
     * Where the energy turns more than once, as over a flood plain, the regime goes on at the next depth that has the
     * same energy, unless it would only come straight back.
     */
    private Run.@Nullable Ending leap(boolean rising) {
        double landing = bed.branches().twinOf(hydraulics::energy, depth, subcritical, rising);
        if (Double.isNaN(landing) && subcritical && !rising) {
            // With too little energy for a lower subcritical depth, the water above falls through a lower control.
            double control = bed.controlDepth();
            landing = control < depth && bed.excess(control) > 0 ? control : landing;
        }
        Branch branch = bed.branches().holding(landing, subcritical);
        if (branch == null) {
            return subcritical && rising && !hydraulics.isClosed() ? Run.Ending.BANKS : Run.Ending.CRITICAL;
        }
        // Subcritical flow that has risen this far holds back whatever comes, so it always goes on.
        boolean turnsBack = (bed.excess(landing) > 0) != rising && !(subcritical && rising);
        if (turnsBack && Double.isNaN(bed.normalBetween(landing, rising ? branch.low() : branch.high()))) {
            return Run.Ending.CRITICAL;
        }
        depth = landing;
        return null;
    }

    private CurveClass classOf(boolean rising, boolean toNormal, boolean criticalSlope) {
        if (bed.slope() <= 0) {
            CurveClass level = subcritical ? CurveClass.H2 : CurveClass.H3;
            CurveClass adverse = subcritical ? CurveClass.A2 : CurveClass.A3;
            return bed.slope() == 0 ? level : adverse;
        }
        if (criticalSlope) {
            return subcritical ? CurveClass.C1 : CurveClass.C3;
        }
        if (subcritical == rising) {
            return subcritical ? CurveClass.M2 : CurveClass.S2;
        }
        double normal = bed.normalBetween(depth, rising ? Double.POSITIVE_INFINITY : 0);
        boolean settles = toNormal || bed.branches().allows(normal, subcritical);
        if (subcritical) {
            return settles ? CurveClass.M1 : CurveClass.S1;
        }
        return settles ? CurveClass.S3 : CurveClass.M3;
    }

    private void add(Leg leg) {
        if (leg.to() > leg.from()) {
            legs.add(leg);
        }
        distance = leg.to();
        depth = leg.endDepth();
    }
}
