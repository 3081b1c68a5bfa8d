package io.conduitflow.profiles;

import io.conduitflow.core.Limit;
import io.conduitflow.core.Measure;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.solvers.shared.SolverCodes;

/** The ways in which a sound profile or jump can lack an answer. */
final class Limits {
    private Limits() {}

    static Limit overBanks(Hydraulics hydraulics, double station) {
        Text message = Text.of(
                "the water leaves the banks at station {0}, where it would be deeper than {1}",
                "l’eau déborde à l’abscisse {0}, où sa profondeur dépasserait {1}");
        return placed(ProfileCodes.OVER_BANKS, message, station, hydraulics.top());
    }

    static Limit overBanks(Hydraulics hydraulics) {
        Text message = Text.of(
                "the water leaves the banks: it would be deeper than {0}",
                "l’eau déborde : sa profondeur dépasserait {0}");
        return atDepth(ProfileCodes.OVER_BANKS, message, hydraulics.top());
    }

    static Limit outsideDomain(double station, double depth) {
        Text message = Text.of(
                "the friction law has no value for this flow and wall at station {0}, at a depth of {1}",
                "la loi de frottement n’est pas définie pour ce débit et cette paroi à l’abscisse {0}, à une profondeur de {1}");
        return placed(SolverCodes.OUTSIDE_DOMAIN, message, station, depth);
    }

    static Limit outsideDomain(double depth) {
        Text message = Text.of(
                "the friction law has no value for this flow and wall at a depth of {0}",
                "la loi de frottement n’est pas définie pour ce débit et cette paroi à une profondeur de {0}");
        return atDepth(SolverCodes.OUTSIDE_DOMAIN, message, depth);
    }

    static Limit noNormalDepth(Bed bed, double station) {
        Text message = bed.slope() > 0
                ? Text.of(
                        "there is no normal depth at station {0}: no depth carries this flow at the slope of the bed",
                        "il n’y a pas de profondeur normale à l’abscisse {0} : aucune profondeur ne débite autant à la pente du fond")
                : Text.of(
                        "there is no normal depth at station {0}, since the bed does not fall",
                        "il n’y a pas de profondeur normale à l’abscisse {0}, car le fond ne descend pas");
        Measure place = Quantity.LENGTH.of(station);
        return Limit.of(ProfileCodes.NO_NORMAL_DEPTH, message.with(place)).with("station", place);
    }

    static Limit noCriticalDepth(double station) {
        Text message = Text.of(
                "at station {0} the critical depth is too large or too small to compute, or the law has no value there;"
                        + " check the units of the input",
                "à l’abscisse {0}, la profondeur critique est trop grande ou trop petite pour être calculée, ou la loi n’y"
                        + " est pas définie ; vérifiez les unités");
        Measure place = Quantity.LENGTH.of(station);
        return Limit.of(SolverCodes.NO_CRITICAL_DEPTH, message.with(place)).with("station", place);
    }

    static Limit acrossCritical(double given, double sought) {
        Text message = Text.of(
                "a depth of {0} is never reached from {1}: the critical depth lies between them, and no curve crosses it",
                "la profondeur de {0} n’est jamais atteinte à partir de {1} : la profondeur critique les sépare, et aucune"
                        + " courbe ne la franchit");
        return Limit.of(
                ProfileCodes.NEVER_REACHED, message.with(Quantity.LENGTH.of(sought), Quantity.LENGTH.of(given)));
    }

    static Limit noConjugate(double depth) {
        Text message = Text.of(
                "no jump has a depth of {0}: no depth on the other side of critical has the same specific force, with a loss of energy",
                "aucun ressaut n’a une profondeur de {0} : aucune profondeur de l’autre régime n’a la même impulsion, avec une perte d’énergie");
        return atDepth(ProfileCodes.NO_JUMP, message, depth);
    }

    static Limit unresolved(double station, double depth) {
        Text message = Text.of(
                "the profile cannot be followed past station {0}, at a depth of {1}: no gradually varied flow continues it",
                "la ligne d’eau ne peut être suivie au-delà de l’abscisse {0}, à une profondeur de {1} : aucun écoulement"
                        + " graduellement varié ne la prolonge");
        return placed(ProfileCodes.NO_PROFILE, message, station, depth);
    }

    /** Says what the water does instead of reaching a depth. */
    static Limit neverReached(Run run, double sought) {
        Text opening = Text.of("a depth of {0} is never reached", "la profondeur de {0} n’est jamais atteinte");
        return instead(run, opening.with(Quantity.LENGTH.of(sought)));
    }

    /** Says the same where the depth that is sought is the one that would control. */
    static Limit neverJoined(Run run, double given, double sought) {
        Text opening = Text.of(
                "a depth of {1} is never reached from {0}, since it would be the control, and does not lead back there",
                "la profondeur de {1} n’est jamais atteinte à partir de {0}, car elle commanderait l’écoulement et n’y ramène pas");
        return instead(run, opening.with(Quantity.LENGTH.of(given), Quantity.LENGTH.of(sought)));
    }

    private static Limit instead(Run run, Text opening) {
        double end = run.endDepth();
        Text instead = switch (run.ending()) {
            case NORMAL ->
                Text.of("only tends to the normal depth, {0}", "ne fait que tendre vers la profondeur normale, {0}");
            case CRITICAL ->
                Text.of(
                        "ends at the critical depth, {0}, after {1}",
                        "s’arrête à la profondeur critique, {0}, après {1}");
            case BANKS -> Text.of("leaves the banks, at {0}, after {1}", "déborde, à {0}, après {1}");
            case NO_VALUE ->
                Text.of(
                        "leaves the domain of the friction law, at {0}, after {1}",
                        "sort du domaine de la loi de frottement, à {0}, après {1}");
            case UNRESOLVED ->
                Text.of("cannot be followed past {0}, after {1}", "ne peut être suivie au-delà de {0}, après {1}");
            case OPEN -> Text.of("comes no nearer to it", "ne s’en rapproche pas");
        };
        Text way = run.isSubcritical() ? Text.of("upstream", "l’amont") : Text.of("downstream", "l’aval");
        Text message = Text.of("{0}: going {1} from {2}, the water {3}", "{0} : vers {1} à partir de {2}, l’eau {3}");
        Measure last = Quantity.LENGTH.of(end);
        boolean endless = Double.isInfinite(run.extent());
        Measure distance = Quantity.LENGTH.of(endless ? 0 : run.extent());
        Limit limit = Limit.of(
                ProfileCodes.NEVER_REACHED,
                message.with(opening, way, Quantity.LENGTH.of(run.startDepth()), instead.with(last, distance)));
        if (run.ending() == Run.Ending.OPEN) {
            return limit;
        }
        return endless ? limit.with("depth", last) : limit.with("depth", last).with("distance", distance);
    }

    private static Limit atDepth(String code, Text message, double depth) {
        Measure measure = Quantity.LENGTH.of(depth);
        return Limit.of(code, message.with(measure)).with("depth", measure);
    }

    private static Limit placed(String code, Text message, double station, double depth) {
        Measure place = Quantity.LENGTH.of(station);
        Measure measure = Quantity.LENGTH.of(depth);
        return Limit.of(code, message.with(place, measure))
                .with("station", place)
                .with("depth", measure);
    }
}
