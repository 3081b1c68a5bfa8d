package io.conduitflow.friction.swameejain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.Resistance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SwameeJainTest {
    private static final Fluid WATER = Fluid.ofViscosity(1e-6);

    /** The velocities come from the published formula in 30-digit arithmetic. */
    @ParameterizedTest
    @CsvSource({
        "0.00075, 0.25, 0.009, 3.0892069308671122",
        "0, 0.01, 0.05, 1.3914109955147367",
        "0.00001, 2, 0.0001, 1.3852953467749249"
    })
    void relatesVelocityAndGradient(double roughness, double radius, double gradient, double velocity) {
        Resistance wall = SwameeJain.withRoughness(roughness).resistance();
        assertEquals(velocity, wall.velocity(radius, gradient, WATER), 1e-13 * velocity);
        assertEquals(gradient, wall.gradient(radius, velocity, WATER), 1e-13 * gradient);
    }

    @Test
    void givesTheFrictionFactorDirectly() {
        assertEquals(0.012213563653325982, new SwameeJain().frictionFactor(1e7, 1e-4), 1e-16);
        assertEquals(Double.NaN, new SwameeJain().frictionFactor(-1e7, 1e-4));
        assertEquals(Double.NaN, new SwameeJain().frictionFactor(1e7, -1e-4));
    }

    @Test
    void warnsOnlyOutsideItsRange() {
        assertEquals(0, warnings(0.00075, 0.25, 0.009));
        assertEquals(1, warnings(0, 0.0025, 0.02));
    }

    @Test
    void hasNoValueForCreepingFlow() {
        assertEquals(Double.NaN, SwameeJain.withRoughness(0).resistance().velocity(0.001, 1e-5, WATER));
    }

    @Test
    void hasNoValueForRoughnessAboveTwiceTheDiameter() {
        assertEquals(Double.NaN, SwameeJain.withRoughness(0.1).resistance().velocity(0.01, 0.1, WATER));
    }

    private static int warnings(double roughness, double radius, double gradient) {
        Friction wall = SwameeJain.withRoughness(roughness);
        double velocity = wall.resistance().velocity(radius, gradient, WATER);
        assertTrue(velocity > 0);
        return wall.warnings(radius, velocity, gradient, WATER).size();
    }
}
