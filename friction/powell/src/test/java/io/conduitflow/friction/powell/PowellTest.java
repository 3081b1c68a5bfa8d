package io.conduitflow.friction.powell;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.Resistance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PowellTest {
    private static final Fluid WATER = Fluid.ofViscosity(1e-6);

    /** The velocities come from the published formula in 30-digit arithmetic. */
    @ParameterizedTest
    @CsvSource({
        "0.00075, 0.25, 0.009, 2.770315051873434",
        "0, 0.01, 0.05, 1.3973666371201872",
        "0.00001, 2, 0.0001, 1.534720003098621"
    })
    void relatesVelocityAndGradient(double roughness, double radius, double gradient, double velocity) {
        Resistance wall = Powell.withRoughness(roughness).resistance();
        assertEquals(velocity, wall.velocity(radius, gradient, WATER), 1e-13 * velocity);
        assertEquals(gradient, wall.gradient(radius, velocity, WATER), 1e-13 * gradient);
    }

    @Test
    void warnsOnlyOutsideItsRange() {
        assertEquals(0, warnings(0.00075, 0.25, 0.009));
        assertEquals(1, warnings(0, 0.001, 0.001));
    }

    @Test
    void hasNoValueForRoughnessAsLargeAsTheHydraulicRadius() {
        assertEquals(Double.NaN, Powell.withRoughness(0.1).resistance().velocity(0.1, 0.01, WATER));
    }

    private static int warnings(double roughness, double radius, double gradient) {
        Friction wall = Powell.withRoughness(roughness);
        double velocity = wall.resistance().velocity(radius, gradient, WATER);
        assertTrue(velocity > 0);
        return wall.warnings(radius, velocity, gradient, WATER).size();
    }
}
