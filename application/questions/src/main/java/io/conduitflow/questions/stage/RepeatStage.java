package io.conduitflow.questions.stage;

import io.conduitflow.questions.plan.Calculation;
import io.conduitflow.questions.plan.Chain;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.plan.Stage;
import io.conduitflow.questions.read.Repeats;
import io.conduitflow.questions.result.Draft;

/** Answers a row without the cells that repeat others, and then compares those. */
final class RepeatStage implements Stage {
    @Override
    public boolean isAskedFor(Scope scope, Question question) {
        return scope.given().isRow();
    }

    @Override
    public Calculation plan(Planner planner, Chain inner) {
        Repeats repeats = new Repeats(planner, inner.question());
        Calculation calculation = inner.plan(repeats.planner());
        if (repeats.isEmpty()) {
            return calculation;
        }
        return (numbers, remarks) -> {
            Draft draft = calculation.run(numbers, remarks);
            if (!draft.results().isEmpty()) {
                repeats.check(numbers, draft.results(), remarks);
            }
            return draft;
        };
    }
}
