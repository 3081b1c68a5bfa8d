package io.conduitflow.profiles;

import io.conduitflow.core.Fluid;
import java.util.List;

/** What a reach is whatever its length and place: a flow on a slope, with its normal and critical depths. */
record Bed(Hydraulics hydraulics, Branches branches, double slope, List<Double> normalDepths) {
    /** A normal depth this near a critical depth makes the slope critical. */
    static final double CRITICAL_BAND = 1e-9;

    static Bed of(Reach reach, Fluid fluid, double station) {
        Hydraulics hydraulics =
                new Hydraulics(reach.section(), reach.flow(), fluid, reach.friction(), reach.energyCoefficient());
        Branches branches = new Branches(hydraulics);
        if (branches.isEmpty()) {
            throw new Halt(Limits.noCriticalDepth(station));
        }
        return new Bed(hydraulics, branches, reach.slope(), hydraulics.normalDepths(reach.slope()));
    }

    /** Returns J − S₀. In either regime the depth rises away from its control where this is positive. */
    double excess(double depth) {
        return hydraulics.gradient(depth) - slope;
    }

    boolean isNormal(double depth, double tolerance) {
        for (double normal : normalDepths) {
            if (Math.abs(normal - depth) <= tolerance * depth) {
                return true;
            }
        }
        return false;
    }

    boolean isCriticalSlopeAt(double depth) {
        return branches.isCritical(depth) && depth < hydraulics.top() && isNormal(depth, CRITICAL_BAND);
    }

    /** Returns the critical depth at a free fall: that of least energy, among those that can hold water back if any can. */
    double controlDepth() {
        List<Double> depths = branches.controlDepths();
        if (depths.size() > 1) {
            for (double depth : depths) {
                if (excess(depth) > 0) {
                    return depth;
                }
            }
        }
        return depths.get(0);
    }

    /** Returns the first normal depth on the way from one depth to another, or NaN. */
    double normalBetween(double from, double to) {
        double first = Double.NaN;
        for (double normal : normalDepths) {
            boolean onTheWay = to > from ? normal > from && normal <= to : normal < from && normal >= to;
            if (onTheWay && !(Math.abs(first - from) < Math.abs(normal - from))) {
                first = normal;
            }
        }
        return first;
    }
}
