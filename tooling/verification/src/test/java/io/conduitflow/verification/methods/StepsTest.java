package io.conduitflow.verification.methods;

import static io.conduitflow.verification.methods.Hand.METHODS;
import static io.conduitflow.verification.methods.Hand.WATER;
import static io.conduitflow.verification.methods.Hand.ask;
import static io.conduitflow.verification.methods.Hand.sizing;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Measure;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.TextStyle;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Step;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.solvers.Gauging;
import io.conduitflow.solvers.Solution;
import io.conduitflow.verification.support.Calculator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every line that a method prints can be redone by hand, and no problem makes a method fail. */
class StepsTest {
    private static final TextStyle ENGLISH = new EveryDigit("en", '.');
    private static final TextStyle FRENCH = new EveryDigit("fr", ',');

    private record EveryDigit(String language, char decimalMark) implements TextStyle {
        @Override
        public String format(Measure measure) {
            return Double.toString(measure.value()).replace('.', decimalMark);
        }
    }

    private static List<Problem.Builder> problems(double flow, double gradient, double roughness) {
        Map<String, Double> pipe = Map.of("diameter", 1.0);
        return List.of(
                sizing("circular", flow, gradient, roughness),
                sizing("ovoid", flow, gradient, roughness).filling(Filling.ofFill(0.6)),
                sizing("triangular-channel", flow, gradient, roughness)
                        .dimensions(Map.of("side-slope", 2.0))
                        .filling(Filling.ofDepth(0.3))
                        .keepProportions(),
                sizing("trapezoidal", flow, gradient, roughness)
                        .dimensions(Map.of("top-width", 1.6, "side-slope", 0.7)),
                ask(Unknown.FLOW, "circular", gradient, roughness).dimensions(pipe),
                ask(Unknown.DEPTH, "circular", gradient, roughness)
                        .dimensions(pipe)
                        .flow(flow));
    }

    /** The flows are turbulent on a rough wall and a smooth one, laminar, and on the bridge between. */
    @ParameterizedTest
    @CsvSource({"0.4, 0.009, 0.00075, 24", "0.4, 0.009, 0, 14", "1e-5, 0.001, 1e-5, 20", "4e-5, 0.001, 0, 10"})
    void theNumbersPutInGiveTheResult(double flow, double gradient, double roughness, int leastAnswers) {
        List<Solution> answers = problems(flow, gradient, roughness).stream()
                .flatMap(problem -> METHODS.compare(problem.build()).orThrow().solutions().stream())
                .filter(solution -> solution.method().isPresent())
                .toList();
        assertTrue(answers.size() >= leastAnswers, () -> answers.size() + " answers");
        for (Solution solution : answers) {
            solution.steps().forEach(StepsTest::redo);
            assertTrue(solution.steps().stream().anyMatch(step -> step.result().value() == solution.answer()));
        }
    }

    @Test
    void soDoThoseOfAGauging() {
        List<Step> steps = Gauging.of(1.2, 1.1, 0.85, WATER).steps();
        assertEquals(4, steps.size());
        steps.forEach(StepsTest::redo);
    }

    private static void redo(Step step) {
        double result = step.result().value();
        assertEquals(result, Calculator.evaluate(step.substitution().render(ENGLISH)), 1e-12 * result, step::toString);
        assertEquals(
                step.substitution().render(ENGLISH).replace('.', ','),
                step.substitution().render(FRENCH));
        assertNotEquals(step.label().render(ENGLISH), step.label().render(FRENCH));
    }

    @Test
    void theRoundsOfAnIterationFormATable() {
        Map<Integer, List<String>> rows = Hand.solve(sizing("circular", 0.4, 0.009, 0), "iteration").steps().stream()
                .filter(step -> step.round() > 0)
                .collect(Collectors.groupingBy(Step::round, Collectors.mapping(Step::symbol, Collectors.toList())));
        assertTrue(rows.size() > 2);
        assertEquals(Set.of(List.of("D", "Dh", "Re", "εᵣ", "f")), Set.copyOf(rows.values()));
    }

    @Property(seed = "1", tries = 300, shrinking = ShrinkingMode.OFF)
    void anyMagnitudeGivesAFiniteAnswerOrALimitAndNoSilentError(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int decades = random.nextBoolean() ? 4 : 26;
        double[] given = random.doubles(3, -decades, decades)
                .map(power -> Math.pow(10, power - 3))
                .toArray();
        for (Problem.Builder builder : problems(given[0], given[1], random.nextInt(5) == 0 ? 0 : given[2])) {
            Problem problem = builder.build();
            for (String id : METHODS.fitting(problem)) {
                if (METHODS.solve(problem, id) instanceof Outcome.Answer<List<Solution>> found) {
                    Solution solution = found.value().get(0);
                    assertTrue(Double.isFinite(solution.answer()) && solution.answer() >= 0, id);
                    assertTrue(
                            Math.abs(solution.deviation().orElse(0)) <= 0.05
                                    || !solution.warnings().isEmpty(),
                            id);
                }
            }
        }
    }
}
