package io.conduitflow.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Warning;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.friction.colebrook.Colebrook;
import io.conduitflow.friction.manning.Manning;
import io.conduitflow.sections.circular.Circular;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.Solver;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.function.Executable;

/** The problems that several tests share. */
final class Examples {
    static final Fluid WATER = Fluid.ofViscosity(1e-6);

    private Examples() {}

    static Problem.Builder pipe(Unknown unknown) {
        return Problem.find(unknown, new Circular())
                .friction(Colebrook.withRoughness(0.75e-3))
                .fluid(WATER);
    }

    /** Its exact diameter is 0.50300644 m. */
    static Problem.Builder sizing() {
        return pipe(Unknown.SIZE).flow(0.4).gradient(0.009);
    }

    /** A pipe of 1 m at n = 0.013 and J = 0.001. */
    static Problem.Builder manningPipe(Unknown unknown) {
        return Problem.find(unknown, new Circular())
                .dimensions(Map.of("diameter", 1.0))
                .friction(Manning.withN(0.013))
                .gradient(0.001);
    }

    /** Manning's flow in a circle at n = 0.013 and J = 0.001, from the textbook formulas. */
    static double manningFlow(double diameter, double fill) {
        double angle = Math.acos(1 - 2 * fill);
        double area = diameter * diameter * (angle - Math.sin(angle) * Math.cos(angle)) / 4;
        return area * Math.pow(area / (diameter * angle), 2.0 / 3) * Math.sqrt(0.001) / 0.013;
    }

    static Solution first(Problem.Builder problem) {
        return Solver.exact(problem.build()).orThrow().get(0);
    }

    static List<String> codes(List<Warning> warnings) {
        return warnings.stream().map(Warning::code).toList();
    }

    static void assertClose(double expected, double actual, double relative) {
        assertEquals(expected, actual, relative * Math.abs(expected));
    }

    static void assertRefused(String words, Executable call) {
        String message =
                String.valueOf(assertThrows(InvalidInputException.class, call).getMessage());
        assertTrue(message.contains(words), message);
    }
}
