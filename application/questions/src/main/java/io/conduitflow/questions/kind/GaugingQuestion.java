package io.conduitflow.questions.kind;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Calculation;
import io.conduitflow.questions.plan.Input;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.plan.Stage;
import io.conduitflow.questions.read.FluidReader;
import io.conduitflow.questions.result.Draft;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.stage.Stages;
import io.conduitflow.report.Note;
import io.conduitflow.report.Property;
import io.conduitflow.solvers.Gauging;
import java.util.List;

/** Finds a wide channel's roughness from the velocities at two depths. */
final class GaugingQuestion extends Question {
    GaugingQuestion() {
        super(
                "gauging",
                Text.of("gauging", "jaugeage"),
                Text.of(
                        "a wide channel’s roughness, from the velocities at two depths",
                        "la rugosité d’un canal large, d’après les vitesses à deux profondeurs"),
                join(
                        FluidReader.OPTIONS,
                        Stages.USUAL,
                        List.of(Options.DEPTH, Options.UPPER_VELOCITY, Options.LOWER_VELOCITY)),
                "gauging --depth 1.2m --upper-velocity 1.1m/s --lower-velocity 0.85m/s");
    }

    @Override
    protected List<Stage> stages() {
        return Stages.ALL;
    }

    @Override
    protected List<Field> fields(Scope scope) {
        return join(
                Fields.of(Property.DEPTH, Property.VELOCITY, Property.MANNING_N, Property.STRICKLER_K),
                List.of(Fields.ROUGHNESS));
    }

    @Override
    protected Calculation plan(Planner planner) {
        Input depth = planner.number(Options.DEPTH);
        Input upper = planner.number(Options.UPPER_VELOCITY);
        Input lower = planner.number(Options.LOWER_VELOCITY);
        FluidReader reader = FluidReader.of(planner);
        return (numbers, remarks) -> {
            Fluid fluid = reader.in(numbers, remarks);
            Gauging gauging = Gauging.of(depth.in(numbers), upper.in(numbers), lower.in(numbers), fluid);
            remarks.warn(gauging.warnings());
            Result result = Result.empty()
                    .with(Fields.of(Property.DEPTH), depth.in(numbers))
                    .with(Fields.of(Property.VELOCITY), gauging.velocity())
                    .with(Fields.of(Property.MANNING_N), gauging.manningN())
                    .with(Fields.of(Property.STRICKLER_K), 1 / gauging.manningN())
                    .with(Fields.ROUGHNESS, gauging.roughness());
            return Draft.of(
                    List.of(result),
                    () -> reader.describe(
                            Note.ofGauging(depth.in(numbers), upper.in(numbers), lower.in(numbers), fluid), numbers));
        };
    }

    @Override
    public List<Field> answering(Result result) {
        return List.of(Fields.of(Property.MANNING_N), Fields.ROUGHNESS);
    }
}
