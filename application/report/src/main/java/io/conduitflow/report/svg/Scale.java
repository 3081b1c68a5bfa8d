package io.conduitflow.report.svg;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;

/**
 * Maps values to pixels along one axis.
 *
 * @param least the value at {@code start}
 * @param greatest the value at {@code end}
 * @param start a pixel coordinate
 * @param end a pixel coordinate
 * @param logarithmic whether equal ratios take equal room
 */
public record Scale(double least, double greatest, double start, double end, boolean logarithmic) {
    private static final double ROUNDING = 1e-9;

    /** Returns a linear scale. */
    public static Scale linear(double least, double greatest, double start, double end) {
        return new Scale(least, greatest, start, end, false);
    }

    /** Returns the least of 1, 2 or 5 times a power of ten that reaches a value. */
    public static double roundUp(double value) {
        double decade = Math.pow(10, Math.floor(Math.log10(value)));
        for (int digit : new int[] {1, 2, 5}) {
            if (digit * decade >= value * (1 - ROUNDING)) {
                return digit * decade;
            }
        }
        return 10 * decade;
    }

    /** Returns this linear scale over the same pixels, with its values in another unit. */
    public Scale converted(DoubleUnaryOperator conversion) {
        return linear(conversion.applyAsDouble(least), conversion.applyAsDouble(greatest), start, end);
    }

    /** Returns the pixel coordinate of a value. */
    public double at(double value) {
        double share = logarithmic
                ? Math.log(value / least) / Math.log(greatest / least)
                : (value - least) / (greatest - least);
        return start + share * (end - start);
    }

    /** Tells whether a value lies on this scale. */
    public boolean holds(double value) {
        double share = (at(value) - start) / (end - start);
        return share >= -ROUNDING && share <= 1 + ROUNDING;
    }

    /** Returns round values of a linear scale, at least so many pixels apart. */
    public List<Double> evenTicks(double gap) {
        double step = roundUp((greatest - least) * gap / Math.abs(end - start));
        List<Double> ticks = new ArrayList<>();
        for (long i = (long) Math.ceil(least / step - ROUNDING); holds(i * step); i++) {
            ticks.add(i * step);
        }
        return ticks;
    }

    /** Returns multiples of the powers of ten, at least so many pixels apart; the first multiples have priority. */
    public List<Double> decadeTicks(double gap, double... multiples) {
        List<Double> ticks = new ArrayList<>();
        for (double multiple : multiples) {
            for (int power = (int) Math.floor(Math.log10(least)); power <= Math.log10(greatest) + ROUNDING; power++) {
                double value = multiple * Math.pow(10, power);
                if (holds(value) && ticks.stream().allMatch(tick -> Math.abs(at(tick) - at(value)) >= gap)) {
                    ticks.add(value);
                }
            }
        }
        return ticks;
    }
}
