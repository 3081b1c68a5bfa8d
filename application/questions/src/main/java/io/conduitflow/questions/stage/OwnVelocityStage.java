package io.conduitflow.questions.stage;

import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Calculation;
import io.conduitflow.questions.plan.Chain;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.plan.Stage;
import io.conduitflow.questions.read.OwnVelocity;
import io.conduitflow.questions.result.Draft;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.Property;
import java.util.ArrayList;
import java.util.List;

/** Answers a row without its velocity where the rest of it is enough, and then compares the two. */
final class OwnVelocityStage implements Stage {
    @Override
    public boolean isAskedFor(Scope scope, Question question) {
        return scope.given().isRow() && scope.given().has(Options.VELOCITY);
    }

    @Override
    public Calculation plan(Planner planner, Chain inner) {
        OwnVelocity own = new OwnVelocity(planner, inner.question());
        Calculation calculation = inner.plan(own.planner());
        if (!own.isCompared() || planner.has(Options.SWEEP)) {
            return calculation;
        }
        Field velocity = Fields.of(Property.VELOCITY);
        return (numbers, remarks) -> {
            Draft draft = calculation.run(numbers, remarks);
            List<Double> found = new ArrayList<>();
            for (Result result : draft.results()) {
                found.add(result.number(velocity));
                if (result.selected() != null) {
                    found.add(result.selected().number(velocity));
                }
            }
            remarks.warn(own.against(found, numbers));
            return draft;
        };
    }
}
