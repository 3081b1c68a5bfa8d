package io.conduitflow.core.method;

import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Plugin;
import io.conduitflow.core.Text;
import java.util.List;
import java.util.Optional;

/** The service for a published procedure, followed to the letter so that a person can check a hand calculation. */
public interface Method extends Plugin {
    /** Says why this method does not fit a problem, as in "it finds a size only"; empty if it does. */
    Optional<Text> objection(Problem problem);

    /**
     * Works a problem that this method fits, usually on a {@link Worksheet}. A step whose result is not finite, or an
     * answer that describes no conduit, is reported to the user as the limit {@code outside-method}.
     */
    Outcome<Calculation> apply(Problem problem);

    /**
     * Returns the id of the one shape that this formula belongs to; empty if it serves any. A shape's own formula may
     * share the id of the general method that it extends.
     */
    default Optional<String> shapeId() {
        return Optional.empty();
    }

    /**
     * Returns the id of the friction law that this method stands in for; empty if it serves any. It is not offered a
     * problem under another law.
     */
    default Optional<String> lawId() {
        return Optional.empty();
    }

    /**
     * Returns the variables that bound the method, each with the stated range as its range. The method passes each to
     * {@link Worksheet#checkRange} where it applies.
     */
    default List<Parameter> range() {
        return List.of();
    }

    /** Returns the authors and year. */
    default Optional<Text> source() {
        return Optional.empty();
    }
}
