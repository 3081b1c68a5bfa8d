package io.conduitflow.questions.plan;

import io.conduitflow.questions.result.Field;
import java.util.List;

/** A design aid that is wrapped round any question's calculation, and declares the fields that it adds. */
public interface Stage {
    /** Tells whether it has work to do. */
    boolean isAskedFor(Scope scope, Question question);

    /** Returns the fields of what it wraps, with its own. */
    default List<Field> fields(Scope scope, Chain inner) {
        return inner.fields(scope);
    }

    /** Returns the calculation of what it wraps, with its own work. */
    Calculation plan(Planner planner, Chain inner);
}
