package io.conduitflow.solvers;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Zone;
import io.conduitflow.core.numeric.Bracket;
import io.conduitflow.core.numeric.PowerSearch;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/** Uniform flow in a divided section: the zones share the gradient, and a zone's linings share its velocity too. */
final class DividedFlow {
    private static final double USUAL_GRADIENT = 1e-3;

    /** The share of a flow that a film may account for. */
    private static final double FILM = 1e-3;

    /** A rough lining may have no value at the zone's mean radius, and takes a radius up to about this many times it. */
    private static final double ROUGHER = 30;

    private final UniformFlow uniform;
    private final Section section;
    private final Fluid fluid;

    /** Filled once, since a zone has the same linings at every depth. */
    private final Map<Map<String, Double>, Friction> walls = new HashMap<>();

    DividedFlow(UniformFlow uniform, Section section) {
        this.uniform = uniform;
        this.section = section;
        this.fluid = uniform.fluid();
        for (Zone zone : section.zones(0)) {
            for (Zone.Stretch stretch : zone.stretches()) {
                walls.computeIfAbsent(stretch.wall(), this::create);
            }
        }
    }

    private Friction create(Map<String, Double> wall) {
        Friction own = uniform.friction();
        if (wall.isEmpty()) {
            return own;
        }
        Map<String, Double> all = new HashMap<>(
                wall.size() < own.law().requiredParameters() ? own.parameters().asMap() : Map.of());
        all.putAll(wall);
        return own.law().create(all);
    }

    Section section() {
        return section;
    }

    Fluid fluid() {
        return fluid;
    }

    /** Returns the flow, or NaN where the law has a value in no zone. */
    double flow(double depth, double gradient) {
        return flow(section.zones(depth), gradient);
    }

    private double flow(List<Zone> zones, double gradient) {
        double flow = 0;
        for (Zone zone : zones) {
            flow += isWet(zone) ? in(zone, gradient).flow() : 0;
        }
        return flow > 0 ? flow : Double.NaN;
    }

    double gradient(double depth, double flow) {
        List<Zone> zones = section.zones(depth);
        double asOneChannel = uniform.gradientOf(section.at(depth), flow);
        double start = Double.isFinite(asOneChannel) ? asOneChannel : USUAL_GRADIENT;
        DoubleUnaryOperator carried = gradient -> flow(zones, gradient);
        double root = PowerSearch.anywhere(carried, flow, start, 0.5);
        if (!Double.isNaN(root)) {
            return root;
        }
        // Where a film on a plain enters its law's domain the flow steps up, and may step over the one that is sought.
        double step = Bracket.root(carried, flow, start / 100, start * 100);
        return step > 0 && Math.abs(carried.applyAsDouble(step) - flow) < FILM * flow ? step : Double.NaN;
    }

    List<ZoneFlow> wetZones(double depth, double gradient) {
        return section.zones(depth).stream()
                .filter(DividedFlow::isWet)
                .map(zone -> in(zone, gradient))
                .toList();
    }

    static boolean isWet(Zone zone) {
        return zone.wetted().area() > 0 && zone.wetted().perimeter() > 0;
    }

    /** A film on a rough plain is outside many a law. It then carries nothing, and must not fail the whole river. */
    ZoneFlow in(Zone zone, double gradient) {
        double radius = zone.wetted().hydraulicRadius();
        List<ZoneFlow.Share> even = new ArrayList<>(zone.stretches().size());
        double fastest = 0;
        for (Zone.Stretch stretch : zone.stretches()) {
            if (stretch.perimeter() > 0) {
                Friction wall = walls.get(stretch.wall());
                wall = wall == null ? create(stretch.wall()) : wall;
                even.add(new ZoneFlow.Share(wall, stretch.perimeter(), radius));
                double alone = velocity(wall, radius, gradient);
                fastest = alone > fastest ? alone : fastest;
            }
        }
        if (even.size() == 1 || fastest == 0) {
            return new ZoneFlow(zone, fastest, List.copyOf(even));
        }
        // Neither search falls back on a scan: one inside another, for a film outside the law, would take minutes.
        double common = PowerSearch.from(
                velocity -> area(shares(even, velocity, gradient)),
                zone.wetted().area(),
                fastest,
                1.5);
        return common > 0
                ? new ZoneFlow(zone, common, List.copyOf(shares(even, common, gradient)))
                : new ZoneFlow(zone, 0, List.copyOf(even));
    }

    /** Einstein's rule: each lining takes the radius at which it has the common velocity. */
    private List<ZoneFlow.Share> shares(List<ZoneFlow.Share> even, double velocity, double gradient) {
        List<ZoneFlow.Share> shares = new ArrayList<>(even.size());
        for (ZoneFlow.Share share : even) {
            DoubleUnaryOperator curve = trial -> velocity(share.friction(), trial, gradient);
            double radius = PowerSearch.from(curve, velocity, share.hydraulicRadius(), 2.0 / 3);
            if (Double.isNaN(radius)) {
                radius = PowerSearch.from(curve, velocity, ROUGHER * share.hydraulicRadius(), 2.0 / 3);
            }
            shares.add(new ZoneFlow.Share(share.friction(), share.perimeter(), radius));
        }
        return shares;
    }

    private static double area(List<ZoneFlow.Share> shares) {
        double area = 0;
        for (ZoneFlow.Share share : shares) {
            area += share.perimeter() * share.hydraulicRadius();
        }
        return area;
    }

    double velocity(Friction wall, double radius, double gradient) {
        double velocity = wall.resistance().velocity(radius, gradient, fluid);
        return velocity > 0 ? velocity : Double.NaN;
    }
}
