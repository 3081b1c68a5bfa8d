package io.conduitflow.design;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Warning;
import io.conduitflow.core.method.Problem;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.Solver;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * How far an answer y may be off, as a share of itself, given the errors Δx of its inputs. Each input gives a term
 * |∂ln y/∂x|·Δx, from finite differences on the solver itself.
 *
 * <p>The terms are first order, so each is checked by solving again at x ± Δx, and a warning says where that shows
 * more, or no answer at all. Where the derivative does not exist, as at a fill of 1, the term is the greatest change
 * found over the error's range.
 */
public final class Uncertainty {
    /** The share by which a true change must pass the sum of the terms to show in its third figure. */
    private static final double VISIBLE = 5e-3;

    private final double greatestChange;
    private final List<Term> terms;
    private final List<Warning> warnings;

    Uncertainty(List<Term> terms, List<Warning> warnings, double greatestChange) {
        this.greatestChange = greatestChange;
        this.terms = List.copyOf(terms);
        this.warnings = List.copyOf(warnings);
    }

    /**
     * Propagates errors to an exact solution's unknown.
     *
     * @param errors on {@code flow}, {@code velocity}, {@code gradient}, {@code depth}, {@code fill}, {@code viscosity}, {@code gravity},
     *     given dimensions or parameters of the law
     * @return the limit {@code no-uncertainty} if the answer is zero, or has no neighbour to compare with
     * @throws InvalidInputException if an error names no input of the problem, or two name the same
     */
    public static Outcome<Uncertainty> of(Solution solution, List<InputError> errors) {
        return of(solution.problem(), Solver::exact, solution.answer(), errors);
    }

    /** Propagates errors to one of the answers that a procedure gives to a problem. */
    public static Outcome<Uncertainty> of(
            Problem problem, Procedure procedure, double answer, List<InputError> errors) {
        Map<String, Double> given = ProblemNumbers.of(problem);
        Model model = inputs -> {
            Problem moved = problem;
            for (Map.Entry<String, Double> input : inputs.entrySet()) {
                if (!input.getValue().equals(given.get(input.getKey()))) {
                    moved = ProblemNumbers.with(moved, input.getKey(), input.getValue());
                }
            }
            return procedure.solve(moved).map(RootTracking::of);
        };
        return of(
                model,
                given,
                answer,
                errors.stream()
                        .map(error -> ProblemNumbers.labelled(problem, error))
                        .toList());
    }

    /** Propagates errors to one of the answers that any calculation gives from named inputs. */
    public static Outcome<Uncertainty> of(
            Model model, Map<String, Double> inputs, double answer, List<InputError> errors) {
        return model.answers(inputs).flatMap(answers -> new Propagation(model, inputs, answers, answer).of(errors));
    }

    /** Returns the sum of the terms: every error at its worst together, to first order. */
    public double worstCase() {
        return terms.stream().mapToDouble(Term::share).sum();
    }

    /**
     * Returns the greatest change found by solving again at the ends of the errors, alone and together. It is empty
     * unless it exceeds the {@link #worstCase} by more than 0.5 % of that.
     */
    public OptionalDouble trueWorstCase() {
        return greatestChange > (1 + VISIBLE) * worstCase() + 1e-9
                ? OptionalDouble.of(greatestChange)
                : OptionalDouble.empty();
    }

    /** Returns the root of the sum of their squares, for errors that are independent. */
    public double rss() {
        return Math.sqrt(
                terms.stream().mapToDouble(term -> term.share * term.share).sum());
    }

    /** Returns what each input contributes, in the order of the errors. */
    public List<Term> terms() {
        return terms;
    }

    /** Returns {@code not-linear}, {@code near-limit}, {@code large-error} and {@code zero-input}, as they apply. */
    public List<Warning> warnings() {
        return warnings;
    }

    @Override
    public String toString() {
        return "Uncertainty[worstCase=" + worstCase() + ", rss=" + rss() + "]";
    }

    /** A calculation from named inputs. */
    @FunctionalInterface
    public interface Model {
        /**
         * Returns at least one answer, always in the same order, or the limit that was met.
         *
         * @throws InvalidInputException if an input is outside its range
         */
        Outcome<List<Double>> answers(Map<String, Double> inputs);
    }

    /** What one input's error does to the answer. */
    public static final class Term {
        private final InputError error;
        private final double share;

        Term(InputError error, double share) {
            this.error = error;
            this.share = share;
        }

        /** Returns the input's error. */
        public InputError error() {
            return error;
        }

        /** Returns the change in the answer, as a share of it, without sign. */
        public double share() {
            return share;
        }
    }
}
