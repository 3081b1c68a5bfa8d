package io.conduitflow.profiles;

import java.util.OptionalDouble;

/** Works out each figure when it is asked for, since a drawing needs few of them. */
record SolvedPoint(PlacedReach place, double station, double depth) implements ProfilePoint {
    @Override
    public int reach() {
        return place.index();
    }

    @Override
    public double bedLevel() {
        return place.bedLevel(station);
    }

    @Override
    public double energyLevel() {
        return bedLevel() + place.hydraulics().energy(depth);
    }

    @Override
    public double velocity() {
        return place.hydraulics().velocity(depth);
    }

    @Override
    public OptionalDouble froude() {
        return place.hydraulics().froude(depth);
    }

    @Override
    public double gradient() {
        return place.hydraulics().gradient(depth);
    }

    @Override
    public double specificForce() {
        return place.hydraulics().force(depth);
    }

    @Override
    public boolean isPressurised() {
        return place.hydraulics().isFull(depth);
    }

    @Override
    public String toString() {
        return "ProfilePoint[station=" + station + ", depth=" + depth + "]";
    }
}
