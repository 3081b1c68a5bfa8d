package io.conduitflow.design;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.solvers.shared.SolverCodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * One parameter of a law, fitted to readings by least squares on ln J, so that each reading counts by its relative
 * error whatever its flow. The search covers the parameter's whole range and needs no starting guess.
 */
public final class Calibration {
    private static final Parameter CONFIDENCE =
            Parameter.of("confidence", Quantity.RATIO, Range.between(0.5, 0.9999), Text.of("confidence"));

    private final LeastSquares fit;
    private final double value;
    private final Friction friction;
    private final List<Double> residuals;

    Calibration(LeastSquares fit, double value) {
        this.fit = fit;
        this.value = value;
        Friction fitted = fit.frictionAt(value);
        this.friction = fitted;
        this.residuals =
                fit.readings().stream().map(reading -> reading.residual(fitted)).toList();
    }

    /**
     * Fits a law's first parameter.
     *
     * @return the fit; or the limit {@code undetermined} where the readings do not depend on the parameter, as in
     *     laminar flow, or {@code outside-domain} where no value of it fits
     * @throws InvalidInputException if there is no reading, or the law needs no parameter or more than one
     */
    public static Outcome<Calibration> fit(FrictionLaw law, List<Reading> readings) {
        if (law.parameters().isEmpty()) {
            throw new InvalidInputException(
                    "law",
                    Text.of("{0} has no parameter to fit", "{0} n’a aucun paramètre à ajuster")
                            .with(law.id()));
        }
        return fit(law, law.parameters().get(0).name(), Map.of(), readings);
    }

    /** Fits a named parameter, while any others that the law needs keep their given values. */
    public static Outcome<Calibration> fit(
            FrictionLaw law, String parameter, Map<String, Double> others, List<Reading> readings) {
        if (readings.isEmpty()) {
            throw new InvalidInputException(
                    "readings", Text.of("there is no reading to fit", "il n’y a aucune mesure à ajuster"));
        }
        Parameter sought = Arguments.named(law.id(), law.parameters(), parameter);
        LeastSquares fit = new LeastSquares(law, sought, Map.copyOf(others), List.copyOf(readings));
        return fit.best().map(value -> new Calibration(fit, value));
    }

    /** Returns the parameter that was fitted. */
    public Parameter parameter() {
        return fit.parameter();
    }

    /** Returns its best value, in SI. */
    public double value() {
        return value;
    }

    /** Returns the law set to that value. */
    public Friction friction() {
        return friction;
    }

    /** Returns the readings, in their order. */
    public List<Reading> readings() {
        return fit.readings();
    }

    /** Returns ln(measured J / fitted J) for each reading: near zero, the share by which it lost more than the law. */
    public List<Double> residuals() {
        return residuals;
    }

    /**
     * Returns the indexes of the readings that are grossly at odds with the others, which are fitted all the same. Such a
     * residual is further from the median than both ln 1.5 and ten median absolute deviations. It takes three readings.
     */
    public List<Integer> outliers() {
        double middle = median(residuals);
        List<Double> distances =
                residuals.stream().map(each -> Math.abs(each - middle)).toList();
        double furthest = Math.max(Math.log(1.5), 10 * median(distances));
        return IntStream.range(0, distances.size())
                .filter(i -> distances.get(i) > furthest)
                .boxed()
                .toList();
    }

    private static double median(List<Double> values) {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get(sorted.size() / 2) + sorted.get((sorted.size() - 1) / 2)) / 2;
    }

    /** Returns the root mean square of the residuals. */
    public double rmsResidual() {
        return Math.sqrt(fit.sumOfSquares(value) / residuals.size());
    }

    /**
     * Returns the value ± t·s/√Σ(∂ln J/∂p)², cut at the ends of the parameter's range, where s² is the sum of squared
     * residuals over n − 1 and t is Student's. It allows for scatter, and not for an error that every reading shares.
     *
     * @param confidence from 0.5 to 0.9999; usually 0.95
     * @return empty for a single reading
     */
    public Optional<Range> interval(double confidence) {
        CONFIDENCE.require(confidence);
        int freedom = residuals.size() - 1;
        if (freedom == 0) {
            return Optional.empty();
        }
        double standardError = Math.sqrt(fit.sumOfSquares(value) / freedom / fit.information(value));
        double half = Student.twoSided(confidence, freedom) * standardError;
        Range allowed = parameter().range();
        return Double.isFinite(half)
                ? Optional.of(
                        Range.between(Math.max(allowed.lower(), value - half), Math.min(allowed.upper(), value + half)))
                : Optional.empty();
    }

    /** Tells whether the readings lose less head than the smoothest wall that the law allows, which is then the fit. */
    public boolean isSmootherThanSmooth() {
        return isAtBound() && meanResidual() < -1e-12;
    }

    private boolean isAtBound() {
        return value == parameter().range().lower()
                || value == parameter().range().upper();
    }

    private double meanResidual() {
        return residuals.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }

    /** Returns {@code smoother-than-smooth}, {@code at-bound}, {@code single-reading} and {@code outside-range}, as they apply. */
    public List<Warning> warnings() {
        List<Warning> warnings = new ArrayList<>();
        if (isSmootherThanSmooth()) {
            Text message = Text.of(
                    "the readings are smoother than a smooth wall: they lose {0} less head on average; check the"
                            + " dimensions, the viscosity and the instruments",
                    "les pertes de charge mesurées sont inférieures de {0}, en moyenne, à celles d’une paroi lisse ;"
                            + " vérifiez les dimensions, la viscosité et les instruments");
            warnings.add(new Warning(
                    SolverCodes.SMOOTHER_THAN_SMOOTH, message.with(Quantity.RATIO.of(-Math.expm1(meanResidual())))));
        } else if (isAtBound() && meanResidual() > 1e-12) {
            Text message = Text.of(
                    "the fit stops at the end of the range of {0}",
                    "l’ajustement s’arrête à la borne du domaine de {0}");
            warnings.add(new Warning(DesignCodes.AT_BOUND, message.with(parameter())));
        }
        if (residuals.size() == 1) {
            warnings.add(new Warning(
                    DesignCodes.SINGLE_READING,
                    Text.of(
                            "a single reading gives no confidence interval",
                            "une seule mesure ne donne pas d’intervalle de confiance")));
        }
        List<List<Warning>> outside = readings().stream()
                .map(reading -> reading.warnings(friction))
                .filter(each -> !each.isEmpty())
                .toList();
        if (!outside.isEmpty()) {
            Text message = Text.of(
                    "readings outside the law's range: {0} of {1}; in the first, {2}",
                    "mesures hors du domaine de la loi : {0} sur {1} ; pour la première, {2}");
            warnings.add(new Warning(
                    Warning.OUTSIDE_RANGE,
                    message.with(
                            outside.size(),
                            residuals.size(),
                            outside.get(0).get(0).message())));
        }
        return List.copyOf(warnings);
    }

    @Override
    public String toString() {
        return "Calibration[" + friction + ", " + residuals.size() + " readings]";
    }
}
