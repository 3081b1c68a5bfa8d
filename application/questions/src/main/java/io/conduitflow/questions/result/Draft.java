package io.conduitflow.questions.result;

import io.conduitflow.core.Limit;
import io.conduitflow.core.Text;
import io.conduitflow.report.Note;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What a calculation came to, which each stage passes on with more.
 *
 * @param limit what kept it from a whole answer; the results that it has are still shown
 * @param note makes the calculation note on demand; null where there is none
 * @param omitted by id, why a comparison left out some methods
 * @param stated the problem, where a stage is to choose a real size for it
 */
public record Draft(
        List<Result> results,
        @Nullable Limit limit,
        @Nullable Supplier<Note> note,
        Map<String, Text> omitted,
        @Nullable Layout layout,
        @Nullable Stated stated) {
    public static Draft of(List<Result> results, @Nullable Supplier<Note> note) {
        return new Draft(results, null, note, Map.of(), null, null);
    }

    /** Returns a draft of results that lay themselves out. */
    public static Draft laidOut(List<Result> results, Layout layout) {
        return new Draft(results, null, null, Map.of(), layout, null);
    }

    public static Draft none(Limit limit) {
        return of(List.of(), null).stoppedBy(limit);
    }

    public Draft stoppedBy(Limit met) {
        return new Draft(results, met, note, omitted, layout, stated);
    }

    public Draft omitting(Map<String, Text> reasons) {
        return new Draft(results, limit, note, reasons, layout, stated);
    }

    public Draft stating(Stated problem) {
        return new Draft(results, limit, note, omitted, layout, problem);
    }

    /** Returns this draft with results that say more, and a note that does. */
    public Draft amended(List<Result> fuller, UnaryOperator<Note> addition) {
        Supplier<Note> before = note;
        return new Draft(
                fuller, limit, before == null ? null : () -> addition.apply(before.get()), omitted, layout, stated);
    }
}
