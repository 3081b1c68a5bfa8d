package io.conduitflow.core.numeric;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * A scan of a curve that may rise and fall, jump, and have no value (NaN) in places. It samples a grid, closes in on
 * each edge of the domain and on each turning point, and so can bracket every crossing of a level. It can miss only
 * what turns twice within one cell of the grid.
 */
public final class Scan {
    /** Values that agree to this share differ by rounding alone. */
    public static final double ROUNDING = 1e-14;

    /** A curve that misses the level by this share between two adjacent doubles jumps over it. */
    static final double JUMP = 1e-7;

    private final DoubleUnaryOperator curve;
    private final List<Sample> samples;

    private Scan(DoubleUnaryOperator curve, List<Sample> samples) {
        this.curve = curve;
        this.samples = samples;
    }

    /** Scans a curve over rising points. */
    public static Scan of(DoubleUnaryOperator curve, double[] grid) {
        List<Sample> samples = new ArrayList<>(grid.length + Long.SIZE);
        Sample previous = null;
        for (double x : grid) {
            Sample next = Sample.of(curve, x);
            if (previous != null && previous.exists() != next.exists()) {
                approachEdge(curve, previous, next, samples);
            }
            samples.add(next);
            previous = next;
        }
        samples.sort(Comparator.comparingDouble(Sample::x));
        samples.addAll(turningPoints(curve, samples));
        samples.sort(Comparator.comparingDouble(Sample::x));
        return new Scan(curve, samples);
    }

    /** Bisects to the edge of the domain and keeps the samples, which crowd where the curve changes fastest. */
    private static void approachEdge(DoubleUnaryOperator curve, Sample left, Sample right, List<Sample> samples) {
        double inside = left.exists() ? left.x() : right.x();
        double outside = left.exists() ? right.x() : left.x();
        if (inside == 0 || outside == 0) {
            // Nothing between zero and the next grid point is computable, so there is no edge to look for.
            return;
        }
        for (int i = 0; i < Long.SIZE; i++) {
            double x = 0.5 * (inside + outside);
            if (x == inside || x == outside) {
                return;
            }
            Sample middle = Sample.of(curve, x);
            if (middle.exists()) {
                samples.add(middle);
                inside = x;
            } else {
                outside = x;
            }
        }
    }

    private static List<Sample> turningPoints(DoubleUnaryOperator curve, List<Sample> samples) {
        List<Sample> turns = new ArrayList<>();
        for (int i = 0; i < samples.size(); i++) {
            Sample here = samples.get(i);
            Sample before = i > 0 && samples.get(i - 1).exists() ? samples.get(i - 1) : here;
            Sample after = i + 1 < samples.size() && samples.get(i + 1).exists() ? samples.get(i + 1) : here;
            double rise = here.value() - before.value();
            double fall = here.value() - after.value();
            double noise = ROUNDING * Math.abs(here.value());
            // Look for a turn even if only one side clearly slopes, as at an end or beside a level stretch.
            if (rise * fall >= -noise * Math.abs(rise + fall) && Math.abs(rise + fall) > 2 * noise) {
                Sample turn = TurningPoint.between(curve, before.x(), here, after.x(), rise + fall > 0);
                if (turn.x() != here.x()) {
                    turns.add(turn);
                }
            }
        }
        return turns;
    }

    /** Returns every place, rising, where the curve meets a positive level, crossing it or touching it. */
    public List<Double> crossings(double level) {
        List<Double> roots = new ArrayList<>();
        int i = 0;
        while (i < samples.size()) {
            Sample here = samples.get(i);
            if (touches(here, level)) {
                // Neighbouring samples on the level count as one root: zero or the last sample, or else the closest.
                Sample best = here;
                for (; i < samples.size() && touches(samples.get(i), level); i++) {
                    Sample next = samples.get(i);
                    boolean closer = Math.abs(next.value() - level) < Math.abs(best.value() - level);
                    best = best.x() != 0 && (closer || next.x() == 0 || i == samples.size() - 1) ? next : best;
                }
                roots.add(best.x());
                continue;
            }
            i++;
            if (i < samples.size() && !touches(samples.get(i), level)) {
                Sample next = samples.get(i);
                if ((here.value() - level) * Math.signum(next.value() - level) < 0) {
                    Sample root = Bracket.close(curve, level, here, next);
                    if (Math.abs(root.value() - level) <= JUMP * level) {
                        roots.add(root.x());
                    }
                }
            }
        }
        return roots;
    }

    /** Returns every place, rising, where the curve falls past a level, by crossing it or by a jump. */
    public List<Double> descents(double level) {
        List<Double> places = new ArrayList<>();
        for (int i = 1; i < samples.size(); i++) {
            if (samples.get(i - 1).value() > level && samples.get(i).value() <= level) {
                places.add(Bracket.close(curve, level, samples.get(i - 1), samples.get(i))
                        .x());
            }
        }
        return List.copyOf(places);
    }

    private static boolean touches(Sample sample, double level) {
        return Math.abs(sample.value() - level) <= ROUNDING * level;
    }

    /** Returns the highest point; empty if the curve has no value anywhere. On a plateau it is the last. */
    public Optional<Sample> greatest() {
        return extreme(1);
    }

    /** Returns the lowest point; empty if the curve has no value anywhere. On a plateau it is the last. */
    public Optional<Sample> least() {
        return extreme(-1);
    }

    /** Returns the value of the highest point, or NaN. */
    public double greatestValue() {
        return greatest().map(Sample::value).orElse(Double.NaN);
    }

    /** Returns the value of the lowest point, or NaN. */
    public double leastValue() {
        return least().map(Sample::value).orElse(Double.NaN);
    }

    private Optional<Sample> extreme(int sign) {
        double record = Double.NEGATIVE_INFINITY;
        Sample best = null;
        for (Sample sample : samples) {
            double value = sign * sample.value();
            if (value >= record - ROUNDING * Math.abs(value)) {
                record = Math.max(record, value);
                best = sample;
            }
        }
        return Optional.ofNullable(best);
    }
}
