package io.conduitflow.friction.bazin;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.Resistance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BazinTest {
    private static final Fluid WATER = Fluid.ofViscosity(1e-6);

    /** The velocities come from the published formula in 30-digit arithmetic. */
    @ParameterizedTest
    @CsvSource({
        "0.16, 0.25, 0.009, 3.126342686757375",
        "1.3, 3, 0.0001, 0.86080351737005323",
        "0, 1, 0.001, 2.75118156434649"
    })
    void relatesVelocityAndGradient(double m, double radius, double gradient, double velocity) {
        Resistance wall = Bazin.withM(m).resistance();
        assertEquals(velocity, wall.velocity(radius, gradient, WATER), 1e-13 * velocity);
        assertEquals(gradient, wall.gradient(radius, velocity, WATER), 1e-13 * gradient);
    }

    @Test
    void warnsOnlyOutsideItsRange() {
        assertEquals(0, warnings(0.16, 0.25, 0.009));
        assertEquals(1, warnings(0.16, 0.001, 0.001));
    }

    private static int warnings(double m, double radius, double gradient) {
        Friction wall = Bazin.withM(m);
        double velocity = wall.resistance().velocity(radius, gradient, WATER);
        assertTrue(velocity > 0);
        return wall.warnings(radius, velocity, gradient, WATER).size();
    }
}
