package io.conduitflow.questions.result;

import io.conduitflow.core.Limit;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.report.Note;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that a request gets in return.
 *
 * @param fields what its results can state, in the order in which every format writes them
 * @param assumptions the defaults that were used, each as a phrase that follows "Assumed:"
 */
public record Response(
        Draft draft,
        List<Field> fields,
        List<Warning> warnings,
        List<Text> assumptions,
        @Nullable Failure failure) {
    public static Response failed(Failure failure) {
        return new Response(Draft.of(List.of(), null), List.of(), List.of(), List.of(), failure);
    }

    public List<Result> results() {
        return draft.results();
    }

    public @Nullable Limit limit() {
        return draft.limit();
    }

    /** Returns why it is not a whole answer, or null if it is one. */
    public @Nullable Text whyNot() {
        Limit limit = limit();
        if (failure != null) {
            return failure.message();
        }
        return limit == null ? null : limit.message();
    }

    public Response warning(Warning warning) {
        List<Warning> all = new ArrayList<>(warnings);
        all.add(warning);
        return new Response(draft, fields, List.copyOf(all), assumptions, failure);
    }

    /** Makes the calculation note; null if there is no result, or no single calculation to follow. */
    public @Nullable Note note() {
        Supplier<Note> maker = draft.note();
        if (maker == null) {
            return null;
        }
        Note note = maker.get().withWarnings(warnings);
        for (Text assumption : assumptions) {
            note = note.withAssumption(assumption);
        }
        Limit limit = limit();
        return limit == null ? note : note.withWarnings(List.of(new Warning(limit.code(), limit.message())));
    }
}
