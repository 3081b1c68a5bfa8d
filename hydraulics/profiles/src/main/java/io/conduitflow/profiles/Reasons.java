package io.conduitflow.profiles;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;

/** The words for why a place controls the flow, and why a given depth does not. */
final class Reasons {
    private Reasons() {}

    static Control upstreamEnd(ProfilePoint point) {
        return new SolvedControl(
                Control.Kind.UPSTREAM_DEPTH,
                point,
                Text.of(
                        "the upstream end controls, at a depth of {1}: the flow below it is supercritical, and is computed"
                                + " downstream",
                        "l’extrémité amont commande, à une profondeur de {1} : l’écoulement qui la suit est torrentiel, et"
                                + " se calcule vers l’aval"));
    }

    static Control downstreamEnd(ProfilePoint point) {
        Text wording = point.isPressurised()
                ? Text.of(
                        "the downstream end controls, at a head of {1}: the outlet runs full, and the grade line is computed"
                                + " upstream",
                        "l’extrémité aval commande, sous une charge de {1} : la sortie est en charge, et la ligne"
                                + " piézométrique se calcule vers l’amont")
                : Text.of(
                        "the downstream end controls, at a depth of {1}: the flow above it is subcritical, and is computed"
                                + " upstream",
                        "l’extrémité aval commande, à une profondeur de {1} : l’écoulement qui la précède est fluvial, et se"
                                + " calcule vers l’amont");
        return new SolvedControl(Control.Kind.DOWNSTREAM_DEPTH, point, wording);
    }

    static Control steepEntry(ProfilePoint point, boolean junction) {
        Text wording = junction
                ? Text.of(
                        "the flow passes through critical depth, {1}, at station {0}, where a steep reach begins: it is"
                                + " computed both ways from there",
                        "l’écoulement passe par la profondeur critique, {1}, à l’abscisse {0}, où commence un tronçon à"
                                + " forte pente : il se calcule de là dans les deux sens")
                : Text.of(
                        "the flow enters at critical depth, {1}, since the bed is steep and no backwater reaches the"
                                + " inlet: it is computed downstream",
                        "l’écoulement entre à la profondeur critique, {1}, car la pente est forte et aucun remous n’atteint"
                                + " l’entrée : il se calcule vers l’aval");
        return new SolvedControl(Control.Kind.CRITICAL_SECTION, point, wording);
    }

    static Control freeFall(ProfilePoint point, boolean outlet) {
        Text wording = outlet
                ? Text.of(
                        "the outlet falls freely, at critical depth, {1}: the flow above it is computed upstream",
                        "la sortie est en chute libre, à la profondeur critique, {1} : l’écoulement qui la précède se calcule"
                                + " vers l’amont")
                : Text.of(
                        "the flow falls through critical depth, {1}, at station {0}, since the water below is too low to"
                                + " hold it back: it is computed upstream from there",
                        "l’écoulement chute par la profondeur critique, {1}, à l’abscisse {0}, car l’eau est trop basse en"
                                + " aval pour le retenir : il se calcule de là vers l’amont");
        return new SolvedControl(Control.Kind.CRITICAL_SECTION, point, wording);
    }

    static Warning upstreamIgnored(double given, double taken, boolean canControl) {
        Text why = canControl
                ? Text.of(
                        "the gate or inlet is drowned by the water below",
                        "la vanne ou l’entrée est noyée par l’eau d’aval")
                : Text.of(
                        "it is subcritical, and subcritical flow is controlled from downstream",
                        "elle est fluviale, or un écoulement fluvial est commandé par l’aval");
        return notAControl(Text.of("upstream", "amont"), given, taken, why);
    }

    static Warning downstreamIgnored(double given, double taken, boolean leavesSubcritical, boolean holdsBack) {
        Text why = leavesSubcritical
                ? Text.of(
                        "it is below critical depth, so the outlet falls freely",
                        "elle est inférieure à la profondeur critique, et la sortie est donc en chute libre")
                : holdsBack
                        ? Text.of(
                                "it is too low to hold a jump, which is swept out",
                                "elle est trop faible pour retenir un ressaut, qui est chassé")
                        : Text.of(
                                "the flow arrives supercritical, and is controlled from upstream",
                                "l’écoulement arrive torrentiel, et il est commandé par l’amont");
        return notAControl(Text.of("downstream", "aval"), given, taken, why);
    }

    private static Warning notAControl(Text end, double given, double taken, Text why) {
        Text message = Text.of(
                "the {0} depth of {1} is not a control: {3}; the depth there is {2}",
                "la profondeur {0} de {1} ne commande pas l’écoulement : {3} ; la profondeur y vaut {2}");
        return new Warning(
                ProfileCodes.NOT_A_CONTROL,
                message.with(end, Quantity.LENGTH.of(given), Quantity.LENGTH.of(taken), why));
    }

    static Text assumed(boolean upstream, boolean normal, double depth) {
        Text end = upstream ? Text.of("upstream", "amont") : Text.of("downstream", "aval");
        Text message = normal
                ? Text.of(
                        "the {0} end is taken at its normal depth, {1}",
                        "l’extrémité {0} est prise à sa profondeur normale, {1}")
                : Text.of(
                        "the {0} end has no normal depth, and is taken at critical depth, {1}",
                        "l’extrémité {0} n’a pas de profondeur normale, et elle est prise à la profondeur critique, {1}");
        return message.with(end, Quantity.LENGTH.of(depth));
    }
}
