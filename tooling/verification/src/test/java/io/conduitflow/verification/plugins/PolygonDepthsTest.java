package io.conduitflow.verification.plugins;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Point;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.friction.manning.Manning;
import io.conduitflow.sections.polygon.Polygon;
import io.conduitflow.solvers.CriticalDepths;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Solver;
import io.conduitflow.solvers.UniformFlow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class PolygonDepthsTest {
    private static final double GRADIENT = 0.001;
    private static final UniformFlow RIVER = UniformFlow.of(Manning.withN(0.03), Fluid.waterAt(20));

    @ParameterizedTest(name = "{0} at {3} m³/s")
    @CsvFileSource(resources = "/reference/polygon-depths.csv", delimiter = ';')
    void everyNormalAndCriticalDepthIsFound(
            String name, boolean closed, String outline, double flow, @Nullable String normal, String critical) {
        double[] coordinates = numbers(outline);
        List<Point> points = IntStream.range(0, coordinates.length / 2)
                .mapToObj(i -> new Point(coordinates[2 * i], coordinates[2 * i + 1]))
                .toList();
        Section section = closed ? Polygon.closed(points) : Polygon.open(points);
        assertArrayEquals(numbers(normal), normalDepths(section, flow), 1e-12, name);
        assertArrayEquals(numbers(critical), criticalDepths(section, flow), 1e-12, name);
    }

    @Property(seed = "1", tries = 150)
    void aRandomSurveyHasTheDepthsThatAFineTableShows(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Point> ground = new ArrayList<>(List.of(new Point(0, 3)));
        for (int i = random.nextInt(3, 12); i >= 0; i--) {
            double station = ground.get(ground.size() - 1).station() + Math.pow(10, random.nextDouble(-1.5, 2.5));
            ground.add(new Point(station, i == 0 ? 3 : random.nextDouble(2.5)));
        }
        assertFindsTheTabulatedDepths(Polygon.open(ground), random);
    }

    @Property(seed = "1", tries = 150)
    void soHasAConvexConduitThatTheSolversDoNotSurvey(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double width = Math.pow(10, random.nextDouble(-1, 1.5));
        double lean = random.nextDouble(-5, 5);
        Section section = Polygon.closed(random.doubles(random.nextInt(3, 9), 0, 2 * Math.PI)
                .sorted()
                .mapToObj(angle -> new Point(width * Math.cos(angle) + lean * Math.sin(angle), Math.sin(angle)))
                .toList());
        assertTrue(section.isConvex());
        assertFindsTheTabulatedDepths(section, random);
    }

    @Test
    void aSurveyIsSizedByKeepingItsProportions() {
        Shape ditch = new Polygon().through(List.of(new Point(0, 1), new Point(1, 0), new Point(2, 1)), false);
        // At scale 2 the ditch is 1 m deep, with A = 1 and P = 2√2, so Rh^(2/3) = 1/2.
        Problem problem = Problem.find(Unknown.SIZE, ditch)
                .keepProportions()
                .filling(Filling.ofDepth(0.5))
                .friction(Manning.withN(0.025))
                .flow(2)
                .gradient(0.01)
                .build();
        assertEquals(1, Solver.exact(problem).orThrow().get(0).state().depth(), 1e-12);
    }

    private static void assertFindsTheTabulatedDepths(Section section, SplittableRandom random) {
        DoubleUnaryOperator normal = depth -> {
            Wetted wetted = section.at(depth);
            return wetted.area() * Math.pow(wetted.hydraulicRadius(), 2.0 / 3) * Math.sqrt(GRADIENT) / 0.03;
        };
        DoubleUnaryOperator critical = depth -> {
            Wetted wetted = section.at(depth);
            return Math.sqrt(9.81 * Math.pow(wetted.area(), 3) / wetted.surfaceWidth());
        };
        // Flow turns back near the corners, so that is where to ask.
        List<Double> corners = section.breaks();
        double near = corners.get(random.nextInt(corners.size())) * random.nextDouble(0.97, 1.03);
        double depth = Math.min(near, 0.999 * section.greatestDepth());
        assertFinds(section, normal, depth, normalDepths(section, normal.applyAsDouble(depth)));
        assertFinds(section, critical, depth, criticalDepths(section, critical.applyAsDouble(depth)));
    }

    private static void assertFinds(Section section, DoubleUnaryOperator flowAt, double depth, double[] found) {
        double flow = flowAt.applyAsDouble(depth);
        double step = section.greatestDepth() / 5000;
        for (int i = 1; i < 4999; i++) {
            double middle = (i + 0.5) * step;
            if ((flowAt.applyAsDouble(i * step) > flow) != (flowAt.applyAsDouble((i + 1) * step) > flow)) {
                assertTrue(
                        Arrays.stream(found).anyMatch(root -> Math.abs(root - middle) <= step),
                        () -> middle + " is not among " + Arrays.toString(found) + " in " + section.outline());
            }
        }
        assertTrue(Arrays.stream(found).anyMatch(root -> Math.abs(root - depth) <= 1e-9 * depth));
    }

    private static double[] normalDepths(Section section, double flow) {
        Outcome<List<FlowState>> states = RIVER.normalDepths(section, flow, GRADIENT);
        return states.whyNot().isPresent()
                ? new double[0]
                : states.orThrow().stream().mapToDouble(FlowState::depth).toArray();
    }

    private static double[] criticalDepths(Section section, double flow) {
        return CriticalDepths.of(section, flow, RIVER.fluid()).stream()
                .mapToDouble(each -> each)
                .toArray();
    }

    private static double[] numbers(@Nullable String list) {
        return list == null
                ? new double[0]
                : Arrays.stream(list.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
    }
}
