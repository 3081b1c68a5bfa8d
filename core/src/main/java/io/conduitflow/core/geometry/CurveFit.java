package io.conduitflow.core.geometry;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Turns x(t) and y(t) into pieces of wall. It halves the range of t until a polynomial matches each formula to that
 * formula's own rounding, and then has each half of such a span tabulated from its nearer end.
 */
final class CurveFit {
    private static final Chebyshev.Nodes NODES = new Chebyshev.Nodes(48);

    /** The terms above this degree must all be noise. */
    private static final int GREATEST_DEGREE = 26;

    private static final int MOST_HALVINGS = 90;

    /** Lengths that differ by this share of the curve's size are meant to be equal. */
    private static final double SNAP = 1e-9;

    /** A span that rises by fewer times its noise has no slope that can be trusted. */
    private static final double LEAST_RISE = 1e4;

    private final DoubleUnaryOperator x;
    private final DoubleUnaryOperator y;
    private final CurvePieces pieces;
    private final double greatestX;
    private final double greatestY;

    private CurveFit(DoubleUnaryOperator x, DoubleUnaryOperator y, double from, double to, Point start) {
        this.x = x;
        this.y = y;
        this.pieces = new CurvePieces(start);
        this.greatestX = greatest(sample(x, from, to));
        this.greatestY = greatest(sample(y, from, to));
    }

    static List<Piece> of(DoubleUnaryOperator x, DoubleUnaryOperator y, double from, double to, Point start) {
        CurveFit fit = new CurveFit(x, y, from, to, start);
        double firstX = x.applyAsDouble(from);
        double firstY = y.applyAsDouble(from);
        if (Math.hypot(firstX - start.station(), firstY - start.elevation()) > SNAP * (fit.greatestX + fit.greatestY)) {
            throw Wall.refusal(Text.of(
                            "a curve starts at x = {0}, y = {1}, but the wall has reached x = {2}, y = {3}",
                            "une courbe part de x = {0}, y = {1}, alors que la paroi est en x = {2}, y = {3}")
                    .with(firstX, firstY, start.station(), start.elevation()));
        }
        if (!(y.applyAsDouble(to) > start.elevation())) {
            throw goesAstray(to);
        }
        fit.span(from, to, 0);
        return fit.pieces.all();
    }

    private void span(double from, double to, int halvings) {
        double[] xs = sample(x, from, to);
        double[] ys = sample(y, from, to);
        int last = xs.length - 1;
        for (int i = 1; i <= last; i++) {
            if (xs[i] < -SNAP * greatestX || ys[i] < ys[i - 1] - SNAP * greatestY) {
                throw goesAstray(NODES.between(from, to, i));
            }
        }
        Point start = pieces.end();
        // The sine of π is not zero in binary, and the crown must be on the axis.
        Point end = new Point(xs[last] < 1e-14 * greatest(xs) ? 0 : xs[last], Math.max(ys[last], start.elevation()));
        double noiseX = noise(x, from, to, xs);
        double noiseY = noise(y, from, to, ys);
        if (halvings == MOST_HALVINGS
                || Math.abs(to - from) <= 64 * Math.ulp(to)
                || end.elevation() - start.elevation() <= LEAST_RISE * noiseY) {
            pieces.addChord(end);
            return;
        }
        Chebyshev fitX = NODES.through(xs);
        Chebyshev fitY = NODES.through(ys);
        int degreeX = fitX.degreeAbove(noiseX);
        int degreeY = fitY.degreeAbove(noiseY);
        if (Math.max(degreeX, degreeY) > GREATEST_DEGREE) {
            span(from, (from + to) / 2, halvings + 1);
            span((from + to) / 2, to, halvings + 1);
            return;
        }
        // The next terms are below the bound on the noise, but can still be above the noise itself.
        fitX = fitX.upTo(degreeX + 2);
        fitY = fitY.upTo(degreeY + 2);
        Branch lower = Branch.of(start, 1, fitX, fitY.rootAtZero(ys[0], noiseY));
        Branch upper = Branch.of(end, -1, fitX.reversed(), fitY.reversed().rootAtZero(ys[last], noiseY));
        pieces.add(lower, upper);
    }

    private static double[] sample(DoubleUnaryOperator formula, double from, double to) {
        double[] values = new double[NODES.count()];
        for (int i = 0; i < values.length; i++) {
            values[i] = value(formula, NODES.between(from, to, i));
        }
        return values;
    }

    private static double value(DoubleUnaryOperator formula, double t) {
        double value = formula.applyAsDouble(t);
        if (!Double.isFinite(value + t)) {
            throw Wall.refusal(
                    Text.of("a curve has no finite point at t = {0}", "une courbe n’a pas de point fini en t = {0}")
                            .with(Double.toString(t)));
        }
        return value;
    }

    private static double greatest(double[] values) {
        double greatest = 0;
        for (double value : values) {
            greatest = Math.max(greatest, Math.abs(value));
        }
        return greatest;
    }

    /** Bounds a formula's rounding, which is far above an ulp where it cancels. A corner can spoil one probe. */
    private static double noise(DoubleUnaryOperator formula, double from, double to, double[] values) {
        double step = (to - from) / 997;
        double probed = Math.min(probe(formula, from + 293 * step, step), probe(formula, from + 691 * step, step));
        return Math.max(0x1p-52 * greatest(values), probed);
    }

    /** Over short steps the sixth differences hold only rounding, enlarged about thirty times. */
    private static double probe(DoubleUnaryOperator formula, double from, double step) {
        double[] values = new double[14];
        for (int i = 0; i < values.length; i++) {
            values[i] = value(formula, from + i * step);
        }
        for (int order = 1; order <= 6; order++) {
            for (int i = values.length - 1; i >= order; i--) {
                values[i] -= values[i - 1];
            }
            values[order - 1] = 0;
        }
        return greatest(values) / 16;
    }

    private static InvalidInputException goesAstray(double t) {
        return Wall.refusal(Text.of(
                        "a curve must rise and stay on its side of the axis, and this one does not near t = {0}",
                        "une courbe doit monter et rester de son côté de l’axe, ce que celle-ci ne fait pas vers t = {0}")
                .with(t));
    }
}
