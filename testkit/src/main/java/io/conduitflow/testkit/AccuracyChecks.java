package io.conduitflow.testkit;

import static io.conduitflow.testkit.Specimen.metres;

import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Wetted;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** Holds a section's numbers to integrals of each other, relative to their own size and not to the whole section's. */
final class AccuracyChecks {
    static final List<ContractCheck<Specimen>> ALL = List.of(
            new ContractCheck<>("shallow", AccuracyChecks::keepsDigits),
            new ContractCheck<>("first-moment", AccuracyChecks::momentIsIntegral));

    /** The textbook formulas for a circle pass, though they cancel under a thinner film. */
    private static final double TOLERANCE = 1e-8;

    private static final List<Double> SHALLOW = List.of(1e-1, 1e-2, 1e-3, 1e-4, 1e-5);
    private static final int SLICES = 64;

    private AccuracyChecks() {}

    private static void keepsDigits(Specimen specimen) {
        double firstBreak = specimen.section().breaks().stream().findFirst().orElse(Double.POSITIVE_INFINITY);
        for (double share : SHALLOW) {
            double depth = share * specimen.reach();
            // A wall shorter than its surface has lost its floor, which another check says better.
            if (depth > firstBreak
                    || specimen.at(depth).perimeter()
                            < 0.99 * specimen.at(depth).surfaceWidth()) {
                continue;
            }
            List<Wetted> sums = List.of(
                    sliced(specimen, depth, SLICES),
                    sliced(specimen, depth, 2 * SLICES),
                    sliced(specimen, depth, 4 * SLICES));
            double area = excess(specimen.at(depth), sums, Wetted::area);
            // The widths fix the length only of a symmetric wall.
            double perimeter =
                    specimen.section().outline().isEmpty() ? excess(specimen.at(depth), sums, Wetted::perimeter) : 0;
            if (area != 0 || perimeter != 0) {
                throw new Breach(
                        "digits-lost",
                        metres(depth),
                        area != 0 ? area : perimeter,
                        area != 0 ? "area()" : "perimeter()");
            }
        }
    }

    /** Returns the relative error of a stated value, or zero if the sums cannot tell it from their own. */
    private static double excess(Wetted stated, List<Wetted> sums, ToDoubleFunction<Wetted> measure) {
        double[] values = sums.stream().mapToDouble(measure).toArray();
        // Richardson's extrapolation, twice, so that the difference bounds its error.
        double coarse = (4 * values[1] - values[0]) / 3;
        double fine = (4 * values[2] - values[1]) / 3;
        double error = Math.abs(measure.applyAsDouble(stated) / fine - 1);
        double doubt = Math.abs(coarse / fine - 1);
        // A corner that breaks() does not list spoils the extrapolation, and the sums then converge as they please.
        boolean smooth = doubt <= 0.01 * Math.abs(values[2] / fine - 1) + TOLERANCE;
        return !smooth || error <= TOLERANCE + 4 * doubt ? 0 : error;
    }

    /** Sums trapezoids that crowd at the invert, where the width goes as the root of the depth. */
    private static Wetted sliced(Specimen specimen, double depth, int slices) {
        double level = 0;
        double width = specimen.at(1e-30 * depth).surfaceWidth();
        double area = 0;
        double perimeter = width;
        for (int i = 1; i <= slices; i++) {
            double next = depth * i * i / (slices * slices);
            double wider = specimen.at(next).surfaceWidth();
            area += (next - level) * (width + wider) / 2;
            perimeter += Math.hypot(2 * (next - level), wider - width);
            level = next;
            width = wider;
        }
        return new Wetted(area, perimeter, width);
    }

    private static void momentIsIntegral(Specimen specimen) {
        Section plain = new WithDefaultMoment(specimen.section());
        for (double share : List.of(1e-3, 0.13, 0.47, 0.81, 1.0)) {
            double depth = share * specimen.reach();
            double stated = specimen.section().firstMoment(depth);
            double integral = plain.firstMoment(depth);
            if (!ContractCheck.agree(stated, integral, TOLERANCE)) {
                throw new Breach("moment-is-not-integral", metres(depth), stated, integral);
            }
        }
    }

    private record WithDefaultMoment(Section section) implements Section {
        @Override
        public OptionalDouble height() {
            return section.height();
        }

        @Override
        public Wetted at(double depth) {
            return section.at(depth);
        }

        @Override
        public List<Double> breaks() {
            return section.breaks();
        }
    }
}
