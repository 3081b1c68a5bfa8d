package io.conduitflow.verification.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Fluid;
import io.conduitflow.core.Limit;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.friction.colebrook.Colebrook;
import io.conduitflow.sections.circular.Circular;
import io.conduitflow.sections.ovoid.Ovoid;
import io.conduitflow.solvers.Capacity;
import io.conduitflow.solvers.CriticalDepths;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.Solver;
import io.conduitflow.solvers.UniformFlow;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What a shape or a section declares saves work, and changes no answer of the survey that runs without it. */
class ShortcutsTest {
    private static final Plugins PLUGINS = Plugins.installed();
    private static final Fluid WATER = Fluid.ofViscosity(1e-6);

    static Stream<String> shapes() {
        return PLUGINS.shapes().stream()
                .filter(shape -> !shape.dimensions().isEmpty())
                .map(Shape::id);
    }

    private static Scenario draw(String shape, SplittableRandom random) {
        List<FrictionLaw> laws = PLUGINS.laws();
        return Scenario.draw(PLUGINS.shape(shape), laws.get(random.nextInt(laws.size())), random);
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void aDimensionThatGrowsHasTheSizesOfTheSurvey(String id) {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < (id.equals("elliptical") ? 2 : 40); i++) {
            Scenario given = draw(id, random);
            for (String sought : given.dimensions().keySet()) {
                Map<String, Double> others = new TreeMap<>(given.dimensions());
                others.remove(sought);
                if (given.shape().growsWith(sought, others, given.filling())) {
                    double flow = given.flow() * Scenario.between(random, 0.5, 2);
                    assertAgree(
                            size(given, new Declared(given.shape(), false), others, sought, flow),
                            size(given, given.shape(), others, sought, flow),
                            Solution::answer,
                            given);
                }
            }
        }
    }

    private static Outcome<List<Solution>> size(
            Scenario given, Shape shape, Map<String, Double> others, String sought, double flow) {
        return Solver.exact(Problem.find(Unknown.SIZE, shape)
                .dimensions(others)
                .solveFor(sought)
                .filling(given.filling())
                .friction(given.friction())
                .fluid(given.fluid())
                .flow(flow)
                .gradient(given.gradient())
                .build());
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void aConvexConduitHasThePeaksAndDepthsOfTheSurvey(String id) {
        SplittableRandom random = new SplittableRandom(2);
        for (int i = 0; i < 100; i++) {
            Scenario given = draw(id, random);
            Section section = given.section();
            Section surveyed = new Counted(section, false);
            UniformFlow uniform = UniformFlow.of(given.friction(), given.fluid());
            if (section.height().isEmpty()
                    || uniform.capacity(surveyed, given.gradient()).whyNot().isPresent()) {
                continue;
            }
            Capacity expected = uniform.capacity(surveyed, given.gradient()).orThrow();
            Capacity found = uniform.capacity(section, given.gradient()).orThrow();
            assertSamePeak(expected.greatestFlow(), found.greatestFlow(), FlowState::flow, given);
            assertSamePeak(expected.greatestVelocity(), found.greatestVelocity(), FlowState::velocity, given);
            assertSamePeak(expected.bestSection(), found.bestSection(), ShortcutsTest::compactness, given);

            double full = expected.full().flow();
            double flow =
                    full + random.nextDouble(0, 1.5) * (expected.greatestFlow().flow() - full);
            assertAgree(
                    uniform.normalDepths(surveyed, flow, given.gradient()),
                    uniform.normalDepths(section, flow, given.gradient()),
                    FlowState::depth,
                    given);

            double top = section.greatestDepth();
            double torrent = section.at(top).area() * Math.sqrt(9.81 * top) * Scenario.between(random, 0.1, 30);
            assertAgree(
                    Outcome.of(CriticalDepths.of(surveyed, torrent, WATER)),
                    Outcome.of(CriticalDepths.of(section, torrent, WATER)),
                    Double::doubleValue,
                    given);
        }
    }

    private static double compactness(FlowState state) {
        return Math.sqrt(state.area()) / state.wettedPerimeter();
    }

    private static void assertSamePeak(
            FlowState expected, FlowState found, ToDoubleFunction<FlowState> value, Scenario given) {
        double greatest = value.applyAsDouble(expected);
        assertEquals(greatest, value.applyAsDouble(found), 1e-13 * greatest, given::toString);
        assertEquals(expected.depth(), found.depth(), 1e-8 * expected.section().greatestDepth(), given::toString);
    }

    private static <T> void assertAgree(
            Outcome<List<T>> expected, Outcome<List<T>> found, ToDoubleFunction<T> value, Scenario given) {
        assertEquals(expected.whyNot().map(Limit::code), found.whyNot().map(Limit::code), given::toString);
        if (expected.whyNot().isPresent()) {
            expected.whyNot()
                    .get()
                    .figures()
                    .forEach((name, figure) -> assertEquals(
                            figure.value(),
                            found.whyNot().orElseThrow().figures().get(name).value(),
                            1e-12 * figure.value(),
                            given::toString));
            return;
        }
        assertEquals(expected.orThrow().size(), found.orThrow().size(), given::toString);
        for (int i = 0; i < expected.orThrow().size(); i++) {
            double root = value.applyAsDouble(expected.orThrow().get(i));
            assertEquals(root, value.applyAsDouble(found.orThrow().get(i)), 1e-12 * root, given::toString);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "trapezoidal-channel, side-slope, bottom-width",
        "rectangular, height, width",
        "elliptical, height, width",
        "parabolic-channel, height, width"
    })
    void aDimensionThatGrowsTakesAtMostTwelveEvaluations(String id, String other, String sought) {
        SplittableRandom random = new SplittableRandom(3);
        Shape shape = PLUGINS.shape(id);
        CountingLaw law = new CountingLaw(new Colebrook());
        UniformFlow water = UniformFlow.of(law.create(Map.of("roughness", 1e-3)), WATER);
        for (int i = 0; i < 50; i++) {
            double size = Scenario.between(random, 0.2, 20);
            double fixed = random.nextDouble(1, 3);
            Filling filling = Filling.ofDepth(random.nextDouble(0.2, 1));
            Section section = shape.create(Map.of(other, fixed, sought, size));
            Problem problem = Problem.find(Unknown.SIZE, shape)
                    .dimensions(Map.of(other, fixed))
                    .filling(filling)
                    .friction(water.friction())
                    .fluid(WATER)
                    .flow(water.flow(section, filling, 0.002).orThrow().flow())
                    .gradient(0.002)
                    .build();
            law.takeCount();
            assertEquals(size, Solver.exact(problem).orThrow().get(0).answer(), 1e-12 * size);
            assertAtMost(12, law.takeCount());
        }
    }

    /** The wetted part of a box stays the same as its roof rises, so the claim is true and the height is still open. */
    @Test
    void aDimensionThatTheFlowIgnoresStaysUndetermined() {
        Shape box = new Declared(PLUGINS.shape("rectangular"), true);
        UniformFlow water = UniformFlow.of(Colebrook.withRoughness(1e-3), WATER);
        Filling filling = Filling.ofDepth(0.4);
        Section any = box.create(Map.of("width", 2.0, "height", 1.0));
        Problem problem = Problem.find(Unknown.SIZE, box)
                .dimensions(Map.of("width", 2.0))
                .filling(filling)
                .friction(water.friction())
                .fluid(WATER)
                .flow(water.flow(any, filling, 0.002).orThrow().flow())
                .gradient(0.002)
                .build();
        assertEquals(
                "undetermined", Solver.exact(problem).whyNot().orElseThrow().code());
    }

    @Test
    void thePeaksAndTheDepthsNearACrownTakeNoSurvey() {
        SplittableRandom random = new SplittableRandom(4);
        for (int i = 0; i < 200; i++) {
            double width = Scenario.between(random, 0.2, 3);
            Counted section = new Counted(i % 2 == 0 ? Circular.ofDiameter(width) : Ovoid.ofWidth(width), true);
            UniformFlow water = UniformFlow.of(Colebrook.withRoughness(Scenario.between(random, 1e-5, 3e-3)), WATER);
            double gradient = Scenario.between(random, 5e-4, 0.05);
            double full = water.capacity(section, gradient).orThrow().full().flow();
            assertAtMost(125, section.takeCount());
            assertEquals(
                    2,
                    water.normalDepths(section, 1.03 * full, gradient).orThrow().size());
            assertAtMost(80, section.takeCount());
            assertEquals(1, CriticalDepths.of(section, full, WATER).size());
            assertAtMost(35, section.takeCount());
        }
    }

    private static void assertAtMost(int most, int evaluations) {
        assertTrue(evaluations <= most, evaluations + " evaluations");
    }

    /** A shape that claims to grow with every dimension, or with none. */
    private record Declared(Shape shape, boolean grows) implements Shape {
        @Override
        public boolean growsWith(String dimension, Map<String, Double> others, Filling filling) {
            return grows;
        }

        @Override
        public String id() {
            return shape.id();
        }

        @Override
        public List<Parameter> dimensions() {
            return shape.dimensions();
        }

        @Override
        public int requiredDimensions() {
            return shape.requiredDimensions();
        }

        @Override
        public Section section(Arguments dimensions) {
            return shape.section(dimensions);
        }
    }

    /** A section that counts its evaluations, and may keep quiet about being convex. */
    private static final class Counted implements Section {
        private final Section section;
        private final boolean convex;
        private int evaluations;

        Counted(Section section, boolean convex) {
            this.section = section;
            this.convex = convex;
        }

        int takeCount() {
            int count = evaluations;
            evaluations = 0;
            return count;
        }

        @Override
        public OptionalDouble height() {
            return section.height();
        }

        @Override
        public Wetted at(double depth) {
            evaluations++;
            return section.at(depth);
        }

        @Override
        public List<Double> breaks() {
            return section.breaks();
        }

        @Override
        public boolean isConvex() {
            return convex;
        }
    }
}
