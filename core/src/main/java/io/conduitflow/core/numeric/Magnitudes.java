package io.conduitflow.core.numeric;

/** The magnitudes that Conduit computes with: so wide that nothing real is left out, so narrow that no power overflows. */
public final class Magnitudes {
    /** The least magnitude other than zero. */
    public static final double LEAST = 1e-30;

    /** The greatest magnitude. */
    public static final double GREATEST = 1e30;

    private Magnitudes() {}

    /** Tells whether a number is positive and within the magnitudes. */
    public static boolean isComputable(double value) {
        return value >= LEAST && value <= GREATEST;
    }
}
