package io.conduitflow.profiles;

import java.util.OptionalDouble;

/** The flow at one station of a profile. Lengths and levels are in m. */
public interface ProfilePoint {
    /** Returns the distance from the upstream end of the line. */
    double station();

    /** Returns the index of its reach, from zero. */
    int reach();

    /** Returns the depth; in a full conduit, the pressure head over the invert. */
    double depth();

    /** Returns the level of the invert. */
    double bedLevel();

    /** Returns the level of the surface, or of the hydraulic grade line in a full conduit. */
    default double waterLevel() {
        return bedLevel() + depth();
    }

    /** Returns the water level plus αV²/2g. */
    double energyLevel();

    /** Returns the mean velocity, in m/s. */
    double velocity();

    /** Returns the Froude number √(1 − dE/dh); empty in a full conduit. */
    OptionalDouble froude();

    /** Returns the law's gradient J at this depth. */
    double gradient();

    /** Returns the specific force, in m³. */
    double specificForce();

    /** Tells whether the conduit is full. */
    boolean isPressurised();
}
