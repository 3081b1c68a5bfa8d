package io.conduitflow.profiles;

/** A hydraulic jump. It has no length; air, friction and the weight of water along the slope are left out. */
public interface Jump {
    /** Returns its station in a profile, in m; zero for a jump at one section. */
    double station();

    /** Returns the supercritical depth before it, in m. */
    double upstreamDepth();

    /** Returns the depth after it, in m: the pressure head over the invert, if it fills the conduit. */
    double downstreamDepth();

    /** Returns the fall of the energy level across it, in m. At a junction that includes the junction's own loss. */
    double headLoss();

    /** Returns the Froude number before it. */
    double upstreamFroude();

    /** Tells whether it fills the conduit. */
    boolean isPressurised();
}
