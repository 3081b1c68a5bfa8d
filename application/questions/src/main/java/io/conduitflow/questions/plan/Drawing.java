package io.conduitflow.questions.plan;

import io.conduitflow.core.Limit;
import io.conduitflow.core.NoAnswerException;
import io.conduitflow.core.Outcome;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.result.Response;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A request to draw.
 *
 * @param planner claims its options
 * @param remarks takes what the reader should know, even if the drawing fails
 * @param question the one that the request asks; null where that follows from what it leaves out
 * @param questions finds any question by its id
 */
public record Drawing(
        Request request,
        Planner planner,
        Remarks remarks,
        @Nullable Question question,
        Function<String, Question> questions) {
    public Numbers numbers() {
        return request.numbers();
    }

    /** Answers a question whole, or throws the {@link NoAnswerException} of the limit that it meets. */
    public Response answer(Question asked, Request values) {
        Response response = Plan.answer(asked, values, planner.sources());
        remarks.warn(response.warnings());
        Limit limit = response.limit();
        if (limit != null) {
            return Outcome.<Response>none(limit).orThrow();
        }
        remarks.assume(response.assumptions());
        return response;
    }
}
