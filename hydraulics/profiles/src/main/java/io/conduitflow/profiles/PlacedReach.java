package io.conduitflow.profiles;

import java.util.List;
import java.util.OptionalDouble;

/** A reach with its stations and levels. A distance runs from the end that controls a regime. */
record PlacedReach(int index, Reach reach, Bed bed, double from, double to, double downstreamLevel)
        implements ReachProfile {
    Hydraulics hydraulics() {
        return bed.hydraulics();
    }

    double length() {
        return to - from;
    }

    double station(double distance, boolean subcritical) {
        if (distance >= length()) {
            return subcritical ? from : to;
        }
        return subcritical ? to - distance : from + distance;
    }

    double distance(double station, boolean subcritical) {
        return subcritical ? to - station : station - from;
    }

    @Override
    public double bedLevel(double station) {
        return downstreamLevel + reach.slope() * (to - station);
    }

    @Override
    public List<Double> normalDepths() {
        return bed.normalDepths();
    }

    @Override
    public List<Double> criticalDepths() {
        return bed.branches().criticalDepths();
    }

    @Override
    public OptionalDouble criticalSlope() {
        return bed.branches().criticalSlope();
    }

    @Override
    public String toString() {
        return "ReachProfile[" + from + " to " + to + ", " + reach + "]";
    }
}
