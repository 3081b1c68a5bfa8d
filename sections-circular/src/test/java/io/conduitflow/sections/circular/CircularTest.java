package io.conduitflow.sections.circular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.geometry.Wetted;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CircularTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.25, 0.5, 0.7, 0.93, 0.999, 1})
    void followsTheTextbookFormula(double fill) {
        double diameter = 0.3;
        double theta = Math.acos(1 - 2 * fill);
        Wetted wetted = Circular.ofDiameter(diameter).at(fill * diameter);
        assertEquals(diameter * diameter * (theta - Math.sin(theta) * Math.cos(theta)) / 4, wetted.area(), 1e-16);
        assertEquals(diameter * theta, wetted.perimeter(), 1e-14);
        assertEquals(diameter * Math.sin(theta), wetted.surfaceWidth(), 1e-14);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY, 1e300})
    void refusesADiameterThatIsNone(double diameter) {
        assertEquals(
                "diameter",
                assertThrows(InvalidInputException.class, () -> Circular.ofDiameter(diameter))
                        .parameter());
    }
}
