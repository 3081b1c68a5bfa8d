package io.conduitflow.questions.stage;

import io.conduitflow.design.Pipeline;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Calculation;
import io.conduitflow.questions.plan.Chain;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.plan.Stage;
import io.conduitflow.questions.read.EndsReader;
import io.conduitflow.questions.read.FlowReader;
import io.conduitflow.questions.read.HeadReader;
import io.conduitflow.questions.read.PipelineReader;
import io.conduitflow.questions.result.Draft;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.text.Labels;
import io.conduitflow.solvers.FlowState;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** States the head lost over a length, and its parts where there are fittings. */
final class LossStage implements Stage {
    private static final Field FRICTION_LOSS = Field.loss("friction-loss", Labels.FRICTION_LOSS);
    private static final Field MINOR_HEAD_LOSS = Field.loss("minor-head-loss", Labels.MINOR_HEAD_LOSS);

    @Override
    public boolean isAskedFor(Scope scope, Question question) {
        return scope.asks(question, List.of(Options.LENGTH, Options.MINOR_LOSS));
    }

    @Override
    public List<Field> fields(Scope scope, Chain inner) {
        List<Field> parts = scope.mayHave(Options.MINOR_LOSS) ? List.of(FRICTION_LOSS, MINOR_HEAD_LOSS) : List.of();
        return Question.join(
                inner.fields(scope), scope.mayHave(Options.LENGTH) ? List.of(Fields.HEAD_LOSS) : List.of(), parts);
    }

    @Override
    public Calculation plan(Planner planner, Chain inner) {
        Calculation calculation = inner.plan(planner);
        if (!planner.has(Options.LENGTH)) {
            return calculation;
        }
        PipelineReader pipeline = new PipelineReader(planner, inner.question());
        HeadReader head = inner.question().takes(Options.GRADIENT)
                        && !FlowReader.isByContinuity(planner.given(), inner.question())
                ? head(planner, inner.question())
                : null;
        EndsReader ends = head == null ? null : head.ends();
        boolean needsFull = ends != null && ends.hasPressures();
        // Where the flow is given and so is one pressure, the stage that finds the other has more to go on.
        boolean isCheckedLater = EndsReader.hasAny(planner.given(), EndsReader.PRESSURES)
                && !inner.question().takes(Options.GRADIENT);
        return (numbers, remarks) -> {
            Draft draft = calculation.run(numbers, remarks);
            if (!draft.results().isEmpty() && draft.results().get(0).state() == null) {
                // A row with no wall has no loss.
                return draft;
            }
            Pipeline line = Objects.requireNonNull(pipeline.in(numbers));
            List<Result> results = new ArrayList<>();
            for (Result result : draft.results()) {
                if (needsFull) {
                    remarks.warn(line.warnings(
                            EndsReader.requireFull(result),
                            Objects.requireNonNull(ends).in(numbers)));
                } else if (!isCheckedLater) {
                    remarks.warn(line.warnings(result.requireState()));
                }
                results.add(withLosses(result, line));
            }
            return draft.amended(
                    results,
                    note -> (head == null
                                    ? note
                                    : head.describe(
                                            note,
                                            numbers,
                                            results.get(0).requireState().fluid()))
                            .withPipeline(line));
        };
    }

    private static HeadReader head(Planner planner, Question question) {
        return new HeadReader(planner, question.takes(Options.UPSTREAM_PRESSURE) ? EndsReader.driving(planner) : null);
    }

    static Result withLosses(Result result, Pipeline line) {
        FlowState state = result.requireState();
        Result whole = result.with(Fields.HEAD_LOSS, line.headLoss(state));
        return line.minorLoss() == 0
                ? whole
                : whole.with(FRICTION_LOSS, line.frictionLoss(state)).with(MINOR_HEAD_LOSS, line.minorHeadLoss(state));
    }
}
