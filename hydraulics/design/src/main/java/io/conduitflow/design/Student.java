package io.conduitflow.design;

/** Student's t distribution for a whole number of degrees of freedom, where its integral is a finite sum. */
final class Student {
    private Student() {}

    /** Returns the t for which ±t holds a probability. */
    static double twoSided(double probability, int freedom) {
        double low = 0;
        double high = Math.PI / 2;
        for (int i = 0; i < Long.SIZE; i++) {
            double angle = 0.5 * (low + high);
            if (within(angle, freedom) < probability) {
                low = angle;
            } else {
                high = angle;
            }
        }
        return Math.sqrt(freedom) * Math.tan(high);
    }

    /** With t = √ν·tan θ the density is cos^(ν − 1) θ, which integrates by parts two powers at a time. */
    private static double within(double angle, int freedom) {
        double cos = Math.cos(angle);
        boolean odd = freedom % 2 == 1;
        double term = odd ? cos : 1;
        double sum = 0;
        for (int power = odd ? 1 : 0; power <= freedom - 2; power += 2) {
            sum += term;
            term *= cos * cos * (power + 1) / (power + 2);
        }
        return odd ? (angle + Math.sin(angle) * sum) * 2 / Math.PI : Math.sin(angle) * sum;
    }
}
