package io.conduitflow.questions.read;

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

/** A conduit as its row gave it, with the checks that wait for its answer. */
public final class ConduitRow<T> {
    /** A fault of a whole column would otherwise be told once for each row. */
    private static final int MOST_OF_A_KIND = 5;

    private final T conduit;
    private final Function<Result, Remarks> checks;

    ConduitRow(T conduit, Function<Result, Remarks> checks) {
        this.conduit = conduit;
        this.checks = checks;
    }

    public T conduit() {
        return conduit;
    }

    /**
     * Compares each row with its answer, and says what the rows assume and what is doubtful in them. Every reader of
     * conduits must call this, once. A doubt names its line, unless every row has it.
     *
     * @param answers gives the result for the row at an index
     */
    public static <T> void check(Rows<ConduitRow<T>> table, IntFunction<Result> answers, Remarks remarks) {
        List<Rows.Entry<ConduitRow<T>>> rows = table.entries();
        Map<Warning, List<Location>> doubts = new LinkedHashMap<>();
        for (int i = 0; i < rows.size(); i++) {
            Remarks ofRow = rows.get(i).value().checks.apply(answers.apply(i));
            remarks.assume(ofRow.assumptions());
            for (Warning warning : ofRow.warnings()) {
                doubts.computeIfAbsent(warning, any -> new ArrayList<>())
                        .add(rows.get(i).location());
            }
        }
        Recurrences<Location> ofSomeRows = new Recurrences<>(MOST_OF_A_KIND);
        doubts.forEach((warning, places) -> {
            if (places.size() == rows.size()) {
                remarks.warn(List.of(warning));
            } else {
                places.forEach(place -> ofSomeRows.add(warning.code(), place, warning.message()));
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
