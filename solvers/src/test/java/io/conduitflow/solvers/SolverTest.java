package io.conduitflow.solvers;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.friction.colebrook.Colebrook;
import io.conduitflow.friction.manning.Manning;
import io.conduitflow.sections.circular.Circular;
import io.conduitflow.sections.trapezoidal.Rectangular;
import io.conduitflow.sections.trapezoidal.RectangularChannel;
import io.conduitflow.sections.trapezoidal.Trapezoidal;
import io.conduitflow.sections.trapezoidal.TrapezoidalChannel;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values were computed apart from this project, in 30-digit arithmetic or in closed form. */
class SolverTest {
    private static final Fluid FLUID = Fluid.ofViscosity(1e-6);

    private static Problem.Builder culvert(double sideSlope, double flow) {
        return Problem.find(Unknown.SIZE, new Trapezoidal())
                .dimensions(Map.of("top-width", 1.6, "side-slope", sideSlope))
                .friction(Colebrook.withRoughness(1e-4))
                .fluid(FLUID)
                .flow(flow)
                .gradient(0.001);
    }

    private static Problem.Builder main(double flow) {
        return Problem.find(Unknown.ROUGHNESS, new Circular())
                .dimensions(Map.of("diameter", 0.3))
                .law(new Colebrook(), Map.of())
                .fluid(Fluid.ofViscosity(1.13e-6))
                .flow(flow)
                .gradient(0.015);
    }

    private static double[] answers(Problem.Builder problem) {
        return Solver.exact(problem.build()).orThrow().stream()
                .mapToDouble(Solution::answer)
                .toArray();
    }

    private static String limit(Problem.Builder problem) {
        return Solver.exact(problem.build()).whyNot().orElseThrow().code();
    }

    @Test
    void aClosedTrapezoidCanHaveTwoSizes() {
        assertArrayEquals(
                new double[] {0.05251564329913775, 0.30056876562706153},
                answers(culvert(0.3, 2.9214842564354018)),
                1e-12);
        assertArrayEquals(
                new double[] {(1.6 - 0.30056876562706153) / 0.6, (1.6 - 0.05251564329913775) / 0.6},
                answers(culvert(0.3, 2.9214842564354018).solveFor("height")),
                1e-12);
    }

    @Test
    void saysWhenNoSizeCarriesTheFlowOrEverySizeCarriesMore() {
        assertEquals("over-capacity", limit(culvert(0.3, 3)));
        assertEquals("jumped-over", limit(culvert(1, 1e-24).friction(Manning.withN(0.013))));
        Problem.Builder deepPipe = Problem.find(Unknown.SIZE, new Circular())
                .filling(Filling.ofDepth(1))
                .friction(Manning.withN(0.013))
                .flow(0.01)
                .gradient(0.01);
        assertEquals("under-least-flow", limit(deepPipe));
    }

    /** Under a free surface at a given depth, the floor and the walls' slope alone set the flow. */
    @ParameterizedTest
    @CsvSource({
        "0, height, 1",
        "0, height, 0.99",
        "0.75, height, 1",
        "0.75, top-width, 1",
        "-0.75, top-width, 1",
        "-0.75, height, 1"
    })
    void aDimensionAboveTheWaterIsUndetermined(double slope, String sought, double share) {
        double area = (2 + slope * 0.4) * 0.4;
        double perimeter = 2 + 0.8 * Math.hypot(1, slope);
        Problem.Builder problem = Problem.find(Unknown.SIZE, new Trapezoidal())
                .dimensions(Map.of("bottom-width", 2.0, "side-slope", slope))
                .solveFor(sought)
                .filling(Filling.ofDepth(0.4))
                .friction(Manning.withStricklerK(50))
                .flow(share * area * 50 * Math.pow(area / perimeter, 2.0 / 3) * 0.02)
                .gradient(0.0004);
        assertEquals("undetermined", limit(problem));
    }

    @Test
    void keepingProportionsScalesTheDepthToo() {
        // A canal 6 m wide and 3 m deep has Rh = 1.5 m.
        Problem problem = Problem.find(Unknown.SIZE, new RectangularChannel())
                .dimensions(Map.of("width", 2.0))
                .filling(Filling.ofDepth(1))
                .keepProportions()
                .friction(Manning.withStricklerK(50))
                .flow(18 * 50 * Math.pow(1.5, 2.0 / 3) * 0.02)
                .gradient(0.0004)
                .build();
        Solution solution = Solver.exact(problem).orThrow().get(0);
        assertEquals(6, solution.dimensions().get("width"), 1e-13);
        assertEquals(3, solution.state().depth(), 1e-13);
    }

    @Test
    void roundingDoesNotPassForAChangeOfProportions() {
        Problem.Builder almostFull = Problem.find(Unknown.SIZE, new Circular())
                .dimensions(Map.of("diameter", 1.0))
                .keepProportions()
                .filling(Filling.ofFill(1 - 1e-10))
                .friction(Colebrook.withRoughness(0.75e-3))
                .fluid(FLUID)
                .flow(0.4)
                .gradient(0.009);
        assertArrayEquals(new double[] {0.50300644}, answers(almostFull), 1e-6);

        // All but a square, which at 4 m has Rh = 1 m.
        Problem.Builder almostUpright = Problem.find(Unknown.SIZE, new Trapezoidal())
                .dimensions(Map.of("top-width", 1.0001, "bottom-width", 1.0, "side-slope", 5e-5))
                .keepProportions()
                .friction(Manning.withStricklerK(50))
                .flow(16)
                .gradient(0.0004);
        assertArrayEquals(new double[] {4}, answers(almostUpright), 2e-4);
    }

    @Test
    void aShapeWithAPartOfFixedSizeIsNotSizedBySimilarity() {
        Shape metreHigh = box(width -> Rectangular.of(width, 1));
        Problem.Builder problem = Problem.find(Unknown.SIZE, metreHigh)
                .friction(Manning.withStricklerK(50))
                .flow(3 * 50 * Math.pow(3.0 / 8, 2.0 / 3) * 0.02)
                .gradient(0.0004);
        assertArrayEquals(new double[] {3}, answers(problem), 1e-13);
        assertEquals(
                "not-similar", limit(problem.dimensions(Map.of("width", 1.0)).keepProportions()));
    }

    @Test
    void aShapeThatDoesNotExistAtOneMetreIsStillSized() {
        Problem.Builder problem = Problem.find(Unknown.SIZE, box(width -> Rectangular.of(width, width - 2)))
                .friction(Manning.withStricklerK(50))
                .flow(3 * 50 * Math.pow(3.0 / 8, 2.0 / 3) * 0.02)
                .gradient(0.0004);
        assertArrayEquals(new double[] {3}, answers(problem), 1e-13);
    }

    private static Shape box(DoubleFunction<Section> ofWidth) {
        return new Shape() {
            @Override
            public String id() {
                return "box";
            }

            @Override
            public List<Parameter> dimensions() {
                return List.of(Parameters.WIDTH);
            }

            @Override
            public Section section(Arguments dimensions) {
                return ofWidth.apply(dimensions.get(Parameters.WIDTH));
            }
        };
    }

    @Test
    void findsARoughnessOrSaysWhyNot() {
        assertArrayEquals(new double[] {3e-5}, answers(main(0.1777003091115308)), 1e-17);
        assertEquals("smoother-than-smooth", limit(main(0.231)));
        assertEquals("undetermined", limit(main(1e-5)));
    }

    @Test
    void aSmoothWallsFlowGivesARoughnessOfZero() {
        double velocityRootF = Math.sqrt(2 * 9.81 * 0.3 * 0.015);
        double flow = -Math.PI * 0.045 * velocityRootF * Math.log10(2.51 * 1.13e-6 / (0.3 * velocityRootF));
        assertArrayEquals(new double[] {0}, answers(main(flow)));
    }

    @Test
    void anIllPosedProblemIsRefusedByName() {
        assertEquals("top-width", refused(culvert(1, 1).solveFor("top-width")));
        assertEquals("bottom-width", refused(culvert(1, 1).dimensions(Map.of("top-width", 1.0))));
        assertEquals(
                "for", refused(culvert(1, 1).dimensions(Map.of("top-width", 1.0, "height", 1.0, "bottom-width", 1.0))));
        assertEquals("roughness", refused(main(1).friction(Colebrook.withRoughness(0))));
        assertEquals("keep-proportions", refused(main(1).keepProportions()));
        Problem.Builder noDepth = Problem.find(Unknown.SIZE, new TrapezoidalChannel())
                .dimensions(Map.of("bottom-width", 1.0))
                .friction(Manning.withN(0.02))
                .flow(1);
        assertEquals("gradient", refused(noDepth));
        assertEquals("depth", refused(noDepth.gradient(0.01)));
    }

    private static String refused(Problem.Builder problem) {
        return assertThrows(InvalidInputException.class, () -> Solver.exact(problem.build()))
                .parameter();
    }
}
