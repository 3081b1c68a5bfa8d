package io.conduitflow.friction.pavlovsky;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.Resistance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PavlovskyTest {
    private static final Fluid WATER = Fluid.ofViscosity(1e-6);

    /** The velocities come from the published formula in 30-digit arithmetic. */
    @ParameterizedTest
    @CsvSource({
        "0.013, 0.25, 0.009, 2.9646059748961451",
        "0.04, 3, 0.0001, 0.56370985992162427",
        "0.04, 20, 0.0001, 1.2401019152577829"
    })
    void relatesVelocityAndGradient(double n, double radius, double gradient, double velocity) {
        Resistance wall = Pavlovsky.withN(n).resistance();
        assertEquals(velocity, wall.velocity(radius, gradient, WATER), 1e-13 * velocity);
        assertEquals(gradient, wall.gradient(radius, velocity, WATER), 1e-13 * gradient);
    }

    @Test
    void warnsOnlyOutsideItsRange() {
        assertEquals(0, warnings(0.013, 0.25, 0.009));
        assertEquals(1, warnings(0.013, 0.05, 0.009));
    }

    @Test
    void hasNoValueForRiverThatWouldSlowAsItDeepens() {
        assertEquals(Double.NaN, Pavlovsky.withN(0.04).resistance().velocity(22, 1e-4, WATER));
    }

    @Test
    void hasNoValueForVelocityThatWouldSoarWithTheRadius() {
        assertEquals(Double.NaN, Pavlovsky.withN(0.008).resistance().velocity(1000, 1e-4, WATER));
    }

    private static int warnings(double n, double radius, double gradient) {
        Friction wall = Pavlovsky.withN(n);
        double velocity = wall.resistance().velocity(radius, gradient, WATER);
        assertTrue(velocity > 0);
        return wall.warnings(radius, velocity, gradient, WATER).size();
    }
}
