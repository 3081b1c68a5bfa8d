package io.conduitflow.profiles;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Section;

/** The checks of input that are this module's own. */
final class Refusals {
    private static final Parameter ENERGY_COEFFICIENT = Parameter.of(
            "energy-coefficient", Quantity.NUMBER, Range.atLeast(1), Text.of("α in αV²/2g", "α dans αV²/2g"));

    /** A sum of lengths, or a station converted from feet, may pass an end by this share of the line. */
    private static final double ROUNDING = 1e-12;

    private Refusals() {}

    static double energyCoefficient(Section section, double alpha) {
        if (ENERGY_COEFFICIENT.require(alpha) != 1 && section.isDivided()) {
            throw new InvalidInputException(
                    ENERGY_COEFFICIENT.name(),
                    Text.of(
                            "a divided section has its own energy coefficient, which follows from its zones",
                            "une section divisée a son propre coefficient d’énergie, qui découle de ses zones"));
        }
        return alpha;
    }

    static double stationWithin(double station, double from, double to) {
        if (!(station >= from - ROUNDING * to && station <= to + ROUNDING * to)) {
            Text message = Text.of(
                    "the station {0} is not between {1} and {2}", "l’abscisse {0} n’est pas comprise entre {1} et {2}");
            throw new InvalidInputException(
                    "station",
                    message.with(Quantity.LENGTH.of(station), Quantity.LENGTH.of(from), Quantity.LENGTH.of(to)));
        }
        return Math.max(from, Math.min(to, station));
    }

    static void requireCount(String name, int count, int most) {
        if (count < 1 || count > most) {
            Text message = Text.of("{0} must number from 1 to {1}, not {2}", "{0} : il en faut de 1 à {1}, et non {2}");
            throw new InvalidInputException(name, message.with(name, most, count));
        }
    }

    static double lengthOf(Reach reach, int index, double station) {
        if (reach.length().isEmpty() || station + reach.length().getAsDouble() == station) {
            Text message = Text.of(
                    "reach {0} has no length, or one too small to add to those before it",
                    "le tronçon {0} n’a pas de longueur, ou elle est trop faible pour s’ajouter aux précédentes");
            throw new InvalidInputException(Parameters.LENGTH.name(), message.with(index + 1));
        }
        return reach.length().getAsDouble();
    }

    static InvalidInputException wallNeeded() {
        return new InvalidInputException(
                "law",
                Text.of(
                        "a divided section needs a wall, since friction shares the flow among its zones",
                        "une section divisée exige une paroi, car le frottement répartit le débit entre ses zones"));
    }

    static InvalidInputException depthsNeeded() {
        return new InvalidInputException(
                "to-depth",
                Text.of(
                        "a length is found between two different depths, and both must be given",
                        "une longueur se calcule entre deux profondeurs différentes, qu’il faut toutes deux donner"));
    }
}
