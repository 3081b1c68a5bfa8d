package io.conduitflow.questions.read;

import io.conduitflow.core.Text;
import io.conduitflow.design.Pipeline;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Input;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Signature;
import org.jspecify.annotations.Nullable;

/** Reads a conduit's length and the loss coefficients of its fittings. */
public final class PipelineReader {
    private final Signature given;
    private final @Nullable Input length;
    private final @Nullable Input minorLoss;
    private final boolean byGradient;

    public PipelineReader(Planner planner, Question question) {
        given = planner.given();
        length = planner.numberIfGiven(Options.LENGTH);
        minorLoss = question.takes(Options.MINOR_LOSS) ? planner.numberIfGiven(Options.MINOR_LOSS) : null;
        byGradient = minorLoss != null
                && given.has(Options.GRADIENT)
                && !EndsReader.hasAny(given, EndsReader.PRESSURES)
                && Options.GRADIENT.equals(HeadReader.source(given));
    }

    /** Returns the pipeline, or null if no length is given. */
    public @Nullable Pipeline in(Numbers numbers) {
        return length == null
                ? null
                : Pipeline.ofLength(length.in(numbers)).withMinorLoss(Input.orElse(minorLoss, numbers, 0));
    }

    /** Returns the pipeline, or null if it has no minor losses. */
    public @Nullable Pipeline withFittings(Numbers numbers, Remarks remarks) {
        if (Input.orElse(minorLoss, numbers, 0) == 0) {
            return null;
        }
        if (length == null) {
            throw given.refusal(
                    Text.of(
                            "{1} needs {0}, to weigh the fittings against the wall",
                            "{1} nécessite {0}, pour comparer les singularités au frottement"),
                    Options.LENGTH,
                    Options.MINOR_LOSS);
        }
        if (byGradient) {
            remarks.assume(Text.of(
                    "the given gradient covers the minor losses too",
                    "le gradient donné couvre aussi les pertes singulières"));
        }
        return in(numbers);
    }
}
