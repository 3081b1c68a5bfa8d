package io.conduitflow.questions.plan;

import io.conduitflow.questions.result.Field;
import java.util.List;

/** A question inside some stages, the outermost first. A stage that is not asked for is passed over. */
public record Chain(Question question, List<Stage> stages) {
    public List<Field> fields(Scope scope) {
        if (stages.isEmpty()) {
            return question.fields(scope);
        }
        return stages.get(0).isAskedFor(scope, question) ? stages.get(0).fields(scope, inner()) : inner().fields(scope);
    }

    public Calculation plan(Planner planner) {
        if (stages.isEmpty()) {
            return question.plan(planner);
        }
        return stages.get(0).isAskedFor(Scope.of(planner.given()), question)
                ? stages.get(0).plan(planner, inner())
                : inner().plan(planner);
    }

    private Chain inner() {
        return new Chain(question, stages.subList(1, stages.size()));
    }
}
