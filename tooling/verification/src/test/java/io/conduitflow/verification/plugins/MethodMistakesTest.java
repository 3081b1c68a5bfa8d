package io.conduitflow.verification.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Outcome;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Calculation;
import io.conduitflow.core.method.Method;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.core.method.Worksheet;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.Solver;
import io.conduitflow.testkit.Contract;
import io.conduitflow.testkit.Verdict;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;

/** The kit passes the exact solver in a method's clothes, and catches each mistake planted in it. */
class MethodMistakesTest {
    private static final Plugins INSTALLED = Plugins.installed();
    private static final Predicate<Problem> SIZES = problem -> problem.unknown() == Unknown.SIZE;

    private record Planted(Predicate<Problem> fits, ToDoubleFunction<Solution> answer) implements Method {
        @Override
        public String id() {
            return "planted";
        }

        @Override
        public Optional<String> shapeId() {
            return Optional.of("circular");
        }

        @Override
        public Optional<String> lawId() {
            return Optional.of("colebrook");
        }

        @Override
        public Optional<Text> objection(Problem problem) {
            return fits.test(problem) ? Optional.empty() : Optional.of(Text.of("no"));
        }

        @Override
        public Outcome<Calculation> apply(Problem problem) {
            return Solver.exact(problem).map(found -> new Worksheet().finish(answer.applyAsDouble(found.get(0))));
        }
    }

    private static String failures(Predicate<Problem> fits, ToDoubleFunction<Solution> answer) {
        return Contract.check(new Planted(fits, answer), INSTALLED, List.of()).stream()
                .filter(verdict -> verdict.failure().isPresent())
                .map(Verdict::toString)
                .reduce("", String::concat);
    }

    private static void assertCaught(String check, String advice, String failures) {
        assertTrue(failures.startsWith(check + ":") && failures.contains(advice), failures);
    }

    @Test
    void aSoundMethodPasses() {
        assertEquals("", failures(problem -> true, Solution::answer));
    }

    @Test
    void aDiameterWhereAFactorIsDue() {
        assertCaught(
                "near-exact",
                "the factor",
                failures(
                        SIZES,
                        found -> Objects.requireNonNull(found.dimensions().get("diameter"))));
    }

    @Test
    void millimetres() {
        assertCaught("near-exact", "SI units", failures(SIZES, found -> 1000 * found.answer()));
    }

    @Test
    void anUnknownThatItDoesNotObjectTo() {
        assertCaught(
                "applies",
                "IllegalStateException",
                failures(problem -> true, found -> found.problem().flow() > 0 ? found.answer() : 0));
    }

    @Test
    void stateKeptBetweenCalls() {
        AtomicInteger calls = new AtomicInteger();
        assertCaught(
                "stateless",
                "new Worksheet",
                failures(SIZES, found -> found.answer() + 1e-9 * calls.incrementAndGet()));
    }

    @Test
    void oneThatFitsNothingIsNotPassedUntested() {
        assertCaught("creates", "objects to every problem", failures(problem -> false, Solution::answer));
    }
}
