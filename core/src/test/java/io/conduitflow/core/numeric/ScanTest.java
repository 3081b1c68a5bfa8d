package io.conduitflow.core.numeric;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScanTest {
    private static Scan scan(DoubleUnaryOperator curve) {
        return Scan.of(curve, new Grid().addCells(1, 11, 10).within(1, 11));
    }

    private static void assertRoots(List<Double> found, double tolerance, double... expected) {
        assertArrayEquals(expected, found.stream().mapToDouble(x -> x).toArray(), tolerance);
    }

    @Test
    void findsEveryCrossing() {
        assertRoots(scan(x -> 2 + Math.sin(x)).crossings(2), 1e-14, Math.PI, 2 * Math.PI, 3 * Math.PI);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.2, 5.3, 5.5, 10.9})
    void findsTwoRootsInsideOneCell(double peak) {
        assertRoots(scan(x -> 2 - (x - peak) * (x - peak)).crossings(2 - 1e-6), 1e-12, peak - 1e-3, peak + 1e-3);
    }

    @Test
    void countsATangentOnce() {
        assertRoots(scan(x -> 2 - (x - 5.3) * (x - 5.3)).crossings(2), 1e-7, 5.3);
    }

    @Test
    void doesNotTakeAJumpForARoot() {
        assertRoots(scan(x -> x < 5.3 ? 1 : 3).crossings(2), 0);
    }

    @Test
    void findsARootBesideTheEdgeOfTheDomain() {
        assertRoots(scan(x -> Math.sqrt(x - 5.3)).crossings(1e-3), 1e-14, 5.300001);
    }

    @Test
    void placesPeaksSmoothOrPointed() {
        assertEquals(Math.E, scan(x -> Math.log(x) / x).greatest().orElseThrow().x(), 1e-7);
        assertEquals(
                5.3, scan(x -> 9 - Math.abs(x - 5.3)).greatest().orElseThrow().x(), 1e-12);
        assertEquals(new Sample(1, 1), scan(x -> x).least().orElseThrow());
        assertTrue(scan(x -> Double.NaN).greatest().isEmpty());
    }
}
