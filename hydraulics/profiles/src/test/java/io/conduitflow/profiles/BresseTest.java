package io.conduitflow.profiles;

import static io.conduitflow.profiles.Cases.CRITICAL;
import static io.conduitflow.profiles.Cases.FREE;
import static io.conduitflow.profiles.Cases.PROFILES;
import static io.conduitflow.profiles.Cases.classes;
import static io.conduitflow.profiles.Cases.close;
import static io.conduitflow.profiles.Cases.depth;
import static io.conduitflow.profiles.Cases.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.friction.chezy.Chezy;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A wide channel under Chézy's law, where every curve has a closed form. */
class BresseTest {
    private static final double FLOW = 2;
    private static final double C = 50;
    private static final double G = 9.81;

    /** One metre of a channel with no sides, which also counts the depths that it is asked about. */
    private static final class Wide implements Section {
        private int calls;

        @Override
        public OptionalDouble height() {
            return OptionalDouble.empty();
        }

        @Override
        public Wetted at(double depth) {
            calls++;
            return new Wetted(depth, 1, 1);
        }

        @Override
        public boolean isConvex() {
            return true;
        }

        @Override
        public double firstMoment(double depth) {
            return depth * depth / 2;
        }
    }

    private static Reach wide(double slope) {
        return Reach.of(new Wide(), Chezy.withC(C), FLOW, slope);
    }

    /** Bresse's station of a depth, and its like on a level or a rising bed. */
    private static double station(double depth, double slope) {
        if (slope == 0) {
            return C * C * (depth / G - Math.pow(depth, 4) / (4 * FLOW * FLOW));
        }
        double normal = Math.cbrt(FLOW * FLOW / (C * C * slope));
        double u = depth / normal;
        double phi = Math.log((u * u + u + 1) / ((u - 1) * (u - 1))) / 6
                - Math.atan2(Math.sqrt(3), 2 * u + 1) / Math.sqrt(3);
        return normal / slope * (u - (1 - C * C * slope / G) * phi);
    }

    @Test
    void aBackwaterOfKnownLength() {
        close(
                1770.512172,
                PROFILES.upstreamFrom(wide(0.001), depth(3), depth(1.5))
                        .orThrow()
                        .length());
    }

    @ParameterizedTest
    @CsvSource({
        "M1, 0.001, 1.17, 3",
        "M2, 0.001, 1.169, 0.7416",
        "M3, 0.001, 0.05, 0.7415",
        "S1, 0.02, 0.7416, 4",
        "S2, 0.02, 0.7415, 0.431",
        "S3, 0.02, 0.05, 0.43",
        "C1, 0.003924, 0.7416, 3",
        "C3, 0.003924, 0.1, 0.7415",
        "M1, 0.003923, 0.7417, 3",
        "S1, 0.003925, 0.7416, 3",
        "H2, 0, 9, 0.7416",
        "H3, 0, 0.1, 0.74",
        "A2, -0.001, 9, 0.7416",
        "A3, -0.001, 0.1, 0.74"
    })
    void everyClassOfCurve(String id, double slope, double above, double below) {
        double length = station(below, slope) - station(above, slope);
        Profile found =
                PROFILES.downstreamFrom(wide(slope), depth(above), depth(below)).orThrow();
        close(length, found.length());
        assertEquals(id, classes(found));
        Profile along = solve(depth(above), depth(below), wide(slope).withLength(length));
        for (int i = 1; i < 20; i++) {
            double depth = above + (below - above) * i / 20;
            double station = station(depth, slope) - station(above, slope);
            close(depth, found.at(station).depth());
            close(depth, along.at(station).depth());
        }
    }

    @Test
    void theLastHairBeforeNormalDepth() {
        double normal = Math.cbrt(FLOW * FLOW / (C * C * 0.001));
        Profile profile = solve(FREE, depth(3), wide(0.001).withLength(500e3));
        for (double gap = 0.1; gap > 1e-13; gap /= 10) {
            double station = 500e3 + station(normal + gap, 0.001) - station(3, 0.001);
            assertEquals(normal + gap, profile.at(station).depth(), 1e-11);
        }
    }

    @Test
    void theCriticalSlopeHoldsCriticalDepthBetweenItsCurves() {
        double slope = G / (C * C);
        double critical = Math.cbrt(FLOW * FLOW / G);
        Profile profile = solve(depth(0.3), depth(2), wide(slope).withLength(1000));
        assertEquals("C3 uniform C1", classes(profile));
        assertEquals((critical - 0.3) / slope, profile.curves().get(1).from(), 1e-6);
        assertEquals(1000 - (2 - critical) / slope, profile.curves().get(1).to(), 1e-6);
        close(critical, profile.at(400).depth());
        assertEquals(List.of(), profile.jumps());
    }

    @Test
    void workDoesNotGrowWithLengthAndIsLinearInReaches() {
        assertTrue(calls(500e3, 1) < 400);
        assertEquals(calls(500e3, 1), calls(1e12, 1));
        assertTrue(calls(1, Profiles.MOST_REACHES) < 100 * Profiles.MOST_REACHES);
    }

    private static int calls(double length, int reaches) {
        Wide section = new Wide();
        Reach reach = Reach.of(section, Chezy.withC(C), FLOW, 0.001).withLength(length);
        PROFILES.along(Collections.nCopies(reaches, reach), FREE, CRITICAL).orThrow();
        return section.calls;
    }
}
