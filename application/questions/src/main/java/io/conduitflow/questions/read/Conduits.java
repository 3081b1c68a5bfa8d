package io.conduitflow.questions.read;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.questions.plan.Recurrences;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.result.Location;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.rows.Rows;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The conduits that a {@link ConduitTable} gave, with the checks that wait for their answers. */
public final class Conduits<T> {
    /** A fault of a whole column would otherwise be told once for each row. */
    private static final int MOST_OF_A_KIND = 5;

    private final Rows<Unchecked<T>> rows;
    private final @Nullable InvalidInputException ofIdleOption;

    /** A conduit, and what gives its row's remarks once its answer is known. */
    record Unchecked<T>(T conduit, Function<Result, Remarks> checks) {}

    Conduits(Rows<Unchecked<T>> rows, @Nullable InvalidInputException ofIdleOption) {
        this.rows = rows;
        this.ofIdleOption = ofIdleOption;
    }

    /** Returns the rows, to be {@linkplain Rows#requireSound refused together} with those of another table. */
    public Rows<?> rows() {
        return rows;
    }

    /** Returns the conduits in the table's order. Refuses a table that has faults, and an option that no row uses. */
    public List<T> values() {
        List<T> conduits = rows.values().stream().map(Unchecked::conduit).toList();
        if (ofIdleOption != null && !conduits.isEmpty()) {
            throw ofIdleOption;
        }
        return conduits;
    }

    /**
     * Compares each row with its answer, and says what the rows assume and what is doubtful in them. Whoever takes the
     * values must call this, once. A doubt names its line, unless every row has it.
     *
     * @param answers gives the result for the conduit at an index
     */
    public void check(IntFunction<Result> answers, Remarks remarks) {
        List<Rows.Entry<Unchecked<T>>> entries = rows.entries();
        Map<Warning, List<Location>> doubts = new LinkedHashMap<>();
        for (int i = 0; i < entries.size(); i++) {
            Remarks ofRow = entries.get(i).value().checks().apply(answers.apply(i));
            remarks.assume(ofRow.assumptions());
            for (Warning warning : ofRow.warnings()) {
                doubts.computeIfAbsent(warning, any -> new ArrayList<>())
                        .add(entries.get(i).location());
            }
        }
        Recurrences<Location> ofSomeRows = new Recurrences<>(MOST_OF_A_KIND);
        doubts.forEach((warning, lines) -> {
            if (lines.size() == entries.size()) {
                remarks.warn(List.of(warning));
            } else {
                lines.forEach(line -> ofSomeRows.add(warning.code(), line, warning.message()));
            }
        });
        ofSomeRows.groups().forEach(group -> tell(group, remarks));
    }

    private static void tell(Recurrences.Group<Location> group, Remarks remarks) {
        group.first().forEach(said -> remarks.warn(group.code(), said.place().before(said.message())));
        if (group.count() > group.first().size()) {
            Text more = Text.of(
                    "further doubts of this kind in the table: {0}", "autres doutes de ce genre dans le tableau : {0}");
            remarks.warn(group.code(), more.with(group.count() - group.first().size()));
        }
    }
}
