package io.conduitflow.web.http;

import io.conduitflow.core.Limit;
import io.conduitflow.core.NoAnswerException;
import io.conduitflow.questions.answer.Answer;
import io.conduitflow.questions.json.Json;
import io.conduitflow.questions.json.ResponseJson;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.result.Failure;
import io.conduitflow.questions.result.Response;
import io.conduitflow.report.Style;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** What is sent back. The body comes in pieces, so that a large one is never copied whole. */
public record Content(int status, Map<String, String> headers, List<byte[]> body) {
    public static final int OK = 200;
    public static final int REFUSED = 400;
    public static final int NO_ANSWER = 422;

    private static final int BROKEN = 500;
    private static final int UNAVAILABLE = 503;

    public static Content of(int status, String type, List<byte[]> body) {
        return new Content(status, Map.of("Content-Type", type), body);
    }

    public static Content text(int status, String type, String text) {
        return of(status, type + "; charset=utf-8", List.of(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** Returns one JSON object. */
    public static Content json(int status, Consumer<Json> members) {
        return text(status, "application/json", Json.document(false, members));
    }

    /** Returns an answer as {@code --format json} prints it, under the status that stands for the command's. */
    public static Content of(Answer answer, Style style) {
        return text(statusOf(answer.response()), "application/json", answer.json(style, true));
    }

    private static Content of(Response failed, Style style) {
        return text(statusOf(failed), "application/json", ResponseJson.document(failed, null, style, true));
    }

    public static int statusOf(Response response) {
        Failure failure = response.failure();
        if (failure != null) {
            return failure.code().equals(QuestionCodes.INTERNAL_ERROR) ? BROKEN : REFUSED;
        }
        return response.limit() == null ? OK : NO_ANSWER;
    }

    static Content failed(Throwable thrown, Style style) {
        if (thrown instanceof Refusal refusal) {
            return of(Response.failed(refusal.failure()), style).withStatus(refusal.status());
        }
        if (thrown instanceof NoAnswerException none) {
            Limit limit = none.limit();
            return of(Response.failed(new Failure(limit.code(), "", limit.message())), style)
                    .withStatus(NO_ANSWER);
        }
        Content content = of(Response.failed(Failure.of(thrown)), style);
        return thrown instanceof OutOfMemoryError ? content.withStatus(UNAVAILABLE) : content;
    }

    public Content with(String header, String value) {
        Map<String, String> all = new HashMap<>(headers);
        all.put(header, value);
        return new Content(status, all, body);
    }

    private Content withStatus(int other) {
        return new Content(other, headers, body);
    }
}
