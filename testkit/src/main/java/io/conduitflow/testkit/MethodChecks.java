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
            throw new Breach(
                    "It answers no problem tried within its range. Give some that it answers in the test's samples().",
                    "Elle ne répond dans son domaine à aucun problème essayé. Donnez-en auxquels elle répond dans la"
                            + " méthode samples() du test.");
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
                throw new Breach(
                        "the answer is {0}, and no step shows why. Object to the problem, or record the step that has"
                                + " no value",
                        "la réponse vaut {0}, sans qu’aucune étape ne l’explique. Récusez le problème, ou inscrivez"
                                + " l’étape qui n’a pas de valeur",
                        calculation.answer());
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
                throw new Breach(
                        "the answer is {0}, with which the law gives {1} times the flow. Finish with the unknown ({2}), in"
                                + " SI units. Object to a problem that the formula does not cover, or check its range",
                        "la réponse vaut {0}, avec quoi la loi donne {1} fois le débit. Terminez par l’inconnue ({2}), en"
                                + " unités SI. Récusez un problème que la formule ne couvre pas, ou contrôlez son domaine",
                        answer,
                        ratio,
                        exercise.unknown());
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
            throw new Breach(
                    "a second call gave other steps or another answer. Start a new Worksheet in each call, and keep"
                            + " nothing in a field",
                    "un second appel a donné d’autres étapes ou une autre réponse. Ouvrez une nouvelle Worksheet à chaque"
                            + " appel, et ne gardez rien dans un champ");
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
