package io.conduitflow.questions;

import io.conduitflow.testsupport.Printed;

/**
 * What a {@link FrontEnd} was given for one line.
 *
 * @param out the answer, in the format that was asked for
 * @param remarks the refusal, limit, warnings and notes on tables that the answer does not hold itself
 */
public record Transcript(Ending ending, String out, String remarks) implements Printed {
    /** How a question ended. A table has {@code NO_ANSWER} if any of its rows failed. */
    public enum Ending {
        ANSWERED,
        NO_ANSWER,
        REFUSED
    }

    @Override
    public String said() {
        return out + remarks;
    }
}
