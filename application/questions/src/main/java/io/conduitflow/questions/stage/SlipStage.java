package io.conduitflow.questions.stage;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.plan.Calculation;
import io.conduitflow.questions.plan.Chain;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.plan.Stage;
import io.conduitflow.questions.read.UnitSlip;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.result.Draft;
import io.conduitflow.questions.result.Result;
import java.util.List;

/** Has each number that the user gave looked at for a mistaken unit. */
final class SlipStage implements Stage {
    private static final List<Quantity> SAME_IN_US_UNITS =
            List.of(Quantity.NUMBER, Quantity.RATIO, Quantity.GRADIENT, Quantity.SIDE_SLOPE, Quantity.MANNING);

    @Override
    public boolean isAskedFor(Scope scope, Question question) {
        return true;
    }

    @Override
    public Calculation plan(Planner planner, Chain inner) {
        Calculation calculation = inner.plan(planner);
        Signature given = planner.given();
        UnitSlip slips = new UnitSlip(planner);
        List<Option> used = slips.options();
        boolean printsUsUnits = !given.isRow() && given.printsUsUnits();
        // Every command comes this way, and a lambda would add a millisecond to its start.
        return new Calculation() {
            @Override
            public Draft run(Numbers numbers, Remarks remarks) {
                Draft draft = calculation.run(numbers, remarks);
                Result first =
                        draft.results().isEmpty() ? null : draft.results().get(0);
                slips.warn(numbers, first, remarks);
                for (int i = 0; printsUsUnits && i < used.size(); i++) {
                    Option option = used.get(i);
                    // With --units us a bare number is still SI, so say so.
                    if (!numbers.hasUnit(option)
                            && numbers.get(option) != 0
                            && !SAME_IN_US_UNITS.contains(option.quantity())) {
                        remarks.assumeFirst(Text.of(
                                "SI units for the numbers given without one",
                                "unités SI pour les nombres donnés sans unité"));
                    }
                }
                return draft;
            }
        };
    }
}
