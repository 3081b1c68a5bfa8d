package io.conduitflow.profiles;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.shared.SolverCodes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers the warnings of a profile. */
final class Doubts {
    /** A given depth that is met to this share, as one copied from a printed answer is, counts as taken. */
    private static final double TAKEN = 1e-4;

    /** The slope at which cos θ is 2 % below 1, from which uniform flow is warned too. */
    private static final double GENTLE = 0.2;

    /** Far above the error of a jump's position or of a junction's depth. */
    private static final double MISMATCH = 1e-6;

    /** These take the gradient for the bed's slope and the depth for a lasting one, which a profile does not. */
    private static final List<String> OF_UNIFORM_FLOW = List.of(SolverCodes.NEAR_CRITICAL, SolverCodes.STEEP_SLOPE);

    private Doubts() {}

    static List<Warning> of(List<PlacedReach> places, List<Curve> curves, Ends ends) {
        List<Warning> warnings = ofEnds(places, curves, ends);
        // One warning of each kind is enough, however many reaches share it.
        Map<String, Warning> byCode = new LinkedHashMap<>();
        Curve previous = null;
        for (Curve curve : curves) {
            PlacedReach place = places.get(curve.reach());
            ProfilePoint head = curve.at(curve.from());
            List<Warning> found = new ArrayList<>(ofState(place, head));
            found.addAll(ofState(place, curve.at(curve.to())));
            if (Math.abs(place.reach().slope()) > GENTLE && curve.curveClass() != CurveClass.PRESSURISED) {
                found.add(steepBed(place));
            }
            if (previous != null && previous.reach() == curve.reach() && isAbrupt(previous, curve)) {
                found.add(abrupt(previous.at(previous.to()), head));
            }
            found.forEach(warning -> byCode.putIfAbsent(warning.code(), warning));
            previous = curve;
        }
        warnings.addAll(byCode.values());
        return List.copyOf(warnings);
    }

    private static boolean isTaken(double given, double taken) {
        return Math.abs(given - taken) <= TAKEN * given;
    }

    private static List<Warning> ofEnds(List<PlacedReach> places, List<Curve> curves, Ends ends) {
        List<Warning> warnings = new ArrayList<>();
        double entry = curves.get(0).at(0).depth();
        if (ends.upstream().isGiven() && !isTaken(ends.upstreamDepth(), entry)) {
            boolean canControl = places.get(0).bed().branches().allows(ends.upstreamDepth(), false);
            warnings.add(Reasons.upstreamIgnored(ends.upstreamDepth(), entry, canControl));
        }
        Curve last = curves.get(curves.size() - 1);
        double exit = last.at(last.to()).depth();
        if (ends.downstream().isGiven() && !isTaken(ends.downstreamDepth(), exit)) {
            boolean holdsBack = !places.get(last.reach()).bed().branches().allows(ends.downstreamDepth(), false);
            warnings.add(Reasons.downstreamIgnored(ends.downstreamDepth(), exit, last.isSubcritical(), holdsBack));
        }
        return warnings;
    }

    private static List<Warning> ofState(PlacedReach place, ProfilePoint point) {
        Text placed = Text.of("at station {0}, {1}", "à l’abscisse {0}, {1}");
        return place.hydraulics().state(point.depth()).map(FlowState::warnings).orElse(List.of()).stream()
                .filter(doubt -> !OF_UNIFORM_FLOW.contains(doubt.code()))
                .map(doubt ->
                        new Warning(doubt.code(), placed.with(Quantity.LENGTH.of(point.station()), doubt.message())))
                .toList();
    }

    /** Tells whether the depth steps between two curves other than by a jump of equal forces. */
    private static boolean isAbrupt(Curve before, Curve after) {
        ProfilePoint above = before.at(before.to());
        ProfilePoint below = after.at(after.from());
        return before.isSubcritical() == after.isSubcritical()
                ? Math.abs(above.depth() / below.depth() - 1) > MISMATCH
                : Math.abs(above.specificForce() / below.specificForce() - 1) > MISMATCH;
    }

    private static Warning abrupt(ProfilePoint above, ProfilePoint below) {
        Text message = Text.of(
                "at station {0} the depth passes at once from {1} to {2}, near a critical depth: the flow there is not"
                        + " gradually varied, and the profile is only approximate",
                "à l’abscisse {0}, la profondeur passe d’un coup de {1} à {2}, près d’une profondeur critique :"
                        + " l’écoulement n’y est pas graduellement varié, et la ligne d’eau n’est qu’approchée");
        return new Warning(
                ProfileCodes.RAPIDLY_VARIED,
                message.with(
                        Quantity.LENGTH.of(below.station()),
                        Quantity.LENGTH.of(above.depth()),
                        Quantity.LENGTH.of(below.depth())));
    }

    private static Warning steepBed(PlacedReach place) {
        Text message = Text.of(
                "from station {0} the slope is {1}: a profile takes the bed as gentle, and leaves out its cosine and any"
                        + " entrained air",
                "à partir de l’abscisse {0}, la pente vaut {1} : la ligne d’eau suppose un fond peu incliné, et néglige"
                        + " son cosinus et l’air entraîné");
        return new Warning(
                SolverCodes.STEEP_SLOPE,
                message.with(
                        Quantity.LENGTH.of(place.from()),
                        Quantity.GRADIENT.of(place.reach().slope())));
    }
}
