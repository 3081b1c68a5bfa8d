package io.conduitflow.design;

import io.conduitflow.core.Outcome;
import io.conduitflow.core.method.Problem;
import io.conduitflow.solvers.Solution;
import java.util.List;

/** A way to answer a problem: {@code Solver::exact}, a published method, or {@link Pipeline#solve(Problem)}. */
@FunctionalInterface
public interface Procedure {
    /** Returns every answer, in rising order, or the limit that was met. */
    Outcome<List<Solution>> solve(Problem problem);
}
