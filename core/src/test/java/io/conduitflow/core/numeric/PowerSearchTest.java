package io.conduitflow.core.numeric;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PowerSearchTest {
    private static final PowerSearch.Curve<DoubleUnaryOperator, int[]> COUNTED = (curve, count, unused, x) -> {
        count[0]++;
        return curve.applyAsDouble(x);
    };

    @ParameterizedTest
    @ValueSource(doubles = {1e-12, 1e-3, 0.9, 7, 1e9})
    void solvesFromAnyStartInAFewSteps(double root) {
        DoubleUnaryOperator curve = x -> x * x * (1 + Math.sqrt(x));
        int[] count = {0};
        assertEquals(root, PowerSearch.from(COUNTED, curve, count, 0, curve.applyAsDouble(root), 1, 2), 1e-15 * root);
        assertTrue(count[0] <= 7, count[0] + " evaluations");
    }

    @Test
    void givesUpOnAJumpInBoundedTime() {
        int[] count = {0};
        assertEquals(Double.NaN, PowerSearch.from(COUNTED, x -> x < 2 ? x : 10 * x, count, 0, 5, 1, 1));
        assertTrue(count[0] <= 16, count[0] + " evaluations");
    }

    @Test
    void scansWhenTheStartIsOutsideTheDomain() {
        assertEquals(104, PowerSearch.anywhere(COUNTED, x -> Math.sqrt(x - 100), new int[1], 0, 2, 1, 1), 1e-13);
    }
}
