package io.conduitflow.questions.stage;

import io.conduitflow.core.geometry.Shape;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Calculation;
import io.conduitflow.questions.plan.Chain;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.plan.Stage;
import io.conduitflow.questions.read.SectionReader;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Answers a question at each point of a range. */
final class SweepStage implements Stage {
    @Override
    public boolean isAskedFor(Scope scope, Question question) {
        return scope.asks(question, List.of(Options.SWEEP));
    }

    @Override
    public List<Field> fields(Scope scope, Chain inner) {
        String text = Objects.requireNonNull(scope.fixed(Options.SWEEP));
        Option option = Assignment.parse(Options.SWEEP, text, inner.question(), scope.given())
                .option();
        Field swept = Fields.of(option).at(Field.Place.SERIES);
        List<Field> fields =
                new ArrayList<>(inner.fields(new Scope(scope.given().deriving(option), scope.columns())));
        fields.replaceAll(field -> field.equals(swept) ? swept : field);
        fields.addAll(List.of(swept, RatingTable.NO_ANSWER));
        return fields;
    }

    @Override
    public Calculation plan(Planner planner, Chain inner) {
        Signature given = planner.given();
        boolean explains = given.has(Options.EXPLAIN);
        String text = planner.word(Options.SWEEP);
        Assignment assignment = Assignment.parse(Options.SWEEP, text, inner.question(), given);
        Option option = assignment.option();
        if (given.has(option)) {
            throw given.contradiction(Options.SWEEP, option);
        }
        List<Double> points = SweepRange.parse(assignment, text, given).values();
        Planner atOnePoint = planner.seeing(given.deriving(option));
        Calculation calculation = inner.plan(atOnePoint);
        atOnePoint.requireAllUsed();
        Shape shape = option.owner() == Option.Owner.SHAPE ? SectionReader.shape(planner) : null;
        return (numbers, remarks) ->
                new RatingTable(option, shape, explains).fill(points, calculation, numbers, remarks);
    }
}
