package io.conduitflow.design;

/** The codes of the warnings and limits that only this module gives. {@code docs/codes.md} explains each. */
final class DesignCodes {
    public static final String AT_BOUND = "at-bound";
    public static final String BELOW_VACUUM = "below-vacuum";
    public static final String BELOW_VAPOUR_PRESSURE = "below-vapour-pressure";
    public static final String COMPRESSIBLE = "compressible";
    public static final String LARGE_ERROR = "large-error";
    public static final String NEAR_LIMIT = "near-limit";
    public static final String NO_BALANCE = "no-balance";
    public static final String NO_HEAD_FOR_FRICTION = "no-head-for-friction";
    public static final String NOT_LINEAR = "not-linear";
    public static final String SECOND_DEPTH = "second-depth";
    public static final String SINGLE_READING = "single-reading";
    public static final String ZERO_INPUT = "zero-input";

    // Why a size of a catalogue is ruled out.
    public static final String CAPACITY = "capacity";
    public static final String DEPTH = "depth";
    public static final String FILL = "fill";
    public static final String FULL_FLOW = "full-flow";
    public static final String GRADIENT = "gradient";
    public static final String HEAD = "head";
    public static final String MAX_VELOCITY = "max-velocity";
    public static final String MIN_SHEAR = "min-shear";
    public static final String MIN_SIZE = "min-size";
    public static final String MIN_VELOCITY = "min-velocity";

    private DesignCodes() {}
}
