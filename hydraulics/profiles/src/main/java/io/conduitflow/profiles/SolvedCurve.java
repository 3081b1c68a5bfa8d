package io.conduitflow.profiles;

import java.util.ArrayList;
import java.util.List;

/** The part of a leg that the flow really takes. */
record SolvedCurve(PlacedReach place, Leg leg, boolean isSubcritical, double from, double to) implements Curve {
    /** Returns the curves of a run between two stations, upstream first. */
    static List<Curve> along(PlacedReach place, Run run, double from, double to) {
        boolean subcritical = run.isSubcritical();
        List<Curve> curves = new ArrayList<>(run.legs().size());
        for (Leg leg : run.legs()) {
            double head = Math.max(from, place.station(subcritical ? leg.to() : leg.from(), subcritical));
            double foot = Math.min(to, place.station(subcritical ? leg.from() : leg.to(), subcritical));
            if (foot > head) {
                curves.add(subcritical ? 0 : curves.size(), new SolvedCurve(place, leg, subcritical, head, foot));
            }
        }
        return curves;
    }

    @Override
    public CurveClass curveClass() {
        return leg.curveClass();
    }

    @Override
    public int reach() {
        return place.index();
    }

    @Override
    public ProfilePoint at(double station) {
        double within = Refusals.stationWithin(station, from, to);
        // A distance that is rebuilt from a station is rounded, which would show beside a critical depth.
        boolean atEnd = leg.to() <= place.length() && within == place.station(leg.to(), isSubcritical);
        boolean atStart = within == place.station(leg.from(), isSubcritical);
        double distance = atStart ? leg.from() : atEnd ? leg.to() : place.distance(within, isSubcritical);
        return new SolvedPoint(place, within, leg.depthAt(distance));
    }

    @Override
    public String toString() {
        return "Curve[" + curveClass().id() + " from " + from + " to " + to + "]";
    }
}
