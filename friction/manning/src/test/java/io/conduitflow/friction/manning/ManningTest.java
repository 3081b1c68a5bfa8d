package io.conduitflow.friction.manning;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.Regime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ManningTest {
    private static final Fluid WATER = Fluid.ofViscosity(1e-6);

    @Test
    void followsTheFormulaInBothDirections() {
        // 0.125^(2/3) = 0.25 and √0.0004 = 0.02.
        for (Friction wall : List.of(Manning.withN(0.0125), Manning.withStricklerK(80))) {
            assertEquals(0.4, wall.resistance().velocity(0.125, 0.0004, WATER), 1e-15);
            assertEquals(0.0004, wall.resistance().gradient(0.125, 0.4, WATER), 1e-18);
        }
    }

    @Test
    void takesHagersCoefficientFromARoughnessAndTheGravity() {
        // k = 8.2·√4/(1e-6)^(1/6) = 164.
        double velocity = Manning.withRoughness(1e-6).resistance().velocity(1, 1, WATER.withGravity(4));
        assertEquals(164, velocity, 1e-12);
    }

    @Test
    void warnsOutsideTheRoughRegime() {
        assertEquals(List.of(), Manning.withN(0.013).warnings(0.25, 2, 0.005, WATER));
        assertEquals(List.of(), Manning.withRoughness(1e-3).warnings(0.25, 2, 0.005, WATER));
        assertEquals(
                1,
                Manning.withRoughness(1e-3).warnings(0.25, 0.5, 0.0003, WATER).size());
        assertEquals(1, Manning.withN(0.013).warnings(0.001, 0.01, 0.005, WATER).size());
    }

    @Test
    void takesExactlyOneDescriptionOfTheWall() {
        Manning law = new Manning();
        assertThrows(InvalidInputException.class, () -> law.create(Map.of("manning-n", 0.013, "strickler-k", 60.0)));
        assertThrows(InvalidInputException.class, () -> law.create(Map.of()));
        assertThrows(InvalidInputException.class, () -> Manning.withRoughness(0));
    }

    /** The flow is rough, but k from ε gives about half of Colebrook's f. */
    @Test
    void warnsOfARoughnessTooSmallForItsSection() {
        Friction wall = Manning.withRoughness(1e-4);
        assertEquals(Regime.ROUGH, wall.regime(2, 15, 0.007, WATER));
        assertEquals(1, wall.warnings(2, 15, 0.007, WATER).size());
    }
}
