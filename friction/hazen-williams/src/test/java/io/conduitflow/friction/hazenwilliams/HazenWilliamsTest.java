package io.conduitflow.friction.hazenwilliams;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.Resistance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HazenWilliamsTest {
    private static final Fluid WATER = Fluid.ofViscosity(1e-6);

    /** The velocities come from the published formula in 30-digit arithmetic. */
    @ParameterizedTest
    @CsvSource({"100, 0.25, 0.009, 2.7854851712749066", "150, 0.01, 0.05, 1.3881703103433436"})
    void relatesVelocityAndGradient(double c, double radius, double gradient, double velocity) {
        Resistance wall = HazenWilliams.withC(c).resistance();
        assertEquals(velocity, wall.velocity(radius, gradient, WATER), 1e-13 * velocity);
        assertEquals(gradient, wall.gradient(radius, velocity, WATER), 1e-13 * gradient);
    }

    @Test
    void warnsOnlyOutsideItsRange() {
        assertEquals(0, warnings(100, 0.25, 0.009));
        assertEquals(1, warnings(120, 0.25, 0.05));
    }

    private static int warnings(double c, double radius, double gradient) {
        Friction wall = HazenWilliams.withC(c);
        double velocity = wall.resistance().velocity(radius, gradient, WATER);
        assertTrue(velocity > 0);
        return wall.warnings(radius, velocity, gradient, WATER).size();
    }
}
