package io.conduitflow.verification.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.geometry.Division;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.sections.polygon.Polygon;
import io.conduitflow.solvers.CriticalDepths;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.UniformFlow;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The river is that of Texas Tech's course CE 4353, which prints 261 m³/s. Its figures were computed in 25 digits. */
class DividedSectionTest {
    private static final Fluid WATER = Fluid.waterAt(20);
    private static final List<Point> RIVER =
            points(0, 6, 0, 2.5, 100, 2.5, 103.75, 0, 113.75, 0, 117.5, 2.5, 217.5, 2.5, 217.5, 6);
    private static final Division BANKS = Division.atBanks(100, 117.5).withPlains(n(0.06), n(0.06));

    static List<Point> points(double... pairs) {
        List<Point> points = new ArrayList<>();
        for (int i = 0; i < pairs.length; i += 2) {
            points.add(new Point(pairs[i], pairs[i + 1]));
        }
        return points;
    }

    static Map<String, Double> n(double value) {
        return Map.of("manning-n", value);
    }

    static UniformFlow manning(double value) {
        return UniformFlow.of(Plugins.installed().law("manning").create(n(value)), WATER);
    }

    private static FlowState at(Section section, double depth) {
        return manning(0.03).flow(section, Filling.ofDepth(depth), 0.001).orThrow();
    }

    private static double byHand(double area, double perimeter, double n) {
        return area * Math.pow(area / perimeter, 2.0 / 3) * Math.sqrt(0.001) / n;
    }

    @Test
    void zonesShareTheGradientWhicheverWayTheSurveyRuns() {
        List<Point> backward = new ArrayList<>(RIVER);
        Collections.reverse(backward);
        for (List<Point> survey : List.of(RIVER, backward)) {
            FlowState state = at(Polygon.open(survey, BANKS), 3.7);
            assertEquals(260.7464268, state.flow(), 1e-7);
            assertEquals(119.0386078, state.zones().get(1).flow(), 1e-7);
            assertEquals(2.950387460, state.energyCoefficient(), 1e-9);
            assertEquals(1.475236531, state.momentumCoefficient(), 1e-9);
        }
    }

    @Test
    void criticalDepthsAreTheMinimaOfEnergy() {
        Section river = Polygon.open(RIVER, BANKS);
        List<Double> depths = manning(0.03).criticalDepths(river, 140);
        assertEquals(2, depths.size());
        assertEquals(2.391606586, depths.get(0), 1e-9);
        assertEquals(2.854722269, depths.get(1), 1e-9);
        FlowState critical =
                manning(0.03).gradient(river, Filling.ofDepth(2.854722269), 140).orThrow();
        assertEquals(1, critical.froude().orElseThrow(), 1e-8);
        assertThrows(InvalidInputException.class, () -> CriticalDepths.of(river, 140, WATER));
    }

    @Test
    void aVerticalBankBelongsToTheChannelAndABankMayStandBetweenPoints() {
        List<Point> flume = points(0, 2, 0, 1, 5, 1, 5, 0, 7, 0, 7, 1, 12, 1, 12, 2);
        assertEquals(
                byHand(3, 4, 0.03) + 2 * byHand(2.5, 5.5, 0.03),
                at(Polygon.open(flume, Division.atBanks(5, 7)), 1.5).flow(),
                1e-13);
        assertEquals(
                byHand(4, 6, 0.03) + 2 * byHand(2, 4.5, 0.03),
                at(Polygon.open(flume, Division.atBanks(4, 8)), 1.5).flow(),
                1e-13);
    }

    @Test
    void liningsFollowHortonInAChannelAndInAFullBox() {
        Division walls = Division.none().withWalls(List.of(n(0.013), n(0.03), n(0.013), n(0.013)));
        List<Point> box = points(0, 2, 0, 0, 3, 0, 3, 2);
        double open = Math.pow((2 * Math.pow(0.013, 1.5) + 3 * Math.pow(0.03, 1.5)) / 5, 2.0 / 3);
        assertEquals(byHand(3, 5, open), at(Polygon.open(box, walls), 1).flow(), 1e-12);
        double full = Math.pow((7 * Math.pow(0.013, 1.5) + 3 * Math.pow(0.03, 1.5)) / 10, 2.0 / 3);
        assertEquals(byHand(6, 10, full), at(Polygon.closed(box, walls), 2).flow(), 1e-11);
    }

    @Test
    void aScaledRiverKeepsItsZones() {
        Section river = Polygon.open(RIVER, BANKS);
        double flow = 260.7464268 * Math.pow(2, 8.0 / 3);
        assertEquals(flow, at(river.scaledBy(2), 7.4).flow(), 1e-6);
        assertEquals(
                2,
                manning(0.03)
                        .size(river, Filling.ofDepth(3.7), flow, 0.001)
                        .orThrow()
                        .scale(),
                1e-9);
        assertTrue(river.scaledBy(2).zones(1).get(1).isMainChannel());
    }
}
