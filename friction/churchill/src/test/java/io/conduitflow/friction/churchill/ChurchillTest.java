package io.conduitflow.friction.churchill;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.Resistance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChurchillTest {
    private static final Fluid WATER = Fluid.ofViscosity(1e-6);

    /** The velocities come from the published formula in 30-digit arithmetic. */
    @ParameterizedTest
    @CsvSource({
        "0.00075, 0.25, 0.009, 3.0898311665809247",
        "0, 0.01, 0.05, 1.3908289096139017",
        "0.00001, 2, 0.0001, 1.3850674950157417",
        "0.0001, 0.0025, 0.015, 0.26905727010671511",
        "0, 0.0025, 0.003, 0.09196874999999991",
        "0, 1e-9, 1e-6, 4.905e-18"
    })
    void relatesVelocityAndGradient(double roughness, double radius, double gradient, double velocity) {
        Resistance wall = Churchill.withRoughness(roughness).resistance();
        assertEquals(velocity, wall.velocity(radius, gradient, WATER), 1e-13 * velocity);
        assertEquals(gradient, wall.gradient(radius, velocity, WATER), 1e-13 * gradient);
    }

    @Test
    void givesTheFrictionFactorDirectly() {
        assertEquals(0.012209737909540972, new Churchill().frictionFactor(1e7, 1e-4), 1e-16);
        assertEquals(Double.NaN, new Churchill().frictionFactor(-1e7, 1e-4));
        assertEquals(Double.NaN, new Churchill().frictionFactor(1e7, -1e-4));
    }

    @Test
    void warnsOnlyOutsideItsRange() {
        assertEquals(0, warnings(0.00075, 0.25, 0.009));
        assertEquals(1, warnings(0.1, 0.25, 0.009));
    }

    @Test
    void hasNoValueForTurbulentFlowPastARoughnessAboveTwiceTheDiameter() {
        assertEquals(Double.NaN, Churchill.withRoughness(1).resistance().velocity(0.1, 0.1, WATER));
    }

    private static int warnings(double roughness, double radius, double gradient) {
        Friction wall = Churchill.withRoughness(roughness);
        double velocity = wall.resistance().velocity(radius, gradient, WATER);
        assertTrue(velocity > 0);
        return wall.warnings(radius, velocity, gradient, WATER).size();
    }
}
