package io.conduitflow.report.shared;

/**
 * The Colebrook-White equation by plain substitution. It shares nothing with the installed laws, so that it can check
 * them, and draws the Moody chart where none is installed.
 */
public final class ColebrookWhite {
    public static final String LAW = "colebrook";
    public static final double LAST_LAMINAR = 2000;
    public static final double FIRST_TURBULENT = 2300;

    /** Enough for double precision, since each pass gains more than half a figure. */
    private static final int PASSES = 60;

    private ColebrookWhite() {}

    /** Returns Darcy's f in turbulent flow, or NaN where the wall is too rough for the equation to have a root. */
    public static double frictionFactor(double reynolds, double relativeRoughness) {
        double inverseRoot = 0.1;
        for (int i = 0; i < PASSES; i++) {
            inverseRoot = -2 * Math.log10(relativeRoughness / 3.7 + 2.51 * inverseRoot / reynolds);
        }
        return inverseRoot > 0 ? 1 / (inverseRoot * inverseRoot) : Double.NaN;
    }
}
