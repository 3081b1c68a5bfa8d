package io.conduitflow.solvers.shared;

/** The codes of the solvers' warnings and limits, and those that several modules above them give. */
public final class SolverCodes {
    public static final String BEYOND_MAGNITUDES = "beyond-magnitudes";
    public static final String INVALID_INPUT = "invalid-input";
    public static final String NO_CRITICAL_DEPTH = "no-critical-depth";
    public static final String NO_SIZE_FITS = "no-size-fits";
    public static final String NO_UNCERTAINTY = "no-uncertainty";
    public static final String OUTSIDE_DOMAIN = "outside-domain";
    public static final String OUTSIDE_METHOD = "outside-method";
    public static final String OVER_CAPACITY = "over-capacity";
    public static final String ROUGHER_THAN_ANY = "rougher-than-any";
    public static final String SMOOTHER_THAN_SMOOTH = "smoother-than-smooth";
    public static final String UNDER_LEAST_FLOW = "under-least-flow";
    public static final String UNDETERMINED = "undetermined";

    private SolverCodes() {}
}
