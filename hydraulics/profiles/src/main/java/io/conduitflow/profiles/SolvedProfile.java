package io.conduitflow.profiles;

import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

record SolvedProfile(List<PlacedReach> places, List<Curve> curves, List<Jump> jumps, List<Control> controls, Ends ends)
        implements Profile {
    /** A round station this near the end of a curve, as a share of the line, is that end. */
    private static final double SAME_STATION = 1e-9;

    SolvedProfile {
        places = List.copyOf(places);
        curves = List.copyOf(curves);
        jumps = List.copyOf(jumps);
        controls = List.copyOf(controls);
    }

    @Override
    public double length() {
        return places.get(places.size() - 1).to();
    }

    @Override
    public List<ReachProfile> reaches() {
        return Collections.unmodifiableList(places);
    }

    @Override
    public ProfilePoint at(double station) {
        double within = Refusals.stationWithin(station, 0, length());
        return curves.get(Search.firstBeyond(curves, Curve::to, within)).at(within);
    }

    @Override
    public List<ProfilePoint> points(int steps) {
        Refusals.requireCount("points", steps, Profiles.MOST_POINTS);
        double spacing = roundAbove(length() / steps);
        double margin = SAME_STATION * length();
        List<ProfilePoint> points = new ArrayList<>();
        for (Curve curve : curves) {
            ProfilePoint head = curve.at(curve.from());
            ProfilePoint last = points.isEmpty() ? null : points.get(points.size() - 1);
            if (last == null || last.reach() != head.reach() || last.depth() != head.depth()) {
                points.add(head);
            }
            for (long i = (long) ((curve.from() + margin) / spacing) + 1; i * spacing < curve.to() - margin; i++) {
                points.add(curve.at(i * spacing));
            }
            points.add(curve.at(curve.to()));
        }
        return List.copyOf(points);
    }

    /** Returns the least of 1, 2 and 5 times a power of ten that is not below a spacing. */
    private static double roundAbove(double spacing) {
        double power = Math.pow(10, Math.floor(Math.log10(spacing)));
        double figure = spacing / power * (1 - SAME_STATION);
        return power * (figure <= 1 ? 1 : figure <= 2 ? 2 : figure <= 5 ? 5 : 10);
    }

    @Override
    public List<Text> assumptions() {
        List<Text> assumptions = new ArrayList<>();
        for (Control control : controls) {
            boolean upstream = control.kind() == Control.Kind.UPSTREAM_DEPTH;
            EndDepth end = upstream ? ends.upstream() : ends.downstream();
            if (control.kind() != Control.Kind.CRITICAL_SECTION && !end.isGiven()) {
                boolean normal =
                        !places.get(control.point().reach()).normalDepths().isEmpty();
                assumptions.add(
                        Reasons.assumed(upstream, normal, control.point().depth()));
            }
        }
        return List.copyOf(assumptions);
    }

    @Override
    public List<Warning> warnings() {
        return Doubts.of(places, curves, ends);
    }

    @Override
    public String toString() {
        return "Profile" + curves;
    }
}
