package io.conduitflow.design;

import io.conduitflow.solvers.Solution;
import java.util.List;

/** Follows one answer among several from a problem to its neighbour. */
final class RootTracking {
    private RootTracking() {}

    static List<Double> of(List<Solution> solutions) {
        return solutions.stream().map(Solution::answer).toList();
    }

    /** Returns the index of the root nearest to a value. There is at least one. */
    static int nearest(List<Double> roots, double value) {
        int best = 0;
        for (int i = 1; i < roots.size(); i++) {
            if (Math.abs(roots.get(i) - value) < Math.abs(roots.get(best) - value)) {
                best = i;
            }
        }
        return best;
    }

    /** Returns what one root has become, or NaN if it has vanished, as an upper normal depth does at the crown. */
    static double follow(List<Double> before, int index, List<Double> after) {
        if (after.size() == before.size()) {
            return after.get(index);
        }
        if (after.isEmpty()) {
            return Double.NaN;
        }
        double candidate = after.get(nearest(after, before.get(index)));
        return nearest(before, candidate) == index ? candidate : Double.NaN;
    }
}
