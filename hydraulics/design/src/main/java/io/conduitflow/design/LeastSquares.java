package io.conduitflow.design;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Limit;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.numeric.Grid;
import io.conduitflow.core.numeric.Sample;
import io.conduitflow.core.numeric.Scan;
import io.conduitflow.solvers.shared.SolverCodes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The sum of squared residuals in ln J, as a function of one parameter of a law, and its least point.
 *
 * @param law the law
 * @param parameter the one that varies
 * @param others those that stay fixed
 * @param readings at least one
 */
record LeastSquares(FrictionLaw law, Parameter parameter, Map<String, Double> others, List<Reading> readings) {
    /** Sums that agree to this share are the same fit. */
    private static final double SAME = 1e-11;

    /** A squared residual below this is rounding error. */
    private static final double EXACT = 1e-26;

    /** The step of a finite difference, as a share of the parameter. */
    private static final double STEP = 1e-5;

    Friction frictionAt(double value) {
        Map<String, Double> all = new LinkedHashMap<>(others);
        if (all.put(parameter.name(), value) != null) {
            throw new InvalidInputException(
                    parameter.name(),
                    Text.of("{0} is to be fitted, so it cannot be given", "{0} est à ajuster : ne le donnez pas")
                            .with(parameter));
        }
        return law.create(all);
    }

    /** Returns NaN where the law refuses the value or has none for some reading. */
    double sumOfSquares(double value) {
        Friction friction = frictionOrNull(value);
        if (friction == null) {
            return Double.NaN;
        }
        double sum = 0;
        for (Reading reading : readings) {
            double residual = reading.residual(friction);
            sum += residual * residual;
        }
        return Double.isFinite(sum) ? sum : Double.NaN;
    }

    private @Nullable Friction frictionOrNull(double value) {
        try {
            return parameter.accepts(value) ? frictionAt(value) : null;
        } catch (InvalidInputException noSuchWall) {
            return null;
        }
    }

    /** Returns Σ(∂ln J/∂p)², by a one-sided difference at the end of the range. */
    double information(double value) {
        double step = STEP * Math.max(Math.abs(value), 1e-3 * typical());
        double above = Double.isNaN(sumOfSquares(value + step)) ? value : value + step;
        double below = Double.isNaN(sumOfSquares(value - step)) ? value : value - step;
        Friction higher = frictionAt(above);
        Friction lower = frictionAt(below);
        double sum = 0;
        for (Reading reading : readings) {
            double slope = (reading.residual(higher) - reading.residual(lower)) / (above - below);
            sum += slope * slope;
        }
        return sum;
    }

    Outcome<Double> best() {
        double[] grid = grid();
        double[] sums = Arrays.stream(grid).map(this::sumOfSquares).toArray();
        double least = Arrays.stream(sums).filter(Double::isFinite).min().orElse(Double.NaN);
        if (Double.isNaN(least)) {
            // A law that refuses every value says why here: it needs more parameters, or fewer.
            frictionAt(grid[grid.length / 2]);
            return noFit();
        }
        if (Arrays.stream(sums).noneMatch(sum -> isWorse(sum, least))) {
            Text message = Text.of(
                    "the {0} cannot be told from these readings: as in any laminar flow, every wall loses the same head",
                    "ces mesures ne permettent pas de trouver la valeur cherchée ({0}) : comme en tout régime laminaire,"
                            + " la perte de charge ne dépend pas de la paroi");
            return Outcome.none(Limit.of(SolverCodes.UNDETERMINED, message.with(parameter.label())));
        }
        Sample best = null;
        for (Sample minimum : minima(grid, sums)) {
            // Of equal fits the lowest stands: a formula can fold back far beyond its range.
            best = best == null || isWorse(best.value(), minimum.value()) ? minimum : best;
        }
        return best == null || isWorse(best.value(), least) ? noFit() : Outcome.of(best.x());
    }

    private boolean isWorse(double sum, double than) {
        return sum > than * (1 + SAME) + EXACT * readings.size();
    }

    /** Returns the declared bounds and each trough of the grid, refined, in rising order. */
    private List<Sample> minima(double[] grid, double[] sums) {
        List<Sample> minima = new ArrayList<>();
        for (int i = 0; i < grid.length; i++) {
            int before = Math.max(0, i - 1);
            int after = Math.min(grid.length - 1, i + 1);
            if (Double.isNaN(sums[i])) {
                continue;
            }
            boolean bound = grid[i] == parameter.range().lower()
                    || grid[i] == parameter.range().upper();
            if (bound) {
                minima.add(new Sample(grid[i], sums[i]));
            }
            boolean lowest = !(sums[before] < sums[i]) && !(sums[after] < sums[i]);
            boolean clear = isWorse(sums[before], sums[i]) || isWorse(sums[after], sums[i]);
            if (lowest && clear && (bound || (before < i && i < after))) {
                double[] cell = new Grid()
                        .add(grid[before])
                        .add(grid[i])
                        .add(grid[after])
                        .within(grid[before], grid[after]);
                Scan.of(this::sumOfSquares, cell).least().ifPresent(minima::add);
            }
        }
        return minima;
    }

    private double[] grid() {
        Range range = parameter.range();
        Grid grid = new Grid()
                .addMagnitudes(typical())
                .addMagnitudes(-typical())
                .add(0)
                .add(range.lower())
                .add(range.upper());
        if (Double.isFinite(range.upper() - range.lower())) {
            grid.addCells(range.lower(), range.upper(), 50);
        }
        return Arrays.stream(grid.within(range.lower(), range.upper()))
                .filter(parameter::accepts)
                .toArray();
    }

    private double typical() {
        return parameter.quantity() == Quantity.ROUGHNESS ? readings.get(0).hydraulicDiameter() / 1000 : 1;
    }

    private Outcome<Double> noFit() {
        Text message = Text.of(
                "no {0} fits these readings where {1} has a value; check their units",
                "aucune valeur cherchée ({0}) ne s’ajuste à ces mesures là où {1} est définie ; vérifiez leurs unités");
        return Outcome.none(Limit.of(SolverCodes.OUTSIDE_DOMAIN, message.with(parameter.label(), law.title())));
    }
}
