package io.conduitflow.questions;

import io.conduitflow.core.Limit;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.questions.answer.Answer;
import io.conduitflow.questions.result.Response;
import io.conduitflow.report.Note;
import io.conduitflow.report.Style;
import java.util.List;
import java.util.Optional;

/** What a {@link Calculator} gives for one question. Immutable. */
public final class Reply {
    private final Answer answer;
    private final Response response;

    Reply(Answer answer) {
        this.answer = answer;
        this.response = answer.response();
    }

    /** Returns the solutions in the command's order: several where there are two roots, or for a sweep. */
    public List<Figures> solutions() {
        return response.results().stream()
                .map(result -> new Figures(result, response.fields()))
                .toList();
    }

    /** Returns what kept the question from a whole answer. There may be solutions too, as when no real size will do. */
    public Optional<Limit> limit() {
        return Optional.ofNullable(response.limit());
    }

    /** Returns the reasons to doubt the answer. */
    public List<Warning> warnings() {
        return response.warnings();
    }

    /** Returns the defaults that were used, each as a phrase that follows "Assumed:". */
    public List<Text> assumptions() {
        return response.assumptions();
    }

    /** Returns what the command prints with {@code --format json}: numbers in SI, and messages in a style. */
    public String json(Style style) {
        return answer.json(style, true);
    }

    /** Makes the calculation note. It is empty where there is no solution, or no single calculation to follow. */
    public Optional<Note> note() {
        return Optional.ofNullable(response.note());
    }

    /** Returns the JSON, in English. */
    @Override
    public String toString() {
        return json(Style.english());
    }
}
