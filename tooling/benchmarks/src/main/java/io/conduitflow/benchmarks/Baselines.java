package io.conduitflow.benchmarks;

/** What a careful programmer would write without Conduit. */
final class Baselines {
    static final double GRAVITY = 9.81;

    private static final double LN_10 = Math.log(10);
    private static final double ROUGHNESS_TERM = LN_10 / (3.7 * 5.02);
    private static final double REYNOLDS_TERM = Math.log(LN_10 / 5.02);
    private static final double NUMERATOR = LN_10 * LN_10 / 4;

    private Baselines() {}

    /** Clamond (2009): two quartic steps on F + ln(x₁ + F) = x₂, where F = ln 10/(2√f). */
    static double clamond(double reynolds, double relativeRoughness) {
        double x1 = relativeRoughness * reynolds * ROUGHNESS_TERM;
        double x2 = Math.log(reynolds) + REYNOLDS_TERM;
        double root = quarticStep(quarticStep(x2 - 0.2, x1, x2), x1, x2);
        return NUMERATOR / (root * root);
    }

    private static double quarticStep(double root, double x1, double x2) {
        double w = x1 + root;
        double e = (Math.log(w) + root - x2) / (1 + w);
        return root - (1 + w + 0.5 * e) * e * w / (1 + w + e * (1 + e * (1.0 / 3)));
    }

    /** Swamee and Jain (1976). */
    static double swameeJain(double reynolds, double relativeRoughness) {
        double log = Math.log(relativeRoughness * (1 / 3.7) + 5.74 * Math.exp(-0.9 * Math.log(reynolds)));
        return NUMERATOR / (log * log);
    }

    /** The diameter of a full pipe by successive approximation from f = 0.02, to 10⁻¹². */
    static double diameter(double flow, double gradient, double roughness, double viscosity) {
        double fifthPowerPerFactor = 8 * flow * flow / (Math.PI * Math.PI * GRAVITY * gradient);
        double reynoldsTimesDiameter = 4 * flow / (Math.PI * viscosity);
        double diameter = fifthRoot(0.02 * fifthPowerPerFactor);
        for (int i = 0; i < 100; i++) {
            double next =
                    fifthRoot(clamond(reynoldsTimesDiameter / diameter, roughness / diameter) * fifthPowerPerFactor);
            if (Math.abs(next - diameter) <= 1e-12 * next) {
                return next;
            }
            diameter = next;
        }
        throw new IllegalStateException("the diameter did not settle for a flow of " + flow);
    }

    private static double fifthRoot(double x) {
        return Math.pow(x, 0.2);
    }
}
