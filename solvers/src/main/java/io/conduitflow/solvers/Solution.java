package io.conduitflow.solvers;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Warning;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import java.util.List;
import java.util.Map;

/** One answer to a {@link Problem}, with the state of flow that it gives. Immutable. */
public final class Solution {
    private final Problem problem;
    private final double answer;
    private final FlowState state;

    Solution(Problem problem, double answer, FlowState state) {
        this.problem = problem;
        this.answer = answer;
        this.state = state;
    }

    /**
     * Returns the solution in which the unknown has a value and all else is as given.
     *
     * @throws InvalidInputException if that value describes no section or wall
     */
    static Outcome<Solution> at(Problem problem, double answer) {
        Unknown unknown = problem.unknown();
        Friction friction = unknown == Unknown.ROUGHNESS ? problem.frictionAt(answer) : problem.friction();
        double flow = unknown == Unknown.FLOW ? answer : problem.flow();
        double gradient = unknown == Unknown.GRADIENT ? answer : problem.gradient();
        Section section;
        double depth;
        if (problem.keepsProportions()) {
            section = problem.section().scaledBy(answer);
            depth = problem.filling().depthIn(problem.section()) * answer;
        } else {
            section =
                    unknown == Unknown.SIZE ? problem.shape().create(problem.dimensionsAt(answer)) : problem.section();
            depth = (unknown == Unknown.DEPTH ? Filling.ofDepth(answer) : problem.filling()).depthIn(section);
        }
        return UniformFlow.of(friction, problem.fluid())
                .state(section, depth, flow, gradient)
                .map(state -> new Solution(problem, answer, state));
    }

    /** Returns the problem that this answers. */
    public Problem problem() {
        return problem;
    }

    /** Returns the unknown: the sought dimension or parameter, the scale factor, the flow, gradient or depth. */
    public double answer() {
        return answer;
    }

    /** Returns every dimension of the section by name: given, found and derived. */
    public Map<String, Double> dimensions() {
        Shape shape = problem.shape();
        return shape.allDimensions(
                shape.check(problem.unknown() == Unknown.SIZE ? problem.dimensionsAt(answer) : problem.dimensions()));
    }

    /** Returns the state of flow. */
    public FlowState state() {
        return state;
    }

    /** Returns the reasons to doubt this answer. */
    public List<Warning> warnings() {
        return state.warnings();
    }

    @Override
    public String toString() {
        return "Solution[answer=" + answer + ", " + state + "]";
    }
}
