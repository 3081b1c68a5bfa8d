package io.conduitflow.questions.kind;

import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.picture.MoodyPicture;
import io.conduitflow.questions.plan.Calculation;
import io.conduitflow.questions.plan.Picture;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.plan.Stage;
import io.conduitflow.questions.read.MoodyPointReader;
import io.conduitflow.questions.result.Draft;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.result.Term;
import io.conduitflow.questions.stage.Stages;
import io.conduitflow.report.Note;
import io.conduitflow.report.Property;
import io.conduitflow.solvers.FrictionFactor;
import java.util.List;

/** Gives one point of the Moody chart. */
final class FrictionQuestion extends Question {
    FrictionQuestion() {
        super(
                "friction",
                Text.of("friction factor", "coefficient de frottement"),
                Text.of("Darcy’s friction factor", "le coefficient de frottement de Darcy"),
                join(Stages.USUAL, List.of(Options.REYNOLDS, Options.RELATIVE_ROUGHNESS, Options.LAW)),
                "friction --reynolds 2e5 --relative-roughness 1e-4");
    }

    @Override
    protected List<Stage> stages() {
        return Stages.ALL;
    }

    @Override
    protected List<Field> fields(Scope scope) {
        return join(
                List.of(Fields.LAW, Fields.RELATIVE_ROUGHNESS, Fields.REGIME),
                Fields.of(Property.REYNOLDS, Property.FRICTION_FACTOR));
    }

    @Override
    protected Calculation plan(Planner planner) {
        MoodyPointReader point = MoodyPointReader.of(planner);
        FrictionLaw law = point.law();
        return (numbers, remarks) -> {
            double reynolds = point.reynolds().in(numbers);
            double relativeRoughness = point.relativeRoughness(numbers);
            FrictionFactor factor = FrictionFactor.of(law, reynolds, relativeRoughness);
            remarks.warn(factor.warnings());
            Result result = Result.empty()
                    .with(Fields.LAW, new Term(law.id(), law.title()))
                    .with(Fields.of(Property.REYNOLDS), reynolds)
                    .with(Fields.RELATIVE_ROUGHNESS, relativeRoughness)
                    .with(
                            Fields.REGIME,
                            new Term(factor.regime().id(), factor.regime().label()))
                    .with(Fields.of(Property.FRICTION_FACTOR), factor.value());
            return Draft.of(List.of(result), () -> Note.ofFriction(law, reynolds, relativeRoughness));
        };
    }

    @Override
    public List<Field> answering(Result result) {
        return List.of(Fields.of(Property.FRICTION_FACTOR));
    }

    @Override
    public List<Picture> pictures() {
        return List.of(new MoodyPicture());
    }
}
