package io.conduitflow.questions.stage;

import io.conduitflow.design.Barrels;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Calculation;
import io.conduitflow.questions.plan.Chain;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.plan.Stage;
import io.conduitflow.questions.read.BarrelsReader;
import io.conduitflow.questions.result.Draft;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.Property;
import java.util.ArrayList;
import java.util.List;

/** Asks a question of one barrel, and states the flow of all. */
final class BarrelsStage implements Stage {
    private static final Field FLOW = Fields.of(Property.FLOW);

    @Override
    public boolean isAskedFor(Scope scope, Question question) {
        return scope.asks(question, List.of(Options.BARRELS));
    }

    @Override
    public List<Field> fields(Scope scope, Chain inner) {
        List<Field> fields = inner.fields(scope);
        return fields.contains(FLOW) ? Question.join(fields, List.of(Fields.BARRELS, Fields.FLOW_PER_BARREL)) : fields;
    }

    @Override
    public Calculation plan(Planner planner, Chain inner) {
        Calculation calculation = inner.plan(planner);
        if (!inner.fields(Scope.of(planner.given())).contains(FLOW)) {
            // With no flow to share, an option is refused as idle, but a schedule's column is harmless.
            if (planner.given().isRow()) {
                planner.flag(Options.BARRELS);
            }
            return calculation;
        }
        BarrelsReader reader = new BarrelsReader(planner);
        boolean isGiven = planner.has(Options.FLOW) && planner.uses(Options.FLOW);
        return (numbers, remarks) -> {
            Barrels barrels = reader.in(numbers);
            Draft draft = calculation.run(reader.ofOne(numbers, remarks), remarks);
            List<Result> results = new ArrayList<>();
            List<Double> shares = new ArrayList<>();
            for (Result one : draft.results()) {
                double share = one.number(FLOW);
                shares.add(share);
                results.add(ofAll(one, barrels, isGiven ? numbers.get(Options.FLOW) : barrels.total(share)));
            }
            return draft.amended(results, note -> barrels.count() == 1 ? note : note.withBarrels(barrels, shares));
        };
    }

    /** Returns one barrel's result with the flow of all in place of its own. */
    static Result ofAll(Result one, Barrels barrels, double total) {
        return one.with(Fields.BARRELS, barrels.count())
                .with(Fields.FLOW_PER_BARREL, one.number(FLOW))
                .with(FLOW, total);
    }
}
