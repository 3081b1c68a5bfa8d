package io.conduitflow.solvers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GaugingTest {
    private static final Fluid WATER = Fluid.ofViscosity(1e-6);

    /** Computed from the two published formulas, apart from this code. */
    @Test
    void givesTheRoughnessAndManningsN() {
        Gauging gauging = Gauging.of(1.2, 1.1, 0.85, WATER);
        assertEquals(0.06461428246858336, gauging.roughness(), 1e-15);
        assertEquals(0.024301857800073868, gauging.manningN(), 1e-15);
        assertEquals(List.of(), gauging.warnings());
    }

    @Test
    void recoversTheRoughnessOfALogarithmicProfile() {
        VelocityProfile profile = VelocityProfile.overRoughWall(0.1, 0.03);
        assertEquals(
                0.03,
                Gauging.of(2, profile.velocityAt(1.6), profile.velocityAt(0.4), WATER)
                        .roughness(),
                1e-15);
    }

    @Test
    void warnsOfABedTooSmoothOrTooRough() {
        assertEquals(1, Gauging.of(1, 1.0001, 1, WATER).warnings().size());
        assertEquals(1, Gauging.of(1, 2, 1, WATER).warnings().size());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.85, 0.5, 0, Double.NaN})
    void refusesAnUpperVelocityThatIsNotTheGreater(double upper) {
        assertEquals(
                "upper-velocity",
                assertThrows(InvalidInputException.class, () -> Gauging.of(1.2, upper, 0.85, WATER))
                        .parameter());
    }
}
