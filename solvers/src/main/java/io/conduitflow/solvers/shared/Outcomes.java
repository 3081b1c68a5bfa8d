package io.conduitflow.solvers.shared;

import io.conduitflow.core.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Combines outcomes. */
public final class Outcomes {
    private Outcomes() {}

    /** Answers for every value, or returns the first limit that one of them meets. */
    public static <T, U> Outcome<List<U>> each(List<T> values, Function<T, Outcome<U>> answer) {
        List<U> answers = new ArrayList<>(values.size());
        for (T value : values) {
            Outcome<U> outcome = answer.apply(value);
            if (outcome instanceof Outcome.NoAnswer<U> none) {
                return Outcome.none(none.limit());
            }
            answers.add(outcome.orThrow());
        }
        return Outcome.of(List.copyOf(answers));
    }
}
