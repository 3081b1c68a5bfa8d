package io.conduitflow.profiles;

import io.conduitflow.core.Outcome;
import java.util.List;

/** Finds the length of the curve between two depths. It is traced from the end that controls, whichever was given. */
final class LengthSearch {
    private LengthSearch() {}

    static Outcome<Profile> between(Reach reach, Bed bed, Ends ends, boolean fromDownstream) {
        Branches branches = bed.branches();
        double above = ends.upstreamDepth();
        double below = ends.downstreamDepth();
        if (above == below) {
            throw Refusals.depthsNeeded();
        }
        boolean fallsFreely = fromDownstream && !branches.allows(below, true) && !branches.allows(above, false);
        below = fallsFreely ? bed.controlDepth() : below;
        double given = fromDownstream ? below : above;
        double sought = fromDownstream ? above : below;
        boolean subcritical = branches.allows(branches.isCritical(given) ? sought : given, true);
        double start = subcritical ? below : above;
        double stop = subcritical ? above : below;
        if (!branches.allows(start, subcritical)) {
            return Outcome.none(Limits.acrossCritical(given, sought));
        }
        Run run = Tracer.toDepth(stop, bed, subcritical, start);
        if (run.endDepth() != stop
                || Double.isInfinite(run.extent())
                || run.legs().isEmpty()) {
            return Outcome.none(
                    start == given ? Limits.neverReached(run, stop) : Limits.neverJoined(run, given, sought));
        }
        return Outcome.of(profileOf(run, reach, bed, ends, fallsFreely));
    }

    private static Profile profileOf(Run run, Reach reach, Bed bed, Ends ends, boolean fallsFreely) {
        boolean subcritical = run.isSubcritical();
        double length = run.extent();
        PlacedReach place = new PlacedReach(
                0, reach, bed, 0, length, reach.downstreamLevel().orElse(0));
        ProfilePoint point = new SolvedPoint(place, subcritical ? length : 0, run.startDepth());
        Control control = fallsFreely
                ? Reasons.freeFall(point, true)
                : subcritical ? Reasons.downstreamEnd(point) : Reasons.upstreamEnd(point);
        return new SolvedProfile(
                List.of(place), SolvedCurve.along(place, run, 0, length), List.of(), List.of(control), ends);
    }
}
