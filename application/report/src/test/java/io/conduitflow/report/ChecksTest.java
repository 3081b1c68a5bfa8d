package io.conduitflow.report;

import static io.conduitflow.report.Check.Kind.CIRCULAR;
import static io.conduitflow.report.Check.Kind.INAPPLICABLE;
import static io.conduitflow.report.Check.Kind.INDEPENDENT;
import static io.conduitflow.report.Check.Kind.SUBSTITUTION;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.friction.colebrook.Colebrook;
import io.conduitflow.friction.manning.Manning;
import io.conduitflow.solvers.Solution;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ChecksTest {
    private static final Friction CONCRETE = Colebrook.withRoughness(0.75e-3);

    /** Achour checks his trapezoid after rounding it to a floor of 0.8 m and a height of 0.4 m. */
    @Test
    void reproduceThePublishedTrapezoid() {
        Friction wall = Colebrook.withRoughness(1e-4);
        Problem.Builder problem =
                Problems.find(Unknown.SIZE, "trapezoidal", Map.of("top-width", 1.6, "side-slope", 1.0), wall);
        Solution solution = Problems.solve(
                        problem.solveFor("bottom-width").flow(0.399).gradient(0.001), "rough-model")
                .get(0);
        Section rounded = Problems.PLUGINS
                .shape("trapezoidal")
                .create(Map.of("top-width", 1.6, "bottom-width", 0.8, "height", 0.4));

        List<Check> checks = new CheckMaker(
                        new FlowSteps(rounded, 0.4, 0.399, 0.001, wall, Problems.FLUID), Unknown.SIZE, false)
                .all(solution.steps());

        assertEquals(0.39908449, checks.get(1).value().orElseThrow(), 5e-9);
        // With the published f = 0.01543916, V = 0.399/0.48 and Dh = 1.92/(2.4 + 0.8√2).
        assertEquals(0.00100007, checks.get(3).value().orElseThrow(), 5e-9);
        assertEquals(0.39898618, checks.get(2).value().orElseThrow(), 5e-9);
    }

    @Test
    void reproduceThePublishedOvoid() {
        Problem.Builder problem = Problems.find(Unknown.SIZE, "ovoid-narrow", Map.of(), Colebrook.withRoughness(0));

        List<Check> checks = Working.of(Problems.solve(problem.flow(10).gradient(0.001), "rough-model")
                        .get(0))
                .checks();

        assertEquals(9.972118636, checks.get(1).value().orElseThrow(), 5e-10);
        assertEquals(List.of(INDEPENDENT, INDEPENDENT, CIRCULAR, CIRCULAR), kinds(checks));
        assertEquals(0.001, checks.get(3).value().orElseThrow(), 1e-15);
        assertTrue(checks.get(2).deviation().isEmpty());
    }

    @Test
    void catchAWrongAnswer() {
        Section tooSmall = Problems.PLUGINS.shape("circular").create(Map.of("diameter", 0.45));

        List<Check> checks = new CheckMaker(
                        new FlowSteps(tooSmall, 0.45, 0.4, 0.009, CONCRETE, Problems.FLUID), Unknown.SIZE, true)
                .all(List.of());

        // The right diameter is 0.503 m, and the gradient goes nearly as D to the power -5.25.
        assertEquals(Math.pow(0.503 / 0.45, 5.25) - 1, checks.get(0).deviation().orElseThrow(), 0.01);
        assertEquals(
                Math.pow(0.45 / 0.503, 2.625) - 1, checks.get(1).deviation().orElseThrow(), 0.005);
        assertEquals(
                Math.pow(0.45 / 0.503, 2.625) - 1, checks.get(2).deviation().orElseThrow(), 0.005);
    }

    @Test
    void putAnExactAnswerBack() {
        List<Check> checks =
                checks(Problems.pipe(Unknown.SIZE, CONCRETE).flow(0.4).gradient(0.009));

        assertEquals(List.of(SUBSTITUTION, SUBSTITUTION, SUBSTITUTION), kinds(checks));
        checks.forEach(check -> assertEquals(0, check.deviation().orElseThrow(), 1e-12));
    }

    @Test
    void giveNoDeviationWhereTheyRepeatTheCalculation() {
        assertEquals(
                List.of(SUBSTITUTION, CIRCULAR, SUBSTITUTION),
                kinds(checks(Problems.pipe(Unknown.FLOW, CONCRETE).gradient(0.009))));
        assertEquals(
                List.of(CIRCULAR, SUBSTITUTION, CIRCULAR),
                kinds(checks(Problems.pipe(Unknown.GRADIENT, CONCRETE).flow(2))));
    }

    @Test
    void inventNoRoughness() {
        assertEquals(
                List.of(CIRCULAR, INAPPLICABLE, CIRCULAR),
                kinds(checks(Problems.pipe(Unknown.FLOW, Manning.withN(0.013)).gradient(0.009))));
        assertEquals(
                List.of(SUBSTITUTION, INAPPLICABLE, SUBSTITUTION),
                kinds(checks(Problems.pipe(Unknown.SIZE, Manning.withN(0.013))
                        .flow(2)
                        .gradient(0.009))));
    }

    @Test
    void measureAnotherLawAgainstColebrook() {
        Check general = checks(Problems.pipe(Unknown.FLOW, Manning.withRoughness(0.75e-3))
                        .gradient(0.009))
                .get(1);

        double manning =
                8.2 * Math.sqrt(9.81) / Math.pow(0.75e-3, 1.0 / 6) * Math.pow(0.25, 2.0 / 3) * Math.sqrt(0.009);
        double rootTerm = Math.sqrt(2 * 9.81 * 0.009);
        double colebrook = -2 * rootTerm * Math.log10(0.75e-3 / 3.7 + 2.51e-6 / rootTerm);
        assertEquals(INDEPENDENT, general.kind());
        assertEquals(colebrook / manning - 1, general.deviation().orElseThrow(), 1e-12);
    }

    @Test
    void holdATurbulentLawAgainstPoiseuilleInLaminarFlow() {
        double flow = 1e-4;
        List<Check> checks =
                checks(Problems.pipe(Unknown.GRADIENT, Manning.withN(0.013)).flow(flow));

        assertEquals(List.of(INDEPENDENT, INAPPLICABLE, INAPPLICABLE), kinds(checks));
        assertEquals(1, checks.get(0).value().orElseThrow() / (128e-6 * flow / (Math.PI * 9.81)), 1e-12);
    }

    private static List<Check> checks(Problem.Builder problem) {
        return Working.of(Problems.exact(problem).get(0)).checks();
    }

    private static List<Check.Kind> kinds(List<Check> checks) {
        return checks.stream().map(Check::kind).toList();
    }
}
