package io.conduitflow.questions.kind;

import io.conduitflow.core.Outcome;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Calculation;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.read.EndsReader;
import io.conduitflow.questions.read.ProblemReader;
import io.conduitflow.questions.result.Draft;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.Property;
import io.conduitflow.solvers.Comparison;
import io.conduitflow.solvers.Methods;
import java.util.List;

/** Sizes a conduit by every method that applies. */
final class CompareQuestion extends ProblemQuestion {
    CompareQuestion() {
        super(
                "compare",
                Text.of("methods compared", "méthodes comparées"),
                Unknown.SIZE,
                Text.of(
                        "the size by every method that applies, with deviations",
                        "la dimension par chaque méthode applicable, avec les écarts"),
                join(SizeQuestion.SIZING, EndsReader.PRESSURES, List.of(Options.EXPLAIN)),
                "compare circular --flow 400L/s --gradient 0.9% --roughness 0.75mm");
    }

    @Override
    protected List<Field> fields(Scope scope) {
        return join(
                List.of(Fields.METHOD.at(Field.Place.SERIES), Fields.DEVIATION),
                SizeQuestion.withScale(super.fields(scope), scope));
    }

    @Override
    protected Calculation plan(Planner planner) {
        ProblemReader reader = new ProblemReader(planner, this, Unknown.SIZE);
        Methods methods = Methods.of(planner.vocabulary().plugins());
        return (numbers, remarks) -> {
            Outcome<Comparison> outcome = methods.compare(reader.in(numbers, remarks));
            if (outcome instanceof Outcome.NoAnswer<Comparison> none) {
                return Draft.none(none.limit());
            }
            Draft draft = draft(outcome.orThrow().solutions(), reader, numbers, remarks);
            List<Result> results = draft.results().stream()
                    .map(result -> Methods.EXACT.id().equals(result.word(Fields.METHOD))
                            ? result.with(Fields.DEVIATION, 0)
                            : result)
                    .toList();
            return draft.amended(
                            results,
                            note -> reader.describeHead(
                                    note, numbers, results.get(0).requireState().fluid()))
                    .omitting(outcome.orThrow().omitted());
        };
    }

    @Override
    public List<Field> answering(Result result) {
        return SizeQuestion.found(result);
    }

    @Override
    public List<Field> beside() {
        return join(List.of(Fields.DEVIATION), Fields.of(Property.VELOCITY, Property.FRICTION_FACTOR));
    }

    @Override
    public boolean suitsTables() {
        return false;
    }
}
