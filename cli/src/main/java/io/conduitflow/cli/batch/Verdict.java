package io.conduitflow.cli.batch;

import io.conduitflow.cli.output.AnswerJson;
import io.conduitflow.cli.result.Answer;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Limit;
import io.conduitflow.core.Text;
import io.conduitflow.core.plugin.PluginException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of a row.
 *
 * @param answer its results and warnings; empty if it was refused
 * @param refusal why its cells were refused or a calculation broke down; null if neither happened
 * @param code the stable name of the kind of refusal
 */
record Verdict(Answer answer, @Nullable InvalidInputException refusal, String code) {
    static Verdict of(Answer answer) {
        return new Verdict(answer, null, "");
    }

    static Verdict failed(RuntimeException failure) {
        Answer none = Answer.of(List.of());
        if (failure instanceof InvalidInputException refusal) {
            return new Verdict(none, refusal, AnswerJson.INVALID_INPUT);
        }
        if (failure instanceof PluginException fault) {
            return new Verdict(none, new InvalidInputException("plugins", fault.text()), "plugin-failed");
        }
        Text text = Text.of("internal error: {0}", "erreur interne : {0}").with(failure.toString());
        return new Verdict(none, new InvalidInputException("", text), "internal-error");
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
