package io.conduitflow.design;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Limit;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.solvers.shared.SolverCodes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Works out an {@link Uncertainty} for one root of a model. */
final class Propagation {
    /** The step of the finite differences, as a share of the error. */
    private static final double STEP = 1e-4;

    /** The least step, as a share of the input, which keeps rounding out of the differences. */
    private static final double LEAST_STEP = 1e-7;

    /** Two estimates of a derivative that exists agree to this share. */
    private static final double SETTLED = 1e-2;

    /** A change in the answer below this share is not worth a word. */
    private static final double NEGLIGIBLE = 1e-3;

    /** A true change of this many times the first-order term earns a warning. */
    private static final double UNDERSTATED = 1.25;

    private static final int SAMPLES = 16;

    private final Uncertainty.Model model;
    private final Map<String, Double> inputs;
    private final List<Double> answers;
    private final int index;
    private final List<Warning> warnings = new ArrayList<>();

    private double greatestChange;

    /** The first limit met within the errors; an input that leaves its own range meets none. */
    private @Nullable Text limitMet;

    Propagation(Uncertainty.Model model, Map<String, Double> inputs, List<Double> answers, double answer) {
        this.model = model;
        this.inputs = inputs;
        this.answers = answers;
        this.index = RootTracking.nearest(answers, answer);
    }

    Outcome<Uncertainty> of(List<InputError> errors) {
        requireDistinctInputs(errors);
        if (answers.get(index) == 0) {
            return none(Text.of(
                    "an answer of zero has no relative uncertainty", "un résultat nul n’a pas d’incertitude relative"));
        }
        List<Uncertainty.Term> terms = new ArrayList<>();
        Map<String, Double> raising = new LinkedHashMap<>(inputs);
        Map<String, Double> lowering = new LinkedHashMap<>(inputs);
        for (InputError error : errors) {
            double value = ProblemNumbers.requireKnown(inputs, error.input());
            double term = term(error, value);
            if (Double.isNaN(term)) {
                return none(Text.of(
                                "the uncertainty cannot be found: the least change in {0} leaves no answer",
                                "l’incertitude ne peut être calculée : au moindre écart sur la donnée « {0} », il n’y a plus de solution")
                        .with(error.label()));
            }
            terms.add(new Uncertainty.Term(error, Math.abs(term)));
            raising.put(error.input(), value + Math.copySign(error.amountAt(value), term));
            lowering.put(error.input(), value - Math.copySign(error.amountAt(value), term));
        }
        // Errors that are harmless one at a time can pass a conduit's capacity together.
        keepIfGreatest(change(raising));
        keepIfGreatest(change(lowering));
        if (limitMet != null) {
            warn(
                    DesignCodes.NEAR_LIMIT,
                    Text.of(
                                    "within the stated errors this answer can cease to exist, which the uncertainty does not show: {0}",
                                    "dans les limites des erreurs données, cette solution peut disparaître, ce que l’incertitude ne"
                                            + " montre pas : {0}")
                            .with(limitMet));
        }
        return Outcome.of(new Uncertainty(terms, warnings, greatestChange));
    }

    private void keepIfGreatest(double change) {
        if (Math.abs(change) > greatestChange) {
            greatestChange = Math.abs(change);
        }
    }

    private void requireDistinctInputs(List<InputError> errors) {
        Set<String> seen = new HashSet<>();
        for (InputError error : errors) {
            ProblemNumbers.requireKnown(inputs, error.input());
            if (!seen.add(error.input())) {
                throw new InvalidInputException(
                        "uncertainty",
                        Text.of("{0} has two errors", "deux erreurs sont indiquées pour {0}")
                                .with(error.input()));
            }
        }
    }

    /** Returns the relative change in the answer that one error makes, with its sign. */
    private double term(InputError error, double value) {
        String name = error.input();
        double amount = error.amountAt(value);
        if (amount == 0) {
            if (!error.isZero()) {
                warn(
                        DesignCodes.ZERO_INPUT,
                        Text.of(
                                        "{0} is zero, so a share of it is no error: give its error as an amount",
                                        "la donnée « {0} » est nulle, si bien qu’une erreur relative l’est aussi : donnez une erreur absolue")
                                .with(error.label()));
            }
            return 0;
        }
        DoubleUnaryOperator change = offset -> change(ProblemNumbers.replaced(inputs, name, value + offset));
        if (value != 0
                && amount > Math.abs(value)
                && Double.isNaN(change.applyAsDouble(-Math.copySign(amount, value)))) {
            warn(
                    DesignCodes.LARGE_ERROR,
                    Text.of(
                                    "the error on {0} is larger than {0} itself, so its term means little; is a percentage meant?",
                                    "l’erreur sur la donnée « {0} » dépasse sa valeur même : son effet n’a guère de sens ; s’agit-il d’un pourcentage ?")
                            .with(error.label()));
        }
        double step = Math.max(STEP * amount, LEAST_STEP * Math.abs(value));
        double linear = slope(change, step) * amount;
        double coarse = slope(change, 4 * step) * amount;
        if (!(Math.abs(linear - coarse) <= SETTLED * (Math.abs(linear) + NEGLIGIBLE))) {
            double greatest = greatest(change, amount, SAMPLES);
            warn(
                    DesignCodes.NOT_LINEAR,
                    Text.of(
                                    "the answer has no derivative in {0} here, so its term is the greatest change over the error's range",
                                    "le résultat n’est pas dérivable ici par rapport à la donnée « {0} » : l’effet retenu est le plus grand écart sur l’étendue de l’erreur")
                            .with(error.label()));
            return greatest;
        }
        double actual = Math.abs(greatest(change, amount, 1));
        keepIfGreatest(actual);
        if (actual > UNDERSTATED * Math.abs(linear) + NEGLIGIBLE) {
            warn(
                    DesignCodes.NOT_LINEAR,
                    Text.of(
                                    "the error on {0} moves the answer by up to {1}, more than its first-order term of {2}",
                                    "l’erreur sur la donnée « {0} » fait varier le résultat jusqu’à {1}, soit plus que son effet au premier ordre, {2}")
                            .with(error.label(), Quantity.RATIO.of(actual), Quantity.RATIO.of(Math.abs(linear))));
        }
        return linear;
    }

    /** A second-order difference, central or on whichever side has answers. */
    private static double slope(DoubleUnaryOperator change, double step) {
        double above = change.applyAsDouble(step);
        double below = change.applyAsDouble(-step);
        if (Double.isNaN(below)) {
            return (4 * above - change.applyAsDouble(2 * step)) / (2 * step);
        }
        return (Double.isNaN(above) ? change.applyAsDouble(-2 * step) - 4 * below : above - below) / (2 * step);
    }

    /** Returns the greatest change at even offsets on both sides, signed as a slope is; NaN if none has an answer. */
    private static double greatest(DoubleUnaryOperator change, double amount, int samples) {
        double greatest = Double.NaN;
        for (int i = -samples; i <= samples; i++) {
            double here = i == 0 ? Double.NaN : Integer.signum(i) * change.applyAsDouble(amount * i / samples);
            if (Double.isNaN(greatest) || Math.abs(here) > Math.abs(greatest)) {
                greatest = here;
            }
        }
        return greatest;
    }

    /** Returns the relative change in this root at other inputs, or NaN where it has none. */
    private double change(Map<String, Double> moved) {
        Outcome<List<Double>> outcome;
        try {
            outcome = model.answers(moved);
        } catch (InvalidInputException outOfRange) {
            return Double.NaN;
        }
        double root =
                outcome.whyNot().isPresent() ? Double.NaN : RootTracking.follow(answers, index, outcome.orThrow());
        if (Double.isNaN(root) && limitMet == null) {
            limitMet = outcome.whyNot()
                    .map(Limit::message)
                    .orElse(Text.of("only another of the answers remains", "seule subsiste une autre solution"));
        }
        return root / answers.get(index) - 1;
    }

    private void warn(String code, Text message) {
        warnings.add(new Warning(code, message));
    }

    private static Outcome<Uncertainty> none(Text message) {
        return Outcome.none(Limit.of(SolverCodes.NO_UNCERTAINTY, message));
    }
}
