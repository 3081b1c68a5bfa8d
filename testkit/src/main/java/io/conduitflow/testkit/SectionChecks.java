package io.conduitflow.testkit;

import static io.conduitflow.testkit.Specimen.metres;
import static io.conduitflow.testkit.Specimen.squareMetres;

import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Wetted;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** What holds of area, perimeter and surface width in every section. */
final class SectionChecks {
    static final List<ContractCheck<Specimen>> ALL = List.of(
            new ContractCheck<>("finite", SectionChecks::isFinite),
            new ContractCheck<>("area-grows", SectionChecks::areaGrows),
            new ContractCheck<>("surface-width", SectionChecks::widthIsSlopeOfArea),
            new ContractCheck<>("perimeter-grows", SectionChecks::perimeterGrows),
            new ContractCheck<>("invert", SectionChecks::startsEmpty),
            new ContractCheck<>("crown", SectionChecks::closes));

    /** Under this share of the section a textbook formula may round to zero or a little below. */
    private static final double FILM = 1e-7;

    private SectionChecks() {}

    static void isFinite(Specimen specimen) {
        Section section = specimen.section();
        double top = section.greatestDepth();
        double height = section.height().orElse(top);
        if (!(top > 0 && height == top && (section.height().isEmpty() || Double.isFinite(top)))) {
            throw new Breach("bad-height", metres(height), metres(top));
        }
        double reach = specimen.reach();
        double film = FILM * (Double.isFinite(top) ? top : 1);
        DoubleStream ends = DoubleStream.of(0, 1e-30 * reach, 1e-17 * reach, 1e-9 * reach, Math.nextDown(reach), reach);
        DoubleStream beyond = Double.isFinite(top) ? DoubleStream.empty() : DoubleStream.of(1e6, 1e30);
        Stream.of(Arrays.stream(specimen.depths()), ends, beyond)
                .flatMapToDouble(depths -> depths)
                .forEach(depth -> requireNumbers(specimen, depth, depth <= film));
    }

    private static void requireNumbers(Specimen specimen, double depth, boolean film) {
        Wetted wetted = specimen.at(depth);
        boolean positive =
                wetted.area() > 0 && wetted.perimeter() > 0 && wetted.surfaceWidth() >= -FILM * wetted.perimeter();
        if (!Double.isFinite(wetted.area() + wetted.perimeter() + wetted.surfaceWidth()) || !(positive || film)) {
            throw new Breach(
                    "not-finite",
                    metres(depth),
                    squareMetres(wetted.area()),
                    metres(wetted.perimeter()),
                    metres(wetted.surfaceWidth()));
        }
        Objects.requireNonNull(specimen.section().warnings(depth), "warnings() returned null");
    }

    private static void areaGrows(Specimen specimen) {
        specimen.eachCell((lower, upper) -> {
            if (!(specimen.at(upper).area() > specimen.at(lower).area())) {
                throw new Breach(
                        "area-falls",
                        squareMetres(specimen.at(lower).area()),
                        metres(lower),
                        squareMetres(specimen.at(upper).area()),
                        metres(upper));
            }
        });
        DoubleBinaryOperator unexplained = (lower, upper) -> specimen.at(upper).area()
                - specimen.at(lower).area()
                - (upper - lower) * specimen.at((lower + upper) / 2).surfaceWidth();
        Jumps.find(specimen, unexplained, 1e-9 * specimen.at(specimen.reach()).area(), List.of())
                .ifPresent(depth -> {
                    throw new Breach("area-jumps", metres(depth));
                });
    }

    private static void widthIsSlopeOfArea(Specimen specimen) {
        double step = 1e-6 * specimen.reach();
        double noise = 1e-7 * specimen.at(specimen.reach()).area() / specimen.reach();
        for (double depth : specimen.depths()) {
            Wetted below = specimen.at(depth - step);
            Wetted above = specimen.at(depth + step);
            double width = specimen.at(depth).surfaceWidth();
            double slope = (above.area() - below.area()) / (2 * step);
            // The mean width over the step may lie anywhere between its values, at a corner or a bench.
            double spread = Math.abs(above.surfaceWidth() - width) + Math.abs(below.surfaceWidth() - width);
            if (!(Math.abs(slope - width) <= spread + noise)) {
                throw new Breach("width-is-not-slope", metres(depth), metres(width), metres(slope));
            }
        }
    }

    /** Returns the least length of wall between two depths: two straight sides that share the change in width. */
    static double leastWall(Specimen specimen, double lower, double upper) {
        return Math.hypot(
                2 * (upper - lower),
                specimen.at(upper).surfaceWidth() - specimen.at(lower).surfaceWidth());
    }

    static double wall(Specimen specimen, double lower, double upper) {
        return specimen.at(upper).perimeter() - specimen.at(lower).perimeter();
    }

    private static void perimeterGrows(Specimen specimen) {
        specimen.eachCell((lower, upper) -> {
            double least = leastWall(specimen, lower, upper);
            if (!(wall(specimen, lower, upper)
                    >= least - 1e-9 * specimen.at(upper).perimeter())) {
                throw new Breach(
                        "perimeter-too-short",
                        metres(lower),
                        metres(upper),
                        metres(wall(specimen, lower, upper)),
                        metres(least));
            }
        });
    }

    private static void startsEmpty(Specimen specimen) {
        Wetted whole = specimen.at(specimen.reach());
        double area = specimen.at(0).area();
        if (!(Math.abs(area) <= 1e-12 * whole.area())) {
            throw new Breach("wet-at-invert", squareMetres(area));
        }
        Wetted film = specimen.at(FILM * specimen.reach());
        if (!(film.perimeter() >= film.surfaceWidth() - 1e-7 * whole.perimeter())) {
            throw new Breach("floor-left-out", metres(film.perimeter()), metres(film.surfaceWidth()));
        }
    }

    private static void closes(Specimen specimen) {
        if (specimen.section().height().isEmpty()) {
            return;
        }
        Wetted full = specimen.at(specimen.reach());
        Wetted nearly = specimen.at(specimen.reach() * (1 - 1e-13));
        if (!(Math.abs(full.surfaceWidth()) <= FILM * full.perimeter())) {
            throw new Breach("open-at-crown", metres(full.surfaceWidth()));
        }
        double roofed = nearly.perimeter() + nearly.surfaceWidth();
        if (!ContractCheck.agree(full.area(), nearly.area(), 1e-9)
                || !ContractCheck.agree(full.perimeter(), roofed, 1e-6)) {
            throw new Breach(
                    "full-values-jump",
                    squareMetres(full.area()),
                    metres(full.perimeter()),
                    squareMetres(nearly.area()),
                    metres(roofed));
        }
    }
}
