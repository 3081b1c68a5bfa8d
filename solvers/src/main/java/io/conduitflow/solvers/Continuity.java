package io.conduitflow.solvers;

import io.conduitflow.core.Outcome;
import io.conduitflow.core.Warning;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.method.Problem;
import io.conduitflow.solvers.shared.Outcomes;
import java.util.List;
import java.util.Map;

/**
 * One answer that Q = V·A gives alone, with no friction law: the size or the depth at which a flow has a velocity, or
 * the flow of a velocity. Immutable.
 *
 * <pre>{@code
 * Problem economic = Problem.find(Unknown.SIZE, new Circular()).flow(0.1).velocity(1.5).build();
 * double diameter = Continuity.solve(economic).orThrow().get(0).answer();
 * }</pre>
 */
public final class Continuity {
    private final Problem problem;
    private final Placement place;

    private Continuity(Problem problem, Placement place) {
        this.problem = problem;
        this.place = place;
    }

    /**
     * Returns every answer, in rising order of the unknown, or the limit that was met.
     *
     * @throws IllegalArgumentException unless the problem {@linkplain Problem#isByContinuity is by continuity}
     */
    public static Outcome<List<Continuity>> solve(Problem problem) {
        if (!problem.isByContinuity()) {
            throw new IllegalArgumentException("this problem needs a friction law, so it is one for Solver");
        }
        return Placement.all(problem)
                .flatMap(places -> Outcomes.each(
                        places,
                        place -> FlowState.isSafe(place.flow()) && FlowState.isSafe(place.answer())
                                ? Outcome.of(new Continuity(problem, place))
                                : Outcome.none(Limits.beyondMagnitudes())));
    }

    /** Returns the problem that this answers. */
    public Problem problem() {
        return problem;
    }

    /** Returns the unknown: the sought dimension, the scale factor, the depth or the flow. */
    public double answer() {
        return place.answer();
    }

    /** Returns every dimension of the section by name: given, found and derived. */
    public Map<String, Double> dimensions() {
        return Solution.dimensions(problem, answer());
    }

    /** Returns the section, at the size that was found. */
    public Section section() {
        return place.section();
    }

    /** Returns the depth, in m. */
    public double depth() {
        return place.depth();
    }

    /** Returns the flow, in m³/s. */
    public double flow() {
        return place.flow();
    }

    /** Returns the reasons to doubt this answer: from the section and the velocity. */
    public List<Warning> warnings() {
        return Plausibility.addedOfVelocity(
                section().warnings(depth()), problem.velocity().orElseThrow(), problem.fluid());
    }

    @Override
    public String toString() {
        return "Continuity[answer=" + answer() + ", depth=" + depth() + ", flow=" + flow() + "]";
    }
}
