package io.conduitflow.profiles;

import java.util.List;
import java.util.OptionalDouble;

/** One reach in its place along a profile. Stations, levels and depths are in m. */
public interface ReachProfile {
    /** Returns the reach as it was given. */
    Reach reach();

    /** Returns the station of its upstream end. */
    double from();

    /** Returns the station of its downstream end. */
    double to();

    /** Returns the level of the invert at a station. A crown stands the section's height above it. */
    double bedLevel(double station);

    /** Returns the normal depths, lowest first; none on a level or rising bed, or beyond the section's capacity. */
    List<Double> normalDepths();

    /** Returns the {@linkplain SectionFlow#criticalDepths critical depths}, lowest first. */
    List<Double> criticalDepths();

    /** Returns the slope whose normal depth is the critical depth of least energy; empty if there is none. */
    OptionalDouble criticalSlope();
}
