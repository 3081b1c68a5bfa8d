package io.conduitflow.verification.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Wall;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.friction.colebrook.Colebrook;
import io.conduitflow.sections.circular.Circular;
import io.conduitflow.sections.ovoid.NarrowOvoid;
import io.conduitflow.sections.trapezoidal.Trapezoidal;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.UniformFlow;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** The solver finds as many depths as a fine, blind sweep does, where flow rises and falls most. */
class EveryRootTest {
    private static final int SWEEP = 10_000;

    private static final List<Section> SECTIONS = List.of(
            Circular.ofDiameter(1),
            NarrowOvoid.ofWidth(1),
            Trapezoidal.of(3, 0.2, 1),
            Wall.fromInvert().lineTo(2, 0).lineTo(2, 0.9).lineTo(0, 1).closed(),
            // A dry-weather channel between sloping benches, under a vault.
            Wall.fromInvert()
                    .arcAbout(0, 0.2, 0.2)
                    .lineTo(1.5, 0.25)
                    .arcAbout(0, 0.25, 1.75)
                    .closed(),
            // Two chambers joined by a neck.
            Wall.fromInvert()
                    .arcAbout(0, 0.5, 0.99)
                    .lineTo(0.6, 1.1)
                    .lineTo(0.6, 1.3)
                    .lineTo(0, 1.4)
                    .closed());

    /** Flow peaks in a point at a corner, so the corners are swept too. */
    private static double[] sweep(Section section) {
        return DoubleStream.concat(
                        IntStream.rangeClosed(1, SWEEP).mapToDouble(i -> section.greatestDepth() * i / SWEEP),
                        section.breaks().stream().mapToDouble(depth -> depth))
                .sorted()
                .toArray();
    }

    /** Over this bench the flow falls, rises through the end of turbulence and falls again, all within 2 cm. */
    @Test
    void findsTheDepthsOverAGentleBench() {
        UniformFlow oil =
                UniformFlow.of(Colebrook.withRoughness(5.251588380322852e-4), Fluid.ofViscosity(6.109186569025311e-5));
        assertEquals(
                3,
                oil.normalDepths(SECTIONS.get(4), 0.02694942196159767, 0.001)
                        .orThrow()
                        .size());
    }

    /** The viscosities put the upper half of each section on both sides of the end of laminar flow. */
    @Property(seed = "1", tries = 150)
    void findsAsManyDepthsAsASweep(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Friction wall = Colebrook.withRoughness(Scenario.between(random, 1e-5, 0.03));
        Fluid fluid = Fluid.ofViscosity(random.nextBoolean() ? 1e-6 : Scenario.between(random, 5e-5, 1e-3));
        for (Section section : SECTIONS) {
            double height = section.greatestDepth();
            DoubleUnaryOperator carried = depth -> {
                Wetted wetted = section.at(depth);
                return wetted.area() * wall.resistance().velocity(wetted.hydraulicRadius(), 0.001, fluid);
            };
            double flow = carried.applyAsDouble(
                    height * (random.nextBoolean() ? random.nextDouble(0.1, 0.2) : random.nextDouble(0.6, 0.999)));
            int crossings = 0;
            boolean above = false;
            for (double depth : sweep(section)) {
                if (carried.applyAsDouble(Math.nextDown(depth)) > flow != above) {
                    above = !above;
                    crossings++;
                }
            }
            List<FlowState> found = UniformFlow.of(wall, fluid)
                    .normalDepths(section, flow, 0.001)
                    .orThrow();
            assertEquals(
                    crossings,
                    found.size(),
                    () -> "section " + SECTIONS.indexOf(section) + ", " + fluid + ": " + found);
        }
    }
}
