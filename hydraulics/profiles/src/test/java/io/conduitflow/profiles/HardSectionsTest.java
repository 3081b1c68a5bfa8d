package io.conduitflow.profiles;

import static io.conduitflow.profiles.Cases.CRITICAL;
import static io.conduitflow.profiles.Cases.FREE;
import static io.conduitflow.profiles.Cases.PROFILES;
import static io.conduitflow.profiles.Cases.classes;
import static io.conduitflow.profiles.Cases.close;
import static io.conduitflow.profiles.Cases.codes;
import static io.conduitflow.profiles.Cases.depth;
import static io.conduitflow.profiles.Cases.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Limit;
import io.conduitflow.core.geometry.Division;
import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.friction.colebrook.Colebrook;
import io.conduitflow.friction.manning.Manning;
import io.conduitflow.sections.circular.Circular;
import io.conduitflow.sections.polygon.Polygon;
import io.conduitflow.sections.trapezoidal.Rectangular;
import io.conduitflow.sections.trapezoidal.RectangularChannel;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Roofs, flood plains and laws that bend, where a section has no single normal and critical depth. */
class HardSectionsTest {
    /** Texas Tech's course CE 4353. */
    private static final List<Point> VALLEY = List.of(
            new Point(0, 6),
            new Point(0, 2.5),
            new Point(100, 2.5),
            new Point(103.75, 0),
            new Point(113.75, 0),
            new Point(117.5, 2.5),
            new Point(217.5, 2.5),
            new Point(217.5, 6));

    private static Reach river(double flow, double slope) {
        Map<String, Double> brush = Map.of("manning-n", 0.06);
        Section section = Polygon.open(VALLEY, Division.atBanks(100, 117.5).withPlains(brush, brush));
        return Reach.of(section, Manning.withN(0.03), flow, slope);
    }

    private static Reach box(double flow, double slope) {
        return Reach.of(Rectangular.of(1, 1), Manning.withN(0.013), flow, slope).withLength(100);
    }

    /** Manning's gradient in a full section of a hydraulic radius of a quarter of a metre. */
    private static double fullGradient(double velocity) {
        return Math.pow(0.013 * velocity, 2) / Math.pow(0.25, 4.0 / 3);
    }

    @Test
    void backwaterOverFloodPlains() {
        close(
                1332.1839164123087,
                PROFILES.upstreamFrom(river(200, 0.001), depth(5), depth(3.9))
                        .orThrow()
                        .length());
    }

    @Test
    void betweenTwoCriticalDepthsTheSurfaceStepsAtEqualEnergyAndSaysSo() {
        Profile profile = solve(FREE, depth(2.45), river(140, 0.001).withLength(50e3));
        close(2.391606586, profile.reaches().get(0).criticalDepths().get(0));
        close(2.854722269, profile.reaches().get(0).criticalDepths().get(1));
        close(profile.reaches().get(0).normalDepths().get(0), profile.upstreamDepth());
        double step = profile.curves().get(0).to();
        close(profile.curves().get(0).at(step).energyLevel(), profile.at(step).energyLevel());
        assertEquals(List.of("rapidly-varied"), codes(profile));
    }

    @Test
    void noJumpOntoAPlainGainsEnergy() {
        Profile profile = solve(FREE, depth(2.473), river(122.8, 0.00462).withLength(38));
        double level = Double.POSITIVE_INFINITY;
        for (ProfilePoint point : profile.points(20)) {
            assertTrue(point.energyLevel() < level + 1e-9, point::toString);
            level = point.energyLevel();
        }
    }

    @Test
    void waterThatLeavesTheBanksNamesTheStation() {
        double length = PROFILES.upstreamFrom(river(200, -0.001), depth(5), depth(6))
                .orThrow()
                .length();
        Limit limit = PROFILES.along(List.of(river(200, -0.001).withLength(5000)), FREE, depth(5))
                .whyNot()
                .orElseThrow();
        assertEquals("over-banks", limit.code());
        close(5000 - length, limit.figures().get("station").value());
    }

    @Test
    void aPipeSettlesAtItsLowerNormalDepthOrFillsAboveItsUpperOne() {
        double slope = fullGradient(1 / (Math.PI / 4)) / 1.1;
        Reach reach =
                Reach.of(Circular.ofDiameter(1), Manning.withN(0.013), 1, slope).withLength(100e3);
        List<Double> normal = solve(FREE, FREE, reach).reaches().get(0).normalDepths();
        assertEquals(2, normal.size());
        close(normal.get(0), solve(FREE, depth(normal.get(1) - 1e-6), reach).upstreamDepth());
        assertEquals("uniform", classes(solve(FREE, depth(normal.get(1)), reach)));
        Profile filling = solve(FREE, depth(normal.get(1) + 1e-6), reach);
        assertEquals("pressurised M2", classes(filling));
        close(1 + 0.1 * slope * filling.curves().get(0).to(), filling.upstreamDepth());
    }

    @Test
    void aBoxWithNoCriticalDepthRunsFullToItsOutletOrSupercriticalFromItsRoof() {
        Profile full = solve(FREE, CRITICAL, box(4, 0.001));
        assertEquals(List.of(), full.reaches().get(0).criticalDepths());
        assertEquals("pressurised", classes(full));
        close(1 + 100 * (fullGradient(4) - 0.001), full.upstreamDepth());
        assertEquals("S2", classes(solve(CRITICAL, FREE, box(4, 0.05))));
        Profile filled = solve(depth(0.4), CRITICAL, box(4, 0.001));
        Jump jump = filled.jumps().get(0);
        assertTrue(jump.isPressurised());
        double before = 16 / (9.81 * jump.upstreamDepth()) + Math.pow(jump.upstreamDepth(), 2) / 2;
        close(before, 16 / 9.81 + jump.downstreamDepth() - 0.5);
    }

    @Test
    void aFlatRoofOnceWetKeepsABoxFull() {
        double slope = 0.9 * fullGradient(1);
        assertEquals("pressurised", classes(solve(FREE, depth(1), box(1, slope))));
        assertEquals("M1", classes(solve(FREE, depth(0.9999), box(1, slope))));
    }

    @Test
    void aLaminarFilmOnALevelBedMatchesItsClosedForm() {
        // With f = 64/Re, J = 2νq(b + 2h)²/(g·b²·h³), so dx/dh = (q² − g·h³)·b²/(2νq(b + 2h)²).
        double q = 1e-4;
        Reach film = Reach.of(RectangularChannel.of(1), Colebrook.withRoughness(0), q, 0);
        double length = 0;
        for (int i = 0; i <= 1000; i++) {
            double h = 0.002 + 0.008 * i / 1000;
            double weight = i % 1000 == 0 ? 1 : 2 + 2 * (i % 2);
            length += weight * 0.008 / 3000 * (9.81 * h * h * h - q * q) / (2e-6 * q * Math.pow(1 + 2 * h, 2));
        }
        close(
                length,
                PROFILES.upstreamFrom(film, depth(0.002), depth(0.01)).orThrow().length());
    }

    @Test
    void aLawWithNoValueNamesTheStation() {
        Reach boulders = Reach.of(RectangularChannel.of(1), Colebrook.withRoughness(1), 0.001, 0.001)
                .withLength(70);
        Limit limit = PROFILES.along(List.of(boulders), FREE, CRITICAL).whyNot().orElseThrow();
        assertEquals("outside-domain", limit.code());
        assertEquals(70, limit.figures().get("station").value());
    }
}
