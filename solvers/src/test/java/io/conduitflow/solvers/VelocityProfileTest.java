package io.conduitflow.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import org.junit.jupiter.api.Test;

class VelocityProfileTest {
    @Test
    void followsTheLogarithmicLaws() {
        assertEquals(
                0.25 * Math.log(1500), VelocityProfile.overRoughWall(0.1, 0.01).velocityAt(0.5), 1e-15);
        assertEquals(
                0.25 * Math.log(450_000),
                VelocityProfile.overSmoothWall(0.1, Fluid.ofViscosity(1e-6)).velocityAt(0.5),
                1e-15);
    }

    @Test
    void neverTurnsNegative() {
        VelocityProfile profile = VelocityProfile.overRoughWall(0.1, 0.03);
        assertEquals(0, profile.velocityAt(profile.origin()));
        assertThrows(InvalidInputException.class, () -> profile.velocityAt(0.0009));
        assertThrows(InvalidInputException.class, () -> VelocityProfile.overRoughWall(0.1, 0));
        assertThrows(InvalidInputException.class, () -> VelocityProfile.overSmoothWall(0, Fluid.waterAt(20)));
    }
}
