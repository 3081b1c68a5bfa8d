package io.conduitflow.profiles;

import java.util.List;

/**
 * The water surface of one regime, followed from a control for as far as it goes or is needed.
 *
 * @param extent the distance covered, which may pass the length that was asked for, and be infinite
 */
record Run(boolean isSubcritical, double startDepth, List<Leg> legs, double extent, double endDepth, Ending ending) {
    /** Why a run goes no further. */
    enum Ending {
        /** It went as far as it was asked to. */
        OPEN,
        NORMAL,
        CRITICAL,
        BANKS,
        NO_VALUE,
        UNRESOLVED
    }

    double depthAt(double distance) {
        for (Leg leg : legs) {
            if (distance <= leg.to()) {
                return leg.depthAt(distance);
            }
        }
        return endDepth;
    }

    boolean covers(double length) {
        return extent >= length;
    }

    /** Tells whether it stops short of a length for a reason that no other regime explains. */
    boolean failsWithin(double length) {
        return extent < length && ending != Ending.CRITICAL;
    }

    Halt failure(PlacedReach place) {
        double station = place.station(extent, isSubcritical);
        return new Halt(
                switch (ending) {
                    case BANKS -> Limits.overBanks(place.hydraulics(), station);
                    case NO_VALUE -> Limits.outsideDomain(station, endDepth);
                    default -> Limits.unresolved(station, endDepth);
                });
    }
}
