package io.conduitflow.design;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Limit;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Problem;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.shared.SolverCodes;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** Evenly spaced values of one input, from which a rating table is made. */
public final class Sweep {
    private static final int MOST_POINTS = 2000;

    /** Steps are computed in decimal, so that a tenth of 3 is 0.3 and not 0.30000000000000004. */
    private static final MathContext FIGURES = MathContext.DECIMAL128;

    private final String input;
    private final List<Double> values;

    private Sweep(String input, List<Double> values) {
        this.input = input;
        this.values = values;
    }

    /**
     * Returns a sweep from one value to another, both included, rising or falling.
     *
     * @param input {@code flow}, {@code gradient}, {@code depth}, {@code fill}, {@code viscosity}, {@code gravity}, a
     *     dimension or a parameter of the law
     * @param points from 2 to 2000
     * @throws InvalidInputException if the ends are equal or not finite, or the number of points is not allowed
     */
    public static Sweep of(String input, double from, double to, int points) {
        if (points < 2 || points > MOST_POINTS) {
            Text message = Text.of(
                    "a sweep has from 2 to {0} points, not {1}", "un balayage compte de 2 à {0} points, et non {1}");
            throw new InvalidInputException("sweep", message.with(MOST_POINTS, points));
        }
        if (!(Double.isFinite(from) && Double.isFinite(to) && from != to)) {
            throw new InvalidInputException(
                    "sweep",
                    Text.of(
                            "a sweep runs between two different, finite values",
                            "un balayage va d’une valeur finie à une autre"));
        }
        BigDecimal first = BigDecimal.valueOf(from);
        BigDecimal span = BigDecimal.valueOf(to).subtract(first);
        BigDecimal steps = BigDecimal.valueOf(points - 1L);
        List<Double> values = new ArrayList<>(points);
        for (int i = 0; i < points - 1; i++) {
            values.add(first.add(span.multiply(BigDecimal.valueOf(i)).divide(steps, FIGURES))
                    .doubleValue());
        }
        values.add(to);
        return new Sweep(input, List.copyOf(values));
    }

    /** Returns the name of the input that varies. */
    public String input() {
        return input;
    }

    /** Returns its values, in order. */
    public List<Double> values() {
        return values;
    }

    /**
     * Solves a problem at each value, in place of its own. A point with no answer keeps its place and holds its limit;
     * one whose value the problem refuses, such as a depth of zero, holds the limit {@code invalid-input}.
     *
     * @throws InvalidInputException if the problem has no such input
     */
    public List<Outcome<List<Solution>>> solve(Problem problem, Procedure procedure) {
        ProblemNumbers.requireKnown(ProblemNumbers.of(problem), input);
        return values.stream().map(value -> solveAt(problem, procedure, value)).toList();
    }

    private Outcome<List<Solution>> solveAt(Problem problem, Procedure procedure, double value) {
        try {
            return procedure.solve(ProblemNumbers.with(problem, input, value));
        } catch (InvalidInputException refusal) {
            return Outcome.none(Limit.of(SolverCodes.INVALID_INPUT, refusal.text()));
        }
    }
}
