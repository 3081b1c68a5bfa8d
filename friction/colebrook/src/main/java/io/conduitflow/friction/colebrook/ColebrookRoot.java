package io.conduitflow.friction.colebrook;

/**
 * Solves the turbulent equation in a fixed number of operations, with no call to a logarithm.
 *
 * <p>With F = ln 10/(2√f) the equation is F = −ln y, where y = a + cF, a = ε/(3.7Dh) and c = 5.02/(Re ln 10). Rough
 * logarithms read from the bits of a double bring y within a few thousandths. It is then rounded to the nearest y₀
 * whose logarithm is in a table, and t = ln(y/y₀) obeys t + p(eᵗ − 1 − t) = E, with p = y₀/(y₀ + c) and
 * E = (a − c ln y₀ − y₀)/(y₀ + c). Five terms of that equation's reverted series give t to rounding error.
 */
final class ColebrookRoot {
    private static final double LN_10 = Math.log(10);
    private static final double VISCOUS = 5.02 / LN_10;
    private static final double NUMERATOR = LN_10 * LN_10 / 4;

    private ColebrookRoot() {}

    /** Returns f for a Reynolds number of at least 2300, or NaN where the equation has no root. */
    static double frictionFactor(double reynolds, double relativeRoughness) {
        if (!(relativeRoughness >= 0 && relativeRoughness < 3.7 && reynolds <= 1e300)) {
            return Double.NaN;
        }
        double a = relativeRoughness * (1 / 3.7);
        double c = VISCOUS / reynolds;
        // On a smooth wall F is close to this line in ln Re.
        double y = a + c * (0.88 * LogTable.rough(reynolds) - 1.65);
        y = a - c * LogTable.rough(y);
        y = a - c * LogTable.ofMiddle(y);

        double middle = LogTable.middle(y);
        double log = LogTable.ofMiddle(y);
        double weight = 1 / (middle + c);
        double root = log + correction((a - middle - c * log) * weight, middle * weight);
        return root < 0 ? NUMERATOR / (root * root) : Double.NaN;
    }

    private static double correction(double e, double p) {
        double third = p * 0.5 - 1.0 / 6;
        double fourth = (5.0 / 12 - p * (5.0 / 8)) * p - 1.0 / 24;
        double fifth = ((p - 1) * p * (7.0 / 8) + 5.0 / 24) * p - 1.0 / 120;
        double squared = e * e;
        return e + p * squared * ((e * third - 0.5) + squared * (fourth + e * fifth));
    }
}
