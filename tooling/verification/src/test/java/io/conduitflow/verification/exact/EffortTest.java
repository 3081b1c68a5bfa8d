package io.conduitflow.verification.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import io.conduitflow.core.Fluid;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Wall;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.friction.colebrook.Colebrook;
import io.conduitflow.sections.circular.Circular;
import io.conduitflow.sections.ovoid.NarrowOvoid;
import io.conduitflow.sections.ovoid.Ovoid;
import io.conduitflow.solvers.SimilarSections;
import io.conduitflow.solvers.UniformFlow;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** Bounds the work of the everyday questions, in evaluations and bytes and never in time. */
class EffortTest {
    private static final Fluid WATER = Fluid.ofViscosity(1e-6);
    private static final Section PIPE = Circular.ofDiameter(1);

    @Property(seed = "1", tries = 5000)
    void sizingTakesAtMostSixEvaluationsOverTheMoodyChart(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double diameter = Scenario.between(random, 0.01, 10);
        double flow = Scenario.between(random, 4e3, 1e8) * 1e-6 * Math.PI * diameter / 4;
        CountingLaw law = new CountingLaw(new Colebrook());
        double roughness = random.nextInt(10) == 0 ? 0 : diameter * Scenario.between(random, 1e-7, 0.05);
        UniformFlow water = UniformFlow.of(law.create(Map.of("roughness", roughness)), WATER);
        double gradient =
                water.gradient(Circular.ofDiameter(diameter), flow).orThrow().gradient();
        law.takeCount();
        assertEquals(diameter, water.size(PIPE, flow, gradient).orThrow().scale(), 1e-14 * diameter);
        int evaluations = law.takeCount();
        assertTrue(evaluations <= 6, evaluations + " evaluations");
    }

    @Property(seed = "2", tries = 2000)
    void aNormalDepthTakesAtMostEightEvaluationsInAnyConvexConduit(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Section gabled =
                Wall.fromInvert().lineTo(1, 0).lineTo(1, 1.5).lineTo(0, 2).closed();
        CountingLaw law = new CountingLaw(new Colebrook());
        UniformFlow water =
                UniformFlow.of(law.create(Map.of("roughness", Scenario.between(random, 1e-5, 3e-3))), WATER);
        for (Section section : List.of(PIPE, Ovoid.ofWidth(1), NarrowOvoid.ofWidth(1), gabled)) {
            Filling filling = Filling.ofFill(random.nextDouble(0.05, 0.7));
            double flow = water.flow(section, filling, 0.005).orThrow().flow();
            law.takeCount();
            assertEquals(
                    filling.depthIn(section),
                    water.normalDepths(section, flow, 0.005).orThrow().get(0).depth(),
                    1e-14);
            int evaluations = law.takeCount();
            assertTrue(evaluations <= 8, evaluations + " evaluations");
        }
    }

    @Test
    void arrayCallsAllocateNothingPerElement() {
        int length = 20_000;
        double[] ones = new SplittableRandom(1).doubles(length, 0.2, 2).toArray();
        double[] gradients = new SplittableRandom(2).doubles(length, 1e-3, 1e-2).toArray();
        double[] result = new double[length];
        for (FrictionLaw law : Plugins.installed().laws()) {
            Parameter wall = law.parameters().get(0);
            double value = switch (wall.quantity()) {
                case ROUGHNESS -> 1e-3;
                case MANNING -> 0.013;
                case ROOT_LENGTH -> 0.16;
                default -> 100;
            };
            SimilarSections pipes = UniformFlow.of(law.create(Map.of(wall.name(), value)), WATER)
                    .similarTo(PIPE, Filling.full());
            assertLean(law, length, () -> {
                assertEquals(0, pipes.flows(ones, gradients, result));
                assertEquals(0, pipes.sizes(ones, gradients, result));
                assertEquals(0, pipes.gradients(ones, ones, result));
            });
        }
        double[] reynolds = new SplittableRandom(3).doubles(length, 1e4, 1e7).toArray();
        for (String id : List.of("colebrook", "nikuradse", "achour", "swamee-jain", "haaland", "churchill")) {
            FrictionLaw law = Plugins.installed().law(id);
            assertLean(law, length, () -> law.frictionFactors(reynolds, gradients, result));
        }
    }

    private static void assertLean(FrictionLaw law, int elements, Runnable calls) {
        ThreadMXBean thread = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        calls.run();
        long before = thread.getCurrentThreadAllocatedBytes();
        calls.run();
        long bytes = thread.getCurrentThreadAllocatedBytes() - before;
        assertTrue(bytes < elements, law.id() + " allocated " + bytes + " bytes for " + elements + " elements");
    }
}
