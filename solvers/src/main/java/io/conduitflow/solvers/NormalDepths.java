package io.conduitflow.solvers;

import io.conduitflow.core.Limit;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.numeric.Bracket;
import io.conduitflow.core.numeric.FillingCurve;
import io.conduitflow.core.numeric.PowerSearch;
import io.conduitflow.core.numeric.Scan;
import io.conduitflow.solvers.shared.Outcomes;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Finds every depth at which a section carries a flow: directly where there can be only one, else by a scan. */
final class NormalDepths {
    /** Below this Reynolds number a law may bend so sharply that flow peaks twice under a crown. */
    private static final double TURBULENT = 4000;

    /** A flow this close to the full flow may have the crown itself as a second depth. */
    private static final double NEARLY_FULL = 1 - 1e-9;

    private static final PowerSearch.Curve<UniformFlow, Section> FREE_SURFACE_FLOW =
            (uniform, section, gradient, depth) ->
                    depth < section.greatestDepth() ? uniform.flowOf(section.at(depth), gradient) : Double.NaN;

    private NormalDepths() {}

    static Outcome<List<FlowState>> find(UniformFlow uniform, Section section, double flow, double gradient) {
        double only =
                section.isConvex() && !section.isDivided() ? onlyDepth(uniform, section, flow, gradient) : Double.NaN;
        if (only < section.greatestDepth()) {
            return uniform.state(section, only, flow, gradient).map(List::of);
        }
        if (section.isConvex() && !section.isDivided() && section.height().isPresent()) {
            Optional<Outcome<List<FlowState>>> settled = aroundThePeak(uniform, section, flow, gradient);
            if (settled.isPresent()) {
                return settled.get();
            }
        }
        Scan scan = Scan.of(uniform.rating(section, gradient), DepthGrid.of(section));
        List<Double> depths = scan.crossings(flow);
        return depths.isEmpty()
                ? Outcome.none(limit(uniform, section, flow, scan.greatestValue()))
                : Outcomes.each(depths, depth -> uniform.state(section, depth, flow, gradient));
    }

    /**
     * In a convex channel flow only rises with depth. In a convex conduit it rises, peaks once and falls to the full
     * flow, so any smaller flow has one depth. Returns NaN where neither argument applies or the search fails.
     */
    private static double onlyDepth(UniformFlow uniform, Section section, double flow, double gradient) {
        double top = section.greatestDepth();
        if (section.height().isEmpty()) {
            return PowerSearch.from(FREE_SURFACE_FLOW, uniform, section, gradient, flow, Math.min(1, top / 2), 2);
        }
        Wetted full = section.at(top);
        double fullFlow = uniform.flowOf(full, gradient);
        double share = flow / fullFlow;
        if (!(share < NEARLY_FULL && isTurbulent(uniform, full, fullFlow))) {
            return Double.NaN;
        }
        FillingCurve curve = FillingCurve.offeredBy(section);
        return PowerSearch.from(
                FREE_SURFACE_FLOW, uniform, section, gradient, flow, top * curve.fill(share), curve.exponent(share));
    }

    /** Above its full flow a convex conduit has a depth on each side of its peak, or none. Empty if a scan must decide. */
    private static Optional<Outcome<List<FlowState>>> aroundThePeak(
            UniformFlow uniform, Section section, double flow, double gradient) {
        double top = section.greatestDepth();
        Wetted full = section.at(top);
        double fullFlow = uniform.flowOf(full, gradient);
        if (!(fullFlow < NEARLY_FULL * flow && isTurbulent(uniform, full, fullFlow))) {
            return Optional.empty();
        }
        DoubleUnaryOperator rating = uniform.rating(section, gradient);
        double[] few = DepthGrid.ofConvex(section);
        double peak = Summit.of(rating, few);
        if (Double.isNaN(peak)) {
            return Optional.empty();
        }
        double greatest = rating.applyAsDouble(peak);
        if (greatest < NEARLY_FULL * flow) {
            return Optional.of(Outcome.none(limit(uniform, section, flow, greatest)));
        }
        double lower = Bracket.crossing(rating, flow, few[0], peak);
        double upper = Bracket.crossing(rating, flow, peak, top);
        return flow < NEARLY_FULL * greatest && lower < upper
                ? Optional.of(
                        Outcomes.each(List.of(lower, upper), depth -> uniform.state(section, depth, flow, gradient)))
                : Optional.empty();
    }

    static boolean isTurbulent(UniformFlow uniform, Wetted full, double fullFlow) {
        return 4 * fullFlow > TURBULENT * full.perimeter() * uniform.fluid().viscosity();
    }

    private static Limit limit(UniformFlow uniform, Section section, double flow, double greatest) {
        double top = section.greatestDepth();
        double needed = Double.isFinite(top) ? uniform.gradientOf(section, top, flow) : Double.NaN;
        if (flow > greatest && Double.isFinite(needed)) {
            return Limits.overCapacity(greatest, needed, section);
        }
        return Limits.noValue(uniform.friction().law(), Parameters.DEPTH.label());
    }
}
