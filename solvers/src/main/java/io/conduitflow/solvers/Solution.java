package io.conduitflow.solvers;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Warning;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Method;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Step;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.solvers.shared.SolverCodes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One answer to a {@link Problem}, with the state of flow that it gives. Immutable. */
public final class Solution {
    private final Problem problem;
    private final double answer;
    private final FlowState state;

    /** Null for the exact solver. */
    private final @Nullable Derivation derivation;

    /** How a method came to its answer; the deviation is NaN where there is nothing to compare with. */
    record Derivation(Method method, List<Step> steps, List<Warning> warnings, double deviation) {}

    Solution(Problem problem, double answer, FlowState state) {
        this(problem, answer, state, null);
    }

    private Solution(Problem problem, double answer, FlowState state, @Nullable Derivation derivation) {
        this.derivation = derivation;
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

    Solution derivedBy(Derivation how) {
        return new Solution(problem, answer, state, how);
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
        return dimensions(problem, answer);
    }

    static Map<String, Double> dimensions(Problem problem, double answer) {
        Shape shape = problem.shape();
        return shape.allDimensions(
                shape.check(problem.unknown() == Unknown.SIZE ? problem.dimensionsAt(answer) : problem.dimensions()));
    }

    /** Returns the state of flow. */
    public FlowState state() {
        return state;
    }

    /** Returns the id of the method that gave this answer, such as {@code exact} or {@code rough-model}. */
    public String methodId() {
        return derivation == null ? Methods.EXACT_ID : derivation.method().id();
    }

    /** Returns the published method that gave this answer; empty for the exact solver. */
    public Optional<Method> method() {
        return derivation == null ? Optional.empty() : Optional.of(derivation.method());
    }

    /**
     * Returns this answer over the nearest exact one, less 1. The exact answer is that of the problem's law, which is
     * Colebrook's for every built-in method. Empty for the exact solver, and where there is no exact answer.
     */
    public OptionalDouble deviation() {
        return derivation == null || Double.isNaN(derivation.deviation())
                ? OptionalDouble.empty()
                : OptionalDouble.of(derivation.deviation());
    }

    /** Returns the method's steps in order; none for the exact solver, which follows no hand procedure. */
    public List<Step> steps() {
        return derivation == null ? List.of() : derivation.steps();
    }

    /** Returns the reasons to doubt this answer: the method's, then those of the state. */
    public List<Warning> warnings() {
        if (derivation == null && !problem.isAtCriticalDepth()) {
            return state.warnings();
        }
        List<Warning> all = new ArrayList<>(derivation == null ? List.of() : derivation.warnings());
        all.addAll(state.warnings());
        if (problem.isAtCriticalDepth()) {
            all.removeIf(warning -> warning.code().equals(SolverCodes.NEAR_CRITICAL));
        }
        if (derivation != null && !(Math.abs(derivation.deviation()) <= MethodRun.LARGE_DEVIATION)) {
            // A method that is this far off explains the missing friction, so the wall is not blamed.
            all.removeIf(warning -> warning.code().equals(SolverCodes.SMOOTHER_THAN_SMOOTH));
        }
        return List.copyOf(all);
    }

    @Override
    public String toString() {
        return "Solution[answer=" + answer + ", " + state + "]";
    }
}
