package io.conduitflow.core;

import java.util.Optional;
import java.util.function.Function;

/**
 * The answer to a sound question, or the limit that leaves it without one.
 *
 * @param <T> the type of the answer
 */
public sealed interface Outcome<T> {
    /** Returns an outcome that holds an answer. */
    static <T> Outcome<T> of(T value) {
        return new Answer<>(value);
    }

    /** Returns an outcome that holds the limit that was met. */
    static <T> Outcome<T> none(Limit limit) {
        return new NoAnswer<>(limit);
    }

    /**
     * Returns the answer.
     *
     * @throws NoAnswerException with the limit, if there is none
     */
    default T orThrow() {
        if (this instanceof Answer<T> answer) {
            return answer.value();
        }
        throw new NoAnswerException(((NoAnswer<T>) this).limit());
    }

    /** Returns the limit that was met; empty if there is an answer. */
    default Optional<Limit> whyNot() {
        return this instanceof NoAnswer<T> none ? Optional.of(none.limit()) : Optional.empty();
    }

    /** Transforms the answer, or keeps the limit. */
    default <U> Outcome<U> map(Function<? super T, ? extends U> transform) {
        return this instanceof NoAnswer<T> none ? none(none.limit()) : of(transform.apply(orThrow()));
    }

    /** Asks a further question of the answer, or keeps the limit. */
    default <U> Outcome<U> flatMap(Function<? super T, Outcome<U>> next) {
        return this instanceof NoAnswer<T> none ? none(none.limit()) : next.apply(orThrow());
    }

    /**
     * An answer.
     *
     * @param <T> the type of the answer
     * @param value the answer
     */
    record Answer<T>(T value) implements Outcome<T> {}

    /**
     * No answer.
     *
     * @param <T> the type that the answer would have had
     * @param limit the limit that was met
     */
    record NoAnswer<T>(Limit limit) implements Outcome<T> {}
}
