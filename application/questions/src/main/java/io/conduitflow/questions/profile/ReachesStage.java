package io.conduitflow.questions.profile;

import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Calculation;
import io.conduitflow.questions.plan.Chain;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.plan.Stage;
import java.util.List;

/** Answers for a table of reaches, in place of what it wraps: each row has its own repeats and its own material. */
final class ReachesStage implements Stage {
    @Override
    public boolean isAskedFor(Scope scope, Question question) {
        return scope.mayHave(Options.REACHES);
    }

    @Override
    public Calculation plan(Planner planner, Chain inner) {
        if (planner.given().isRow()) {
            throw planner.given()
                    .refusal(
                            Text.of(
                                    "{0} does not apply to batch, where each row is one reach",
                                    "{0} ne s’applique pas à batch, où chaque ligne est un seul tronçon"),
                            Options.REACHES);
        }
        for (Option rival : List.of(Options.TO_DEPTH, Options.SWEEP)) {
            if (planner.has(rival)) {
                throw planner.given()
                        .refusal(
                                Text.of(
                                        "{0} applies to a single reach, and not with {1}",
                                        "{0} ne vaut que pour un seul tronçon, et non avec {1}"),
                                rival,
                                Options.REACHES);
            }
        }
        ReachTable table = new ReachTable(planner, inner.question());
        LineSolver solver = new LineSolver(planner, false);
        return (numbers, remarks) -> solver.solve(table.in(numbers, remarks), numbers, remarks);
    }
}
