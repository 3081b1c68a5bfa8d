package io.conduitflow.verification.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.friction.colebrook.Colebrook;
import io.conduitflow.sections.circular.Circular;
import io.conduitflow.sections.ovoid.NarrowOvoid;
import io.conduitflow.sections.trapezoidal.Rectangular;
import io.conduitflow.sections.trapezoidal.Trapezoidal;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.Solver;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The published worked examples under exact Colebrook, to the eight decimals of an independent computation. */
class ExactExamplesTest {
    private static final double LAST_DIGIT = 5e-9;
    private static final Fluid WATER = Fluid.ofViscosity(1e-6);

    private static double answer(Problem.Builder problem, double roughness, Fluid fluid) {
        List<Solution> solutions = Solver.exact(problem.friction(Colebrook.withRoughness(roughness))
                        .fluid(fluid)
                        .build())
                .orThrow();
        assertEquals(1, solutions.size());
        return solutions.get(0).answer();
    }

    private static Problem.Builder size(Shape shape, double flow, double gradient) {
        return Problem.find(Unknown.SIZE, shape).flow(flow).gradient(gradient);
    }

    @Test
    void achoursTrapezoid() {
        Problem.Builder problem =
                size(new Trapezoidal(), 0.399, 0.001).dimensions(Map.of("top-width", 1.6, "side-slope", 1.0));
        assertEquals(0.50010281, answer(problem, 1e-4, WATER) / 1.6, LAST_DIGIT);
    }

    @Test
    void achoursNarrowOvoid() {
        assertEquals(2.00339442, answer(size(new NarrowOvoid(), 10, 0.001), 0, WATER), LAST_DIGIT);
    }

    @Test
    void lakehalsPipe() {
        assertEquals(0.50300644, answer(size(new Circular(), 0.4, 0.009), 0.75e-3, WATER), LAST_DIGIT);
    }

    @ParameterizedTest
    @CsvSource({"9e-6, 0.52866881", "1e-6, 0.49256573"})
    void lakehalsIterationAtTheViscosityItUsesAndTheOneItStates(double viscosity, double diameter) {
        assertEquals(
                diameter, answer(size(new Circular(), 0.25, 0.0025), 5e-5, Fluid.ofViscosity(viscosity)), LAST_DIGIT);
    }

    @Test
    void thePipeBetweenTwoReservoirs() {
        Problem.Builder problem = Problem.find(Unknown.FLOW, new Circular())
                .dimensions(Map.of("diameter", 0.3))
                .gradient(150 / 1e4);
        assertEquals(0.17770031, answer(problem, 3e-5, Fluid.ofViscosity(1.13e-6)), LAST_DIGIT);
    }

    @Test
    void theRectangularDuct() {
        Problem.Builder problem = Problem.find(Unknown.FLOW, new Rectangular())
                .dimensions(Map.of("width", 0.3, "height", 0.46))
                .gradient(17.0 / 965);
        assertEquals(0.33443813, answer(problem, 5e-4, Fluid.ofDynamicViscosity(2.92e-4, 719)), LAST_DIGIT);
    }
}
