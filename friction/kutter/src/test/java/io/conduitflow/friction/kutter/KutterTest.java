package io.conduitflow.friction.kutter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.Resistance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KutterTest {
    private static final Fluid WATER = Fluid.ofViscosity(1e-6);

    /** The velocities come from the published formula in 30-digit arithmetic. */
    @ParameterizedTest
    @CsvSource({
        "0.013, 0.25, 0.009, 2.9628722416418897",
        "0.03, 12, 0.00002, 1.1085256522214029",
        "0.008, 50, 0.000004, 5.1713809096101822"
    })
    void relatesVelocityAndGradient(double n, double radius, double gradient, double velocity) {
        Resistance wall = Kutter.withN(n).resistance();
        assertEquals(velocity, wall.velocity(radius, gradient, WATER), 1e-13 * velocity);
        assertEquals(gradient, wall.gradient(radius, velocity, WATER), 1e-13 * gradient);
    }

    @Test
    void warnsOnlyOutsideItsRange() {
        assertEquals(0, warnings(0.013, 0.25, 0.009));
        assertEquals(1, warnings(0.013, 0.001, 0.001));
    }

    @Test
    void hasNoValueForRadiusAtWhichOneVelocityWouldHaveThreeGradients() {
        assertEquals(Double.NaN, Kutter.withN(0.01).resistance().velocity(200, 4e-6, WATER));
    }

    private static int warnings(double n, double radius, double gradient) {
        Friction wall = Kutter.withN(n);
        double velocity = wall.resistance().velocity(radius, gradient, WATER);
        assertTrue(velocity > 0);
        return wall.warnings(radius, velocity, gradient, WATER).size();
    }
}
