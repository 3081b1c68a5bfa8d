package io.conduitflow.verification.methods;

import static io.conduitflow.verification.methods.Hand.METHODS;
import static io.conduitflow.verification.methods.Hand.WATER;
import static io.conduitflow.verification.methods.Hand.ask;
import static io.conduitflow.verification.methods.Hand.sizing;
import static io.conduitflow.verification.methods.Hand.solve;
import static io.conduitflow.verification.methods.Hand.step;
import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.friction.colebrook.Colebrook;
import io.conduitflow.sections.trapezoidal.Trapezoidal;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Lakehal;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.UniformFlow;
import java.math.BigDecimal;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The worked examples of Achour, of Lakehal and of a class in hydraulics, to the digits that they print. */
class PublishedExamplesTest {
    private static void assertPrints(String printed, double value) {
        assertEquals(
                Double.parseDouble(printed),
                value,
                new BigDecimal(printed).ulp().doubleValue() / 2);
    }

    /** Under Colebrook's law the exact flow is that of the general flow formula. */
    private static FlowState generalFormula(Section section, double roughness) {
        return UniformFlow.of(Colebrook.withRoughness(roughness), WATER)
                .flow(section, 0.001)
                .orThrow();
    }

    @Test
    void achoursTrapezoid() {
        Solution solution = solve(
                sizing("trapezoidal", 0.399, 0.001, 1e-4).dimensions(Map.of("top-width", 1.6, "side-slope", 1.0)),
                "rough-model");
        assertAll(
                () -> assertPrints("2.16251751", step(solution, "ā")),
                () -> assertPrints("0.52698322", step(solution, "β̄")),
                () -> assertPrints("336089.365", step(solution, "R̄")),
                () -> assertPrints("0.75604689", step(solution, "ψ")),
                () -> assertPrints("0.4999483", step(solution, "β")),
                () -> assertPrints("0.01543916", step(solution, "f")),
                () -> assertPrints("71.296409", step(solution, "C")),
                () -> assertEquals(
                        0.4999483 / 0.50010281 - 1, solution.deviation().orElseThrow(), 2e-7));
        // The source rounds to b = 0.8 and a height of 0.4 before its checks.
        FlowState rounded = generalFormula(Trapezoidal.of(0.8, 1.6, 0.4), 1e-4);
        assertPrints("0.39908449", rounded.flow());
        assertPrints("0.39898618", step(solution, "C") * rounded.area() * Math.sqrt(rounded.hydraulicRadius() * 0.001));
    }

    @Test
    void achoursNarrowOvoid() {
        Solution solution = solve(sizing("ovoid-narrow", 10, 0.001, 0).solveFor("height"), "rough-model");
        assertAll(
                () -> assertPrints("4.432096731", step(solution, "Ȳ")),
                () -> assertPrints("3453056", step(solution, "R̄")),
                () -> assertPrints("0.67730809", step(solution, "ψ")),
                () -> assertPrints("2.001263304", solution.answer() / 1.5),
                () -> assertPrints("0.008908638", step(solution, "f")),
                () -> assertPrints("93.85854909", step(solution, "C")),
                () -> assertPrints(
                        "9.972118636",
                        generalFormula(solution.state().section(), 0).flow()));
    }

    @Test
    void lakehalsPipe() {
        Problem.Builder pipe = sizing("circular", 0.4, 0.009, 0.75e-3);
        Solution implicit = solve(pipe, "lakehal");
        Solution explicit = solve(pipe, "lakehal-explicit");
        Solution sixth = METHODS.solve(
                        pipe.build(), Lakehal.withExponent(1.0 / 6).method())
                .orThrow()
                .get(0);
        assertAll(
                () -> assertPrints("0.326", step(implicit, "Λ")),
                () -> assertPrints("0.502", implicit.answer()),
                () -> assertPrints("439.78", step(explicit, "Λ/ε")),
                () -> assertPrints("0.508", explicit.answer()),
                () -> assertPrints("0.324", step(sixth, "Λ")),
                () -> assertPrints("0.502", sixth.answer()));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 2.14", "0.3, 0.93", "0.4, 0.76", "0.5, 0.65", "0.6, 0.59", "0.7, 0.54", "0.8, 0.51", "0.9, 0.49"})
    void lakehalsPipePartFull(double fill, String diameter) {
        assertPrints(
                diameter,
                solve(sizing("circular", 0.4, 0.009, 0.75e-3).filling(Filling.ofFill(fill)), "lakehal")
                        .answer());
    }

    /** Unrounded it is 1.2547. The printed figure follows if Λ is first rounded to three digits, as it is printed. */
    @Test
    void lakehalsPipeAtAFifthOfItsHeight() {
        Solution solution = solve(sizing("circular", 0.4, 0.009, 0.75e-3).filling(Filling.ofFill(0.2)), "lakehal");
        assertPrints("1.2547", solution.answer());
        assertPrints("1.26", Math.rint(1000 * step(solution, "Λ")) / 1000 * step(solution, "a₀"));
    }

    @Test
    void lakehalsIteration() {
        Problem.Builder pipe = sizing("circular", 0.25, 25.0 / 10_000, 0.05e-3);
        // The source states ν = 10⁻⁶ and computes with 9·10⁻⁶.
        assertEquals(0.49256573, solve(pipe, "iteration").answer(), 1e-7);
        double diameter =
                solve(pipe.fluid(Fluid.ofViscosity(9e-6)), "iteration").answer();
        assertEquals(0.52866881, diameter, 1e-7);
        // Its 0.526 rests on an f read off a Moody chart, so only two digits can agree.
        assertEquals(0.526, diameter, 0.005);
    }

    @Test
    void theClassExerciseOnAPipe() {
        Solution solution = solve(
                ask(Unknown.FLOW, "circular", (850.0 - 700) / 10_000, 0.03e-3)
                        .dimensions(Map.of("diameter", 0.3))
                        .fluid(Fluid.ofViscosity(1.13e-6)),
                "iteration");
        assertPrints("0.014", step(solution, "f"));
        assertPrints("0.178", solution.answer());
        assertPrints("0.17770031", solution.answer());
    }

    @Test
    void theClassExerciseOnADuct() {
        Solution solution = solve(
                ask(Unknown.FLOW, "rectangular", (83.0 - 66) / 965, 0.5e-3)
                        .dimensions(Map.of("width", 0.3, "height", 0.46))
                        .fluid(Fluid.ofDynamicViscosity(2.92e-4, 719)),
                "iteration");
        assertPrints("0.021", step(solution, "f"));
        // The source goes on with that rounded f, and Q varies as 1/√f.
        assertPrints("0.337", solution.answer() * Math.sqrt(step(solution, "f") / 0.021));
        assertPrints("0.33443813", solution.answer());
    }
}
