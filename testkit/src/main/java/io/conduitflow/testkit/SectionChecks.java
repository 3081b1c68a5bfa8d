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
            throw new Breach(
                    "height() is {0} and greatestDepth() is {1}. A conduit's are one positive, finite number; a channel"
                            + " has an empty height()",
                    "height() vaut {0} et greatestDepth() {1}. Pour une conduite, c’est un même nombre positif et fini ;"
                            + " un canal a un height() vide",
                    metres(height),
                    metres(top));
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
                    "at a depth of {0} the area is {1}, the perimeter {2} and the surface width {3}. They must be finite"
                            + " and positive from the invert to the top: look for 0/0, or a sqrt or acos pushed out of"
                            + " its domain",
                    "à une profondeur de {0}, l’aire vaut {1}, le périmètre {2} et la largeur au miroir {3}. Ils doivent"
                            + " être finis et positifs du radier au sommet : cherchez un 0/0, ou un sqrt ou un acos"
                            + " sorti de son domaine",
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
                        "the area goes from {0} at a depth of {1} to {2} at {3}. Return the whole area below the surface",
                        "l’aire passe de {0} à la profondeur {1} à {2} à {3}. Renvoyez toute l’aire sous la surface",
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
                    throw new Breach(
                            "the area jumps at a depth of {0}. Start each piece from the exact area of those below it",
                            "l’aire saute à la profondeur {0}. Faites partir chaque tronçon de l’aire exacte de ceux"
                                    + " du dessous",
                            metres(depth));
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
                throw new Breach(
                        "at a depth of {0} the surface width is {1}, but the area grows as if it were {2}. Correct one"
                                + " of the two formulas: both cover the whole section, not half",
                        "à la profondeur {0}, la largeur au miroir vaut {1}, mais l’aire croît comme si elle valait {2}."
                                + " Corrigez l’une des deux formules : elles portent sur toute la section, non sur sa"
                                + " moitié",
                        metres(depth),
                        metres(width),
                        metres(slope));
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
                        "from a depth of {0} to {1} the perimeter grows by {2}, but two walls need at least {3} to rise"
                                + " and widen as they do. Count both walls, along their slope, and any bench",
                        "de la profondeur {0} à {1}, le périmètre croît de {2}, mais il faut au moins {3} à deux parois"
                                + " pour monter et s’écarter ainsi. Comptez les deux parois, selon leur pente, et toute"
                                + " banquette",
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
            throw new Breach(
                    "the area is {0} at a depth of zero. Measure the depth from the lowest point",
                    "l’aire vaut {0} à profondeur nulle. Mesurez la profondeur depuis le point bas",
                    squareMetres(area));
        }
        Wetted film = specimen.at(FILM * specimen.reach());
        if (!(film.perimeter() >= film.surfaceWidth() - 1e-7 * whole.perimeter())) {
            throw new Breach(
                    "under a film of water the perimeter is {0}, less than the surface width of {1}. Count the floor",
                    "sous un film d’eau, le périmètre vaut {0}, moins que la largeur au miroir de {1}. Comptez le radier",
                    metres(film.perimeter()),
                    metres(film.surfaceWidth()));
        }
    }

    private static void closes(Specimen specimen) {
        if (specimen.section().height().isEmpty()) {
            return;
        }
        Wetted full = specimen.at(specimen.reach());
        Wetted nearly = specimen.at(specimen.reach() * (1 - 1e-13));
        if (!(Math.abs(full.surfaceWidth()) <= FILM * full.perimeter())) {
            throw new Breach(
                    "the full conduit has a surface width of {0}. Return 0 at the height, with the roof in the perimeter",
                    "la conduite pleine a une largeur au miroir de {0}. Renvoyez 0 à pleine hauteur, avec le plafond"
                            + " dans le périmètre",
                    metres(full.surfaceWidth()));
        }
        double roofed = nearly.perimeter() + nearly.surfaceWidth();
        if (!ContractCheck.agree(full.area(), nearly.area(), 1e-9)
                || !ContractCheck.agree(full.perimeter(), roofed, 1e-6)) {
            throw new Breach(
                    "the full conduit has an area of {0} and a perimeter of {1}, but just below the crown they come to"
                            + " {2} and, with the roof, {3}. Make the full values the limit of the others, roof included",
                    "la conduite pleine a une aire de {0} et un périmètre de {1}, mais juste sous la clé ils valent {2}"
                            + " et, plafond compris, {3}. Faites des valeurs à plein la limite des autres, plafond"
                            + " compris",
                    squareMetres(full.area()),
                    metres(full.perimeter()),
                    squareMetres(nearly.area()),
                    metres(roofed));
        }
    }
}
