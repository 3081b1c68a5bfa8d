package io.conduitflow.questions.read;

import io.conduitflow.core.Text;
import io.conduitflow.design.Barrels;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Input;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.request.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads how many conduits share the flow. */
public final class BarrelsReader {
    private static final Text SHARED = Text.of(
            "{0} equal barrels share the flow; the other figures are those of one barrel",
            "{0} conduites identiques se partagent le débit ; les autres valeurs sont celles d’une seule");

    private final @Nullable Input count;
    private final @Nullable Input flow;

    public BarrelsReader(Planner planner) {
        count = planner.numberIfGiven(Options.BARRELS);
        flow = count == null ? null : planner.numberIfGiven(Options.FLOW);
    }

    public Barrels in(Numbers numbers) {
        return Barrels.of(Input.orElse(count, numbers, 1));
    }

    /** Returns the numbers with one barrel's share in place of a given flow. */
    public Numbers ofOne(Numbers numbers, Remarks remarks) {
        Barrels barrels = in(numbers);
        if (barrels.count() == 1) {
            return numbers;
        }
        remarks.assume(SHARED.with(barrels.count()));
        return flow == null ? numbers : numbers.with(Options.FLOW, barrels.share(flow.in(numbers)));
    }
}
