package io.conduitflow.solvers.shared;

/**
 * The codes of the solvers' warnings and limits, and those that several modules above them give.
 * {@code docs/codes.md} explains each.
 */
public final class SolverCodes {
    public static final String BEYOND_MAGNITUDES = "beyond-magnitudes";
    public static final String FAR_FROM_EXACT = "far-from-exact";
    public static final String HIGH_VELOCITY = "high-velocity";
    public static final String INVALID_INPUT = "invalid-input";
    public static final String JUMPED_OVER = "jumped-over";
    public static final String LAMINAR_SECTION = "laminar-section";
    public static final String NEAR_CRITICAL = "near-critical";
    public static final String NO_CRITICAL_DEPTH = "no-critical-depth";
    public static final String NO_EXACT_ANSWER = "no-exact-answer";
    public static final String NO_SIZE_FITS = "no-size-fits";
    public static final String NO_UNCERTAINTY = "no-uncertainty";
    public static final String NOT_SIMILAR = "not-similar";
    public static final String OUTSIDE_DOMAIN = "outside-domain";
    public static final String OVER_CAPACITY = "over-capacity";
    public static final String ROUGHER_THAN_ANY = "rougher-than-any";
    public static final String SMOOTHER_THAN_SMOOTH = "smoother-than-smooth";
    public static final String STEEP_SLOPE = "steep-slope";
    public static final String UNDER_LEAST_FLOW = "under-least-flow";
    public static final String UNDETERMINED = "undetermined";
    public static final String VELOCITY_OUT_OF_REACH = "velocity-out-of-reach";

    private SolverCodes() {}
}
