package io.conduitflow.questions.result;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.plugin.PluginException;
import io.conduitflow.core.shared.PluginCodes;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.solvers.shared.SolverCodes;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a question was not even calculated.
 *
 * @param code the stable name of its kind
 * @param parameter the key of the input at fault; empty if there is none
 * @param faults each cell or row at fault, where a table was refused for them
 */
public record Failure(String code, String parameter, Text message, List<Fault> faults) {
    public Failure(String code, String parameter, Text message) {
        this(code, parameter, message, List.of());
    }

    /** Returns the option at fault; null if the parameter is none. */
    public @Nullable Option culprit(Vocabulary vocabulary) {
        return vocabulary.find(Spelling.canonical(parameter));
    }

    public static Failure of(Throwable thrown) {
        if (thrown instanceof InvalidInputException refusal) {
            String name = refusal.parameter().equals("usage") ? "" : refusal.parameter();
            return new Failure(
                    SolverCodes.INVALID_INPUT,
                    Spelling.key(name.startsWith("--") ? name.substring(2) : name),
                    refusal.text(),
                    Fault.in(refusal));
        }
        if (thrown instanceof PluginException fault) {
            return new Failure(PluginCodes.FAILED, "plugins", fault.text());
        }
        if (thrown instanceof OutOfMemoryError) {
            return new Failure(
                    QuestionCodes.OUT_OF_MEMORY,
                    "",
                    Text.of(
                            "out of memory; allow more with CONDUIT_JAVA_OPTS=-Xmx1g",
                            "mémoire insuffisante ; augmentez-la avec CONDUIT_JAVA_OPTS=-Xmx1g"));
        }
        Text message = Text.of(
                "internal error; please report it with this input ({0})",
                "erreur interne ; merci de la signaler avec ces données ({0})");
        return new Failure(QuestionCodes.INTERNAL_ERROR, "", message.with(thrown.toString()));
    }
}
