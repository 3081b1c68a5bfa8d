package io.conduitflow.profiles;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** Bisection in a list of stretches that follow one another. */
final class Search {
    private Search() {}

    /** Returns the index of the first stretch that ends beyond a place, or of the last. */
    static <T> int firstBeyond(List<T> stretches, ToDoubleFunction<T> end, double place) {
        int low = 0;
        int high = stretches.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (end.applyAsDouble(stretches.get(middle)) > place) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
