package io.conduitflow.profiles;

import io.conduitflow.core.InvalidInputException;

/** A stretch of one reach along which the depth is continuous and of one class. */
public interface Curve {
    /** Returns the class. */
    CurveClass curveClass();

    /** Returns the index of its reach, from zero. */
    int reach();

    /** Returns the station of its upstream end, in m. */
    double from();

    /** Returns the station of its downstream end, in m. */
    double to();

    /** Tells whether it is computed upstream from a control below it, as subcritical and full flow are. */
    boolean isSubcritical();

    /**
     * Returns the flow at a station in m. At either end that is this curve's side of a jump or a junction.
     *
     * @throws InvalidInputException if the station is not on this curve
     */
    ProfilePoint at(double station);
}
