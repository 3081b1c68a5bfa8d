package io.conduitflow.solvers;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.numeric.Scan;
import io.conduitflow.solvers.shared.Outcomes;
import java.util.List;

/** Finds the value of a law's parameter at which a section loses the given head. */
final class RoughnessSearch {
    /** A law that blends its regimes keeps a trace of the wall in laminar flow, far below what any reading shows. */
    private static final double SAME_ON_EVERY_WALL = 1e-9;

    private RoughnessSearch() {}

    static Outcome<List<Solution>> find(Problem problem, double depth, double flow) {
        Parameter sought = problem.sought().orElseThrow();
        Wetted wetted = problem.section().at(depth);
        if (problem.section().isDivided() && !wetsOwnWall(problem, depth)) {
            return Outcome.none(Limits.noOwnWall(sought));
        }
        Scan scan = Scan.of(
                value -> gradientAt(problem, depth, flow, value), ParameterGrid.of(sought, typical(sought, wetted)));
        double least = scan.leastValue();
        double greatest = scan.greatestValue();
        if (greatest - least <= SAME_ON_EVERY_WALL * least) {
            return Outcome.none(Limits.undetermined(sought, least));
        }
        List<Double> values = scan.crossings(problem.gradient());
        if (!values.isEmpty()) {
            return Outcomes.each(
                    values,
                    value -> UniformFlow.of(problem.frictionAt(value), problem.fluid())
                            .state(problem.section(), depth, flow, problem.gradient())
                            .map(state -> new Solution(problem, value, state)));
        }
        if (problem.gradient() < least) {
            return Outcome.none(Limits.smootherThanSmooth(least));
        }
        return Outcome.none(
                problem.gradient() > greatest
                        ? Limits.rougherThanAny(problem.law(), sought, greatest)
                        : Limits.noValue(problem.law(), sought.label()));
    }

    private static boolean wetsOwnWall(Problem problem, double depth) {
        return problem.section().zones(depth).stream()
                .flatMap(zone -> zone.stretches().stream())
                .anyMatch(stretch -> stretch.perimeter() > 0
                        && stretch.wall().size() < problem.law().requiredParameters());
    }

    private static double typical(Parameter sought, Wetted wetted) {
        return sought.quantity() == Quantity.ROUGHNESS ? wetted.hydraulicRadius() / 10 : 1;
    }

    private static double gradientAt(Problem problem, double depth, double flow, double value) {
        Friction friction;
        try {
            friction = problem.frictionAt(value);
        } catch (InvalidInputException noSuchWall) {
            return Double.NaN;
        }
        return UniformFlow.of(friction, problem.fluid()).gradientOf(problem.section(), depth, flow);
    }
}
