package io.conduitflow.questions.stage;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.design.Ends;
import io.conduitflow.design.Pipeline;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.plan.Calculation;
import io.conduitflow.questions.plan.Chain;
import io.conduitflow.questions.plan.Input;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.plan.Stage;
import io.conduitflow.questions.read.EndsReader;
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
import java.util.OptionalDouble;

/** Where the flow is given, the head loss fixes the difference of the end pressures, and so one from the other. */
final class PressureStage implements Stage {
    private static final Field DROP = Field.number("pressure-drop", Quantity.PRESSURE, Labels.PRESSURE_DROP);

    @Override
    public boolean isAskedFor(Scope scope, Question question) {
        return !question.takes(Options.GRADIENT)
                && scope.asks(question, Question.join(EndsReader.LEVELS, EndsReader.PRESSURES));
    }

    @Override
    public List<Field> fields(Scope scope, Chain inner) {
        List<Field> fields = new ArrayList<>(inner.fields(scope));
        fields.add(DROP);
        for (Option pressure : EndsReader.PRESSURES) {
            if (scope.mayHave(opposite(pressure))) {
                fields.add(Fields.of(pressure));
            }
        }
        return fields;
    }

    private static Option opposite(Option pressure) {
        return pressure.equals(Options.UPSTREAM_PRESSURE) ? Options.DOWNSTREAM_PRESSURE : Options.UPSTREAM_PRESSURE;
    }

    @Override
    public Calculation plan(Planner planner, Chain inner) {
        Calculation calculation = inner.plan(planner);
        planner.number(Options.LENGTH);
        PipelineReader pipeline = new PipelineReader(planner, inner.question());
        EndsReader levels = EndsReader.levels(planner);
        Option end = planner.given().either(Options.UPSTREAM_PRESSURE, Options.DOWNSTREAM_PRESSURE);
        Input known = end == null ? null : planner.number(end);
        return (numbers, remarks) -> {
            Draft draft = calculation.run(numbers, remarks);
            if (draft.results().isEmpty()) {
                return draft;
            }
            // A flow has one gradient, so there is one result.
            Result result = draft.results().get(0);
            FlowState state = EndsReader.requireFull(result);
            Pipeline line = Objects.requireNonNull(pipeline.in(numbers));
            double drop = line.pressureDrop(state, levels.fall(numbers));
            OptionalDouble none = OptionalDouble.empty();
            if (known == null) {
                return draft.amended(
                        List.of(result.with(DROP, drop)),
                        note -> note.withPressureDrop(levels.in(numbers), none, none));
            }
            boolean upstream = known.option().equals(Options.UPSTREAM_PRESSURE);
            double given = known.in(numbers);
            double found = upstream ? given - drop : given + drop;
            Field field = Fields.of(opposite(known.option()));
            if (found < 0) {
                Text message = Text.of(
                        "the {0} would be {1}, below the atmosphere's: the conduit may not stay full",
                        "la {0} vaudrait {1}, moins que la pression atmosphérique : la conduite risque de ne pas rester en charge");
                remarks.warn(QuestionCodes.NEGATIVE_PRESSURE, message.with(field.label(), Quantity.PRESSURE.of(found)));
            }
            Ends ends = levels.in(numbers).withPressures(upstream ? given : found, upstream ? found : given);
            remarks.warn(line.warnings(state, ends));
            return draft.amended(
                    List.of(result.with(DROP, drop).with(field, found)),
                    note -> note.withPressureDrop(
                            levels.in(numbers),
                            upstream ? OptionalDouble.of(given) : none,
                            upstream ? none : OptionalDouble.of(given)));
        };
    }
}
