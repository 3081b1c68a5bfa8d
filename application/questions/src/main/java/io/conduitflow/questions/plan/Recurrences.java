package io.conduitflow.questions.plan;

import io.conduitflow.core.Text;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What is said at many places, such as a table's rows or a sweep's points. It keeps the first few messages of each code
 * and counts the rest, so that an answer does not repeat itself.
 *
 * @param <P> a place
 */
public final class Recurrences<P> {
    private final int mostKept;
    private final Map<String, Group<P>> byCode = new LinkedHashMap<>();

    /** A message, and where it was said. */
    public record Mention<P>(P place, Text message) {}

    /** What was said under one code: at first, how many times in all, and where last. */
    public record Group<P>(String code, List<Mention<P>> first, int count, P last) {}

    public Recurrences(int mostKept) {
        this.mostKept = mostKept;
    }

    public void add(String code, P place, Text message) {
        Group<P> before = byCode.getOrDefault(code, new Group<>(code, List.of(), 0, place));
        List<Mention<P>> first = before.count() < mostKept
                ? Question.join(before.first(), List.of(new Mention<>(place, message)))
                : before.first();
        byCode.put(code, new Group<>(code, first, before.count() + 1, place));
    }

    /** Returns the groups, in the order in which their codes came. */
    public List<Group<P>> groups() {
        return List.copyOf(byCode.values());
    }
}
