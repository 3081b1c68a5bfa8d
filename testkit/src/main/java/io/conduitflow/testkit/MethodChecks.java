package io.conduitflow.testkit;

import io.conduitflow.core.NoAnswerException;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Warning;
import io.conduitflow.core.method.Calculation;
import java.util.List;
import java.util.Optional;

/** What holds of a method on each problem that it fits. */
final class MethodChecks {
    static final List<ContractCheck<Exercise>> ALL = List.of(
            new ContractCheck<>("applies", MethodChecks::applies),
            new ContractCheck<>("near-exact", MethodChecks::isNearExact),
            new ContractCheck<>("stateless", MethodChecks::keepsNoState));

    /** A method is an approximation, so only an error that no approximation explains is a breach. */
    private static final double NEAR = 1.25;

    private MethodChecks() {}

    /** Returns the exercises, unless the method answers none of them within its range and so would pass untested. */
    static List<Exercise> someAnswered(List<Exercise> exercises) {
        if (exercises.stream().noneMatch(MethodChecks::isWorked)) {
            throw new Breach("answers-no-problem");
        }
        return exercises;
    }

    private static boolean isWorked(Exercise exercise) {
        try {
            return calculation(exercise).filter(MethodChecks::isVouchedFor).isPresent();
        } catch (RuntimeException thrown) {
            // The first check meets it again, and names the problem.
            return true;
        }
    }

    private static Optional<Calculation> calculation(Exercise exercise) {
        try {
            Outcome<Calculation> outcome = exercise.method().apply(exercise.problem());
            return outcome.whyNot().isPresent() ? Optional.empty() : Optional.of(outcome.orThrow());
        } catch (NoAnswerException none) {
            return Optional.empty();
        }
    }

    private static boolean isVouchedFor(Calculation calculation) {
        return calculation.warnings().stream().noneMatch(each -> each.code().equals(Warning.OUTSIDE_RANGE))
                && calculation.steps().stream()
                        .allMatch(step -> Double.isFinite(step.result().value()));
    }

    private static void applies(Exercise exercise) {
        calculation(exercise).filter(MethodChecks::isVouchedFor).ifPresent(calculation -> {
            if (!Double.isFinite(calculation.answer())) {
                throw new Breach("unexplained-answer", calculation.answer());
            }
        });
    }

    private static void isNearExact(Exercise exercise) {
        calculation(exercise).filter(MethodChecks::isVouchedFor).ifPresent(calculation -> {
            double answer = calculation.answer();
            double ratio = flowRatio(exercise, answer);
            boolean bracketsExact =
                    (flowRatio(exercise, answer / NEAR) - 1) * (flowRatio(exercise, answer * NEAR) - 1) <= 0;
            // An answer just past the shape's own limits is reported to the user as outside the method.
            boolean isAtLimit = Double.isNaN(ratio)
                    && (isNear(flowRatio(exercise, answer / NEAR)) || isNear(flowRatio(exercise, answer * NEAR)));
            if (!(isNear(ratio) || bracketsExact || isAtLimit)) {
                throw new Breach("answer-far-off", answer, ratio, exercise.unknown());
            }
        });
    }

    private static boolean isNear(double ratio) {
        return ratio <= NEAR && ratio >= 1 / NEAR;
    }

    private static double flowRatio(Exercise exercise, double answer) {
        return Samples.unlessRefused(() -> exercise.flowRatioAt(answer)).orElse(Double.NaN);
    }

    private static void keepsNoState(Exercise exercise) {
        String first = working(exercise);
        if (!first.equals(working(exercise))) {
            throw new Breach("working-changes");
        }
    }

    private static String working(Exercise exercise) {
        return calculation(exercise)
                .map(calculation ->
                        calculation.answer() + " " + calculation.steps().size() + " "
                                + calculation.warnings().size())
                .orElse("");
    }
}
