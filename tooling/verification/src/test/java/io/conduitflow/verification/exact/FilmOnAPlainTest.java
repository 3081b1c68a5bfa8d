package io.conduitflow.verification.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.geometry.Division;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.friction.haaland.Haaland;
import io.conduitflow.sections.polygon.Polygon;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.UniformFlow;
import java.util.List;
import org.junit.jupiter.api.Test;

class FilmOnAPlainTest {
    /** Bisection closes in on the depths at which the plain's flow steps up from nothing. */
    @Test
    void aRiverHasAGradientWhereItsPlainStartsToFlow() {
        List<Point> ground = List.of(
                new Point(0, 3),
                new Point(0, 1),
                new Point(20, 1),
                new Point(22, 0),
                new Point(26, 0),
                new Point(32, 3));
        Section river = Polygon.open(ground, Division.atBanks(20, 32));
        UniformFlow water = UniformFlow.of(Haaland.withRoughness(1e-5), Fluid.ofViscosity(1e-6));
        double atBank = water.gradient(river, Filling.ofDepth(1), 8).orThrow().gradient();
        double still = 1;
        double moving = 1.1;
        for (int i = 0; i < 40; i++) {
            double depth = (still + moving) / 2;
            FlowState state = water.gradient(river, Filling.ofDepth(depth), 8).orThrow();
            if (state.zones().get(0).velocity() > 0) {
                moving = depth;
            } else {
                still = depth;
            }
        }
        assertEquals(
                atBank,
                water.gradient(river, Filling.ofDepth(still), 8).orThrow().gradient(),
                0.02 * atBank);
    }
}
