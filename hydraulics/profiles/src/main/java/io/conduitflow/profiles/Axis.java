package io.conduitflow.profiles;

/**
 * The variable t along which distance is integrated, from zero at a start. Distance grows without bound towards a
 * normal depth, so there t is the logarithm of the gap, in which it grows evenly. Elsewhere t is the change of depth.
 */
record Axis(double start, double goal, boolean isAsymptotic) {
    double sign() {
        return goal > start ? 1 : -1;
    }

    double depth(double t) {
        return isAsymptotic ? goal + (start - goal) * Math.exp(-t) : start + sign() * t;
    }

    double at(double depth) {
        return isAsymptotic ? Math.log((start - goal) / (depth - goal)) : Math.abs(depth - start);
    }

    /** Returns |dh/dt| at a depth. */
    double speed(double depth) {
        return isAsymptotic ? Math.abs(goal - depth) : 1;
    }
}
