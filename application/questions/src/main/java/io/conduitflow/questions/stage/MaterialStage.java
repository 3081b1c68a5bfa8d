package io.conduitflow.questions.stage;

import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Calculation;
import io.conduitflow.questions.plan.Chain;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.plan.Stage;
import io.conduitflow.questions.result.Draft;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.wall.MaterialWall;
import java.util.List;

/** Answers with the wall that a material stands for. */
final class MaterialStage implements Stage {
    @Override
    public boolean isAskedFor(Scope scope, Question question) {
        return scope.asks(question, List.of(Options.MATERIAL));
    }

    @Override
    public List<Field> fields(Scope scope, Chain inner) {
        List<Option> parameters = scope.given().vocabulary().optionsOf(Option.Owner.LAW);
        return Question.join(
                inner.fields(scope), parameters.stream().map(Fields::of).toList());
    }

    @Override
    public Calculation plan(Planner planner, Chain inner) {
        MaterialWall wall = MaterialWall.ifGiven(planner);
        if (wall == null) {
            return inner.plan(planner);
        }
        Calculation calculation = inner.plan(wall.planner());
        return (numbers, remarks) -> {
            Draft draft = calculation.run(wall.supply(numbers), remarks);
            wall.check(draft.results(), remarks);
            return draft.amended(draft.results(), wall::describe);
        };
    }
}
