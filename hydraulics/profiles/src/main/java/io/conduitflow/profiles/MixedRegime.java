package io.conduitflow.profiles;

import io.conduitflow.core.numeric.Bracket;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Joins the two regimes along a line. Subcritical flow is traced upstream, then supercritical flow downstream from
 * wherever it can start. Of the two the greater specific force holds, and a jump stands where they are equal.
 */
final class MixedRegime {
    /** On a rising bed the forces can cross more than once, so the first crossing is looked for in cells. */
    private static final int CELLS = 16;

    /** Depths closer than this share are one depth, since energy fixes a depth near critical no better. */
    private static final double SAME_DEPTH = 1e-7;

    private final List<PlacedReach> places;
    private final Run[] backwaters;

    /** Whether the subcritical run of each reach starts from a critical depth of its own, and not from the water below. */
    private final boolean[] fallsFreely;

    private final List<Curve> curves = new ArrayList<>();
    private final List<Jump> jumps = new ArrayList<>();
    private final List<Control> controls = new ArrayList<>();

    private MixedRegime(List<PlacedReach> places) {
        this.places = places;
        this.backwaters = new Run[places.size()];
        this.fallsFreely = new boolean[places.size()];
    }

    static Profile solve(List<PlacedReach> places, EndDepth upstream, EndDepth downstream) {
        PlacedReach last = places.get(places.size() - 1);
        Ends ends = new Ends(
                upstream, upstream.in(places.get(0).bed(), 0), downstream, downstream.in(last.bed(), last.to()));
        MixedRegime line = new MixedRegime(places);
        line.traceUpstream(ends.downstreamDepth());
        for (PlacedReach place : places) {
            line.settle(place, ends);
        }
        return new SolvedProfile(places, line.curves, line.jumps, line.controls, ends);
    }

    private void traceUpstream(double tailwater) {
        for (int i = places.size() - 1; i >= 0; i--) {
            PlacedReach place = places.get(i);
            double start;
            if (i == places.size() - 1) {
                start = tailwater;
            } else {
                PlacedReach lower = places.get(i + 1);
                start = new Junction(place, lower).depthAbove(entryDepth(lower));
            }
            Branches branches = place.bed().branches();
            Branch below = branches.holding(start, false);
            if (!branches.allows(start, true)) {
                fallsFreely[i] = true;
                boolean overPlains =
                        below != null && below.low() > 0 && place.bed().excess(below.high()) > 0;
                start = below != null && overPlains ? below.high() : place.bed().controlDepth();
            }
            backwaters[i] = Tracer.over(place.length(), place.bed(), true, start);
        }
    }

    /** Returns the depth at the head of a reach in the subcritical pass, which is critical where that pass has ended. */
    private double entryDepth(PlacedReach place) {
        Run backwater = backwaters[place.index()];
        if (backwater.covers(place.length())) {
            return backwater.depthAt(place.length());
        }
        Branches branches = place.bed().branches();
        Branch above = branches.holding(backwater.endDepth(), false);
        return above == null ? branches.controlDepths().get(0) : above.criticalEnd();
    }

    private void settle(PlacedReach place, Ends ends) {
        Run backwater = backwaters[place.index()];
        Curve previous = curves.isEmpty() ? null : curves.get(curves.size() - 1);
        double inflow = inflow(place, previous, ends);
        double entry = entryDepth(place);
        Hydraulics hydraulics = place.hydraulics();
        boolean drowned = backwater.covers(place.length())
                && (Double.isNaN(inflow)
                        || place.bed().branches().isCritical(inflow)
                        || surplus(hydraulics, inflow, entry) <= 0);
        if (drowned) {
            int first = curves.size();
            add(place, backwater, place.from(), place.to());
            if (previous != null && !previous.isSubcritical()) {
                addJump(previous, curves.get(first));
            }
        } else {
            if (Double.isNaN(inflow) && backwater.failsWithin(place.length())) {
                throw backwater.failure(place);
            }
            double start = Double.isNaN(inflow) ? entry : inflow;
            if (place.bed().branches().isBank(start)) {
                throw new Halt(Limits.overBanks(hydraulics, place.from()));
            }
            addEntryControl(place, previous, start, !Double.isNaN(inflow));
            join(place, Tracer.over(place.length(), place.bed(), false, start), backwater);
        }
        addExitControl(place);
    }

    /** Returns the supercritical depth that arrives at the head of a reach, or NaN. */
    private double inflow(PlacedReach place, @Nullable Curve previous, Ends ends) {
        if (previous == null) {
            return place.bed().branches().allows(ends.upstreamDepth(), false) ? ends.upstreamDepth() : Double.NaN;
        }
        if (previous.isSubcritical() && !fallsFreely[previous.reach()]) {
            return Double.NaN;
        }
        return new Junction(places.get(previous.reach()), place)
                .depthBelow(previous.at(previous.to()).depth());
    }

    private void join(PlacedReach place, Run rapid, Run backwater) {
        Bed bed = place.bed();
        double first = place.station(backwater.extent(), true);
        double last = place.station(rapid.extent(), false);
        if (rapid.covers(place.length()) && first == place.to() && !backwater.failsWithin(place.length())) {
            add(place, rapid, place.from(), place.to());
        } else if (first >= last && bed.isCriticalSlopeAt(rapid.endDepth()) && !backwater.failsWithin(place.length())) {
            double normal = bed.normalBetween(rapid.endDepth() * (1 - 2 * Bed.CRITICAL_BAND), Double.POSITIVE_INFINITY);
            add(place, rapid, place.from(), last);
            if (first > last) {
                Leg uniform = Leg.straight(CurveClass.UNIFORM, 0, place.length(), normal, normal);
                curves.add(new SolvedCurve(place, uniform, true, last, first));
            }
            add(place, backwater, first, place.to());
        } else if (first > last) {
            throw (backwater.failsWithin(place.length()) ? backwater : rapid).failure(place);
        } else {
            double station = jumpStation(place, rapid, backwater, first, last);
            int before = curves.size();
            add(place, rapid, place.from(), station);
            int after = curves.size();
            add(place, backwater, station, place.to());
            if (after > before && curves.size() > after) {
                addJump(curves.get(after - 1), curves.get(after));
            }
        }
    }

    /** Returns the first station at which the subcritical force matches the other; the end, if the jump is swept out. */
    private static double jumpStation(PlacedReach place, Run rapid, Run backwater, double first, double last) {
        Hydraulics hydraulics = place.hydraulics();
        DoubleUnaryOperator surplus = station -> surplus(
                hydraulics,
                rapid.depthAt(place.distance(station, false)),
                backwater.depthAt(place.distance(station, true)));
        if (surplus.applyAsDouble(first) <= 0) {
            if (backwater.failsWithin(place.length())) {
                throw backwater.failure(place);
            }
            return first;
        }
        double from = first;
        for (int cell = 1; cell <= CELLS; cell++) {
            double to = cell == CELLS ? last : first + (last - first) * cell / CELLS;
            if (surplus.applyAsDouble(to) <= 0) {
                double root = Bracket.root(surplus, 0, from, to);
                if (Double.isNaN(root)) {
                    throw new Halt(Limits.unresolved(from, rapid.depthAt(from - place.from())));
                }
                return root;
            }
            from = to;
        }
        if (rapid.failsWithin(place.length())) {
            throw rapid.failure(place);
        }
        return last;
    }

    /**
     * Returns a figure that is positive where supercritical flow holds against subcritical: it has the greater force.
     * Over a flood plain it can have that with less energy, and then yields too, since no jump gains energy.
     */
    private static double surplus(Hydraulics hydraulics, double rapid, double tranquil) {
        double force = hydraulics.force(rapid) / hydraulics.force(tranquil) - 1;
        return Math.min(force, hydraulics.energy(rapid) / hydraulics.energy(tranquil) - 1);
    }

    private void add(PlacedReach place, Run run, double from, double to) {
        curves.addAll(SolvedCurve.along(place, run, from, to));
    }

    private void addJump(Curve before, Curve after) {
        ProfilePoint low = before.at(before.to());
        ProfilePoint high = after.at(after.from());
        if (before.reach() != after.reach() || high.depth() > low.depth() * (1 + SAME_DEPTH)) {
            jumps.add(SolvedJump.between(low, high));
        }
    }

    private void addEntryControl(PlacedReach place, @Nullable Curve previous, double depth, boolean arrives) {
        ProfilePoint point = new SolvedPoint(place, place.from(), depth);
        if (previous == null && arrives) {
            controls.add(Reasons.upstreamEnd(point));
        } else if (!arrives && !place.bed().isCriticalSlopeAt(depth)) {
            controls.add(Reasons.steepEntry(point, previous != null));
        }
    }

    private void addExitControl(PlacedReach place) {
        Curve last = curves.get(curves.size() - 1);
        boolean outlet = place.index() == places.size() - 1;
        if (last.isSubcritical() && fallsFreely[place.index()]) {
            controls.add(Reasons.freeFall(last.at(place.to()), outlet));
        } else if (last.isSubcritical() && outlet) {
            controls.add(Reasons.downstreamEnd(last.at(place.to())));
        }
    }
}
