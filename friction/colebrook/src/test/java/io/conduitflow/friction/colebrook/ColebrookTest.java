package io.conduitflow.friction.colebrook;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.friction.Resistance;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ColebrookTest {
    private static final Colebrook LAW = new Colebrook();
    private static final Fluid WATER = Fluid.ofViscosity(1e-6);

    @ParameterizedTest
    @CsvFileSource(resources = "/colebrook.csv", numLinesToSkip = 2)
    void matchesTheThirtyDigitTableInBothDirections(double reynolds, double relativeRoughness, double expected) {
        assertEquals(expected, LAW.frictionFactor(reynolds, relativeRoughness), 1e-14 * expected);

        double velocity = reynolds * 1e-6;
        double gradient = expected * velocity * velocity / (2 * 9.81);
        Resistance unitPipe = Colebrook.withRoughness(relativeRoughness).resistance();
        assertEquals(gradient, unitPipe.gradient(0.25, velocity, WATER), 1e-14 * gradient);
        assertEquals(velocity, unitPipe.velocity(0.25, gradient, WATER), 1e-14 * velocity);
    }

    /** The kernel has no loop to converge, so its error is bounded here, most densely where it is largest. */
    @ParameterizedTest
    @CsvSource({"2300, 1e4, 200000", "1e4, 1e9, 100000", "1e9, 1e300, 20000"})
    void matchesBisectionEverywhere(double leastReynolds, double greatestReynolds, int points) {
        SplittableRandom random = new SplittableRandom(1);
        double worst = 0;
        for (int i = 0; i < points; i++) {
            double reynolds = leastReynolds * Math.pow(greatestReynolds / leastReynolds, random.nextDouble());
            double relativeRoughness = i % 5 == 0 ? 0 : 2 * Math.pow(i % 5 == 1 ? 1e-30 : 1e-6, random.nextDouble());
            double error = LAW.frictionFactor(reynolds, relativeRoughness) / bisected(reynolds, relativeRoughness) - 1;
            worst = Math.max(worst, Math.abs(error));
        }
        assertEquals(0, worst, 1e-14);
    }

    private static double bisected(double reynolds, double relativeRoughness) {
        double low = 0;
        double high = 1024;
        for (int i = 0; i < 68; i++) {
            double x = (low + high) / 2;
            if (x + 2 * Math.log10(relativeRoughness / 3.7 + 2.51 * x / reynolds) < 0) {
                low = x;
            } else {
                high = x;
            }
        }
        return 1 / (low * high);
    }

    @Test
    void isLaminarUpToTwoThousand() {
        assertEquals(0.032, LAW.frictionFactor(2000, 0.01));
        assertEquals(6.4, LAW.frictionFactor(10, 0));
    }

    @Test
    void bridgesTheTwoRegimesInLogarithms() {
        double expected = Math.sqrt(0.032 * 0.047283313905224845);
        assertEquals(expected, LAW.frictionFactor(Math.sqrt(2000.0 * 2300), 0), 1e-14 * expected);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 1999.999, 2000, 2000.001, 2150, 2299.999, 2300, 2300.001})
    void invertsItselfThroughBothCorners(double reynolds) {
        Resistance resistance = Colebrook.withRoughness(0.01).resistance();
        double velocity = reynolds * 1e-6;
        double gradient = resistance.gradient(0.25, velocity, WATER);
        assertEquals(velocity, resistance.velocity(0.25, gradient, WATER), 1e-14 * velocity);
    }

    @ParameterizedTest
    @CsvSource({
        "1e5, 3.7",
        "1e5, 5",
        "2100, 4",
        "1e5, -1e-9",
        "100, -1",
        "0, 0",
        "-1e4, 0",
        "NaN, 0",
        "1e5, NaN",
        "Infinity, 0"
    })
    void hasNoValueOutsideItsDomain(double reynolds, double relativeRoughness) {
        assertEquals(Double.NaN, LAW.frictionFactor(reynolds, relativeRoughness));
    }

    @Test
    void hasNoVelocityOnAWallRougherThanItsDomain() {
        assertEquals(Double.NaN, Colebrook.withRoughness(4).resistance().velocity(0.25, 0.01, WATER));
    }

    @Test
    void fillsArraysInPlaceAndRefusesUnequalOnes() {
        double[] values = {1e7, 1000, -1};
        LAW.frictionFactors(values, new double[] {1e-4, 0, 0}, values);
        assertArrayEquals(new double[] {0.012166080958896585, 0.064, Double.NaN}, values, 1e-16);
        assertThrows(InvalidInputException.class, () -> LAW.frictionFactors(values, new double[2], values));
    }
}
