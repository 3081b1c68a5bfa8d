package io.conduitflow.solvers;

import io.conduitflow.core.Limit;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.core.numeric.Scan;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a wetted section must achieve to answer a problem: carry the given flow, or reach the given velocity. */
final class Demand {
    private final Problem problem;

    /** Null where continuity alone decides. */
    private final @Nullable UniformFlow uniform;

    Demand(Problem problem) {
        this.problem = problem;
        this.uniform = problem.isByContinuity() ? null : Solver.uniform(problem);
    }

    /** Tells whether a problem has a velocity in place of its flow, or a critical depth in place of its filling. */
    static boolean isIndirect(Problem problem) {
        return problem.velocity().isPresent() || problem.isAtCriticalDepth();
    }

    /** Returns the depths at which a section runs, lowest first: the given one, or every critical one. */
    static List<Double> depthsIn(Problem problem, Section section) {
        if (!problem.isAtCriticalDepth()) {
            return List.of(problem.filling().depthIn(section));
        }
        if (section.isDivided()
                && knowsFlow(problem)
                && !problem.isByContinuity()
                && problem.unknown() != Unknown.ROUGHNESS) {
            return Solver.uniform(problem).criticalDepths(section, problem.flow());
        }
        return knowsFlow(problem)
                ? CriticalDepths.of(section, problem.flow(), problem.fluid())
                : CriticalDepths.ofVelocity(section, problem.velocity().orElseThrow(), problem.fluid());
    }

    static double flowIn(Problem problem, Section section, double depth) {
        return knowsFlow(problem)
                ? problem.flow()
                : problem.velocity().orElseThrow() * section.at(depth).area();
    }

    private static boolean knowsFlow(Problem problem) {
        return problem.velocity().isEmpty() || (problem.isByContinuity() && problem.unknown() != Unknown.FLOW);
    }

    /** Returns the velocity if it is given, and else the flow. */
    double level() {
        return problem.velocity().isPresent() ? problem.velocity().getAsDouble() : problem.flow();
    }

    /** Returns what a wetted section achieves of the same quantity, or NaN. */
    double achievedBy(Section section, double depth) {
        if (uniform == null) {
            return problem.flow() / section.at(depth).area();
        }
        return problem.velocity().isPresent()
                ? uniform.velocityOf(section, depth, problem.gradient())
                : uniform.flowOf(section, depth, problem.gradient());
    }

    /** Says why a scan of an {@linkplain #isIndirect indirect} problem's unknown found no answer. */
    Limit missed(Text unknown, Scan scan) {
        if (problem.isAtCriticalDepth()) {
            return Limits.neverCritical(unknown);
        }
        boolean tooFast = level() > scan.greatestValue();
        return tooFast || level() < scan.leastValue()
                ? Limits.velocityOutOfReach(unknown, level(), tooFast ? scan.greatestValue() : scan.leastValue())
                : Limits.velocityMissed(unknown, level());
    }
}
