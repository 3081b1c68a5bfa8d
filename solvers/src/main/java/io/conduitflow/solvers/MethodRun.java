package io.conduitflow.solvers;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Limit;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.method.Calculation;
import io.conduitflow.core.method.Method;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Step;
import io.conduitflow.solvers.shared.SolverCodes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Runs a method, which may be anyone's, and lets its answer through only as a real state beside the exact one. */
final class MethodRun {
    /** No built-in method is this far from exact on a pipe within its range. */
    static final double LARGE_DEVIATION = 0.05;

    private MethodRun() {}

    static Outcome<Solution> solve(Method method, Problem problem, Outcome<List<Solution>> exact) {
        if (exact instanceof Outcome.Answer<List<Solution>> found) {
            // Where a dimension is sought, only the answer shows that the section is divided.
            Limits.requireUndivided(found.value().get(0).state().section(), method.title());
        }
        Outcome<Solution> outcome = method.apply(problem)
                .flatMap(calculation -> solution(method, problem, calculation)
                        .map(solution -> solution.derivedBy(derivation(method, calculation, exact))));
        // Where nothing answers, the exact solver's limit is the real one, and it has the figures.
        return outcome.whyNot().isPresent() && exact instanceof Outcome.NoAnswer<List<Solution>> none
                ? Outcome.none(none.limit())
                : outcome;
    }

    private static Outcome<Solution> solution(Method method, Problem problem, Calculation calculation) {
        for (Step step : calculation.steps()) {
            if (!Double.isFinite(step.result().value())) {
                return noValue(
                        method,
                        Text.of("{0} ({1}) has no value", "{0} ({1}) n’a pas de valeur")
                                .with(step.symbol(), step.label()));
            }
        }
        double answer = calculation.answer();
        boolean possible =
                problem.sought().map(sought -> sought.accepts(answer)).orElse(FlowState.isSafe(answer));
        if (!possible) {
            return noValue(method, Text.of("its result is not a possible value", "son résultat est impossible"));
        }
        try {
            return Solution.at(problem, answer);
        } catch (InvalidInputException noSuchState) {
            return noValue(method, noSuchState.text());
        }
    }

    private static Outcome<Solution> noValue(Method method, Text reason) {
        Text message = Text.of(
                "the method {0} breaks down on this problem: {1}; use the method exact",
                "la méthode {0} est en défaut sur ce problème : {1} ; prenez plutôt la solution exacte");
        return Outcome.none(Limit.of(Limit.OUTSIDE_METHOD, message.with(method.id(), reason)));
    }

    private static Solution.Derivation derivation(
            Method method, Calculation calculation, Outcome<List<Solution>> exact) {
        List<Warning> warnings = new ArrayList<>(calculation.warnings());
        double deviation = Double.NaN;
        if (exact instanceof Outcome.NoAnswer<List<Solution>> none) {
            Text message = Text.of(
                    "solved exactly, this problem has no answer: {0}",
                    "résolu exactement, ce problème n’a pas de solution : {0}");
            warnings.add(new Warning(
                    SolverCodes.NO_EXACT_ANSWER, message.with(none.limit().message())));
        } else {
            deviation = deviation(calculation.answer(), exact.orThrow());
        }
        if (Math.abs(deviation) > LARGE_DEVIATION) {
            Text message = Text.of(
                    "the answer by {0} is {1} times the exact one", "la méthode {0} donne {1} fois le résultat exact");
            warnings.add(new Warning(SolverCodes.FAR_FROM_EXACT, message.with(method.id(), 1 + deviation)));
        }
        return new Solution.Derivation(method, calculation.steps(), List.copyOf(warnings), deviation);
    }

    /** Returns NaN where the nearest exact answer is zero. */
    private static double deviation(double answer, List<Solution> exact) {
        double nearest = Collections.min(exact, Comparator.comparingDouble(each -> Math.abs(each.answer() - answer)))
                .answer();
        return nearest == 0 ? Double.NaN : answer / nearest - 1;
    }
}
