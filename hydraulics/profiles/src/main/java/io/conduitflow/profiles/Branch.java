package io.conduitflow.profiles;

import io.conduitflow.core.numeric.Bracket;
import java.util.function.DoubleUnaryOperator;

/** A range of depths of one regime, over which the specific energy only rises or only falls. */
record Branch(double low, double high, boolean isSubcritical) {
    /** Enough doublings to cross every magnitude that input may have. */
    private static final int MOST_DOUBLINGS = 400;

    /** Returns the end at which the energy is least. */
    double criticalEnd() {
        return isSubcritical ? low : high;
    }

    boolean holds(double depth) {
        return depth >= low && depth <= high;
    }

    /** Returns the depth at which a curve that grows away from the critical end has a value, or NaN. */
    double depthOf(DoubleUnaryOperator curve, double value) {
        double near = criticalEnd();
        for (int i = 0; i < MOST_DOUBLINGS; i++) {
            double far = isSubcritical ? Math.min(high, 2 * near) : Math.max(low, near / 2);
            if (far == near || !(curve.applyAsDouble(far) < value)) {
                return Bracket.root(curve, value, near, far);
            }
            near = far;
        }
        return Double.NaN;
    }
}
