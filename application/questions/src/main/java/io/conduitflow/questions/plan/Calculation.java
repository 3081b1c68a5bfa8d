package io.conduitflow.questions.plan;

import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.result.Draft;

/** What is left to do once a signature has been planned. Immutable and thread-safe. */
public interface Calculation {
    /** Calculates for one set of numbers, and adds what it has to say to some remarks. */
    Draft run(Numbers numbers, Remarks remarks);
}
