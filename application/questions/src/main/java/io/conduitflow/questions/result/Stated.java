package io.conduitflow.questions.result;

import io.conduitflow.core.method.Problem;
import io.conduitflow.design.Pipeline;
import io.conduitflow.report.Note;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The problem that a question put to the library, for a stage that asks more of it. It is that of one barrel.
 *
 * @param hasWall false if the problem is answered by Q = V·A alone
 * @param pipeline null if no length is given
 * @param withFluid adds to a note what the problem's fluid was given by
 */
public record Stated(
        Problem problem, boolean hasWall, @Nullable Pipeline pipeline, UnaryOperator<Note> withFluid) {
    /** Returns the pipeline, or null if it has no minor losses. */
    public @Nullable Pipeline fitted() {
        return pipeline == null || pipeline.minorLoss() == 0 ? null : pipeline;
    }
}
