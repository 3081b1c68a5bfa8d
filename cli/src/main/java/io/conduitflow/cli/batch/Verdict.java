package io.conduitflow.cli.batch;

import io.conduitflow.cli.result.Answer;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Limit;
import io.conduitflow.core.Text;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of a row.
 *
 * @param answer its results and warnings; empty if it was refused
 * @param refusal why its cells were refused; null if they were not
 */
record Verdict(Answer answer, @Nullable InvalidInputException refusal) {
    static Verdict refused(InvalidInputException refusal) {
        return new Verdict(Answer.of(List.of()), refusal);
    }

    /** Returns why the row failed; null if it was solved. */
    @Nullable
    Text failure() {
        if (refusal != null) {
            return refusal.text();
        }
        Limit limit = answer.limit();
        return limit == null ? null : limit.message();
    }

    static Text onLine(long line, Text reason) {
        return Text.of("line {0}: {1}", "ligne {0} : {1}").with(line, reason);
    }
}
