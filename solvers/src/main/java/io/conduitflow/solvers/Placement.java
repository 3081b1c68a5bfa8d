package io.conduitflow.solvers;

import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.numeric.Scan;
import io.conduitflow.solvers.method.Similarity;
import io.conduitflow.solvers.shared.Outcomes;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where the water stands in one answer to an {@linkplain Demand#isIndirect indirect} problem.
 *
 * @param answer the size or the depth where one of those is sought, and else the flow
 */
record Placement(double answer, Section section, double depth, double flow) {
    static Outcome<List<Placement>> all(Problem problem) {
        return switch (problem.unknown()) {
            case SIZE -> SizeSearch.sizes(problem).flatMap(sizes -> Outcomes.each(sizes, size -> sized(problem, size)));
            case DEPTH -> atEachDepth(problem);
            case FLOW, GRADIENT, ROUGHNESS -> inGivenSection(problem);
        };
    }

    /** Returns the section and the lowest depth that a size gives, or null if it has no critical depth. */
    static @Nullable Placement ofSize(Problem problem, double size) {
        boolean scales = problem.keepsProportions();
        Section section =
                scales ? problem.section().scaledBy(size) : problem.shape().create(problem.dimensionsAt(size));
        List<Double> depths = scales && !problem.isAtCriticalDepth()
                ? List.of(problem.filling().depthIn(problem.section()) * size)
                : Demand.depthsIn(problem, section);
        return depths.isEmpty()
                ? null
                : new Placement(size, section, depths.get(0), Demand.flowIn(problem, section, depths.get(0)));
    }

    private static Outcome<Placement> sized(Problem problem, double size) {
        Placement place = Objects.requireNonNull(ofSize(problem, size));
        boolean exists = !problem.keepsProportions()
                || Similarity.holds(
                        problem, size, place.depth, place.section.isFullAt(place.depth), place.section.at(place.depth));
        return exists ? Outcome.of(place) : Outcome.none(Limits.notSimilar(problem.shape()));
    }

    private static Outcome<List<Placement>> atEachDepth(Problem problem) {
        Section section = problem.section();
        Demand demand = new Demand(problem);
        Scan scan = Scan.of(depth -> demand.achievedBy(section, depth), DepthGrid.of(section));
        List<Double> depths = scan.crossings(demand.level());
        return depths.isEmpty()
                ? Outcome.none(demand.missed(Parameters.DEPTH.label(), scan))
                : Outcomes.each(
                        depths,
                        depth -> Outcome.of(
                                new Placement(depth, section, depth, Demand.flowIn(problem, section, depth))));
    }

    private static Outcome<List<Placement>> inGivenSection(Problem problem) {
        Section section = problem.section();
        List<Double> depths = Demand.depthsIn(problem, section);
        if (depths.isEmpty()) {
            return Outcome.none(Limits.noCriticalDepth());
        }
        return Outcomes.each(depths, depth -> {
            double flow = Demand.flowIn(problem, section, depth);
            return Outcome.of(new Placement(flow, section, depth, flow));
        });
    }
}
