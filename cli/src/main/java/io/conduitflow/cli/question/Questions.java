package io.conduitflow.cli.question;

import io.conduitflow.cli.input.Inputs;
import io.conduitflow.cli.input.Options;
import io.conduitflow.cli.input.Question;
import io.conduitflow.cli.result.Answer;
import io.conduitflow.cli.result.Fields;
import io.conduitflow.cli.result.Result;
import io.conduitflow.core.Arguments;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.report.Property;
import io.conduitflow.solvers.Capacity;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.FrictionFactor;
import io.conduitflow.solvers.Gauging;
import io.conduitflow.solvers.UniformFlow;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Answers a question from its hydraulic inputs alone. Materials, fittings, catalogues and sweeps build on this. */
public final class Questions {
    private Questions() {}

    /** Returns the answer, or refuses bad input. It marks the inputs that it reads. */
    public static Answer answer(Question question, Inputs inputs) {
        return switch (question) {
            case SECTION -> Geometry.answer(inputs);
            case FRICTION -> friction(inputs);
            case GAUGING -> gauging(inputs);
            case COMPARE -> Heads.withHeadLoss(inputs, Procedures.compare(Problems.of(Unknown.SIZE, inputs), inputs));
            case CAPACITY -> Heads.withHeadLoss(inputs, capacity(inputs));
            default ->
                Heads.withHeadLoss(
                        inputs, solve(Problems.of(Objects.requireNonNull(question.unknown()), inputs), inputs));
        };
    }

    /** Solves a problem by the method that the inputs name, or exactly. */
    public static Answer solve(Problem problem, Inputs inputs) {
        return Procedures.solve(problem, inputs);
    }

    private static Answer capacity(Inputs inputs) {
        Shape shape = Sections.shape(inputs);
        Arguments given = shape.check(Sections.dimensions(inputs, shape, 0));
        Outcome<Capacity> outcome = UniformFlow.of(Walls.friction(inputs), Fluids.fluid(inputs))
                .capacity(shape.section(given), Heads.gradient(inputs));
        if (outcome instanceof Outcome.NoAnswer<Capacity> none) {
            return Answer.none(none.limit());
        }
        Capacity capacity = outcome.orThrow();
        List<FlowState> states =
                List.of(capacity.full(), capacity.greatestFlow(), capacity.greatestVelocity(), capacity.bestSection());
        List<String> labels = List.of("full", "greatest-flow", "greatest-velocity", "best-section");
        List<Result> results = new ArrayList<>();
        Answer answer = Answer.of(results);
        for (int i = 0; i < states.size(); i++) {
            results.add(Result.of(shape, shape.allDimensions(given), states.get(i))
                    .with(Fields.LABEL, labels.get(i))
                    .attach(capacity));
            answer.warn(states.get(i).warnings());
        }
        return answer;
    }

    private static Answer friction(Inputs inputs) {
        double reynolds = inputs.number(Options.REYNOLDS);
        FrictionLaw law = Walls.law(inputs);
        boolean takesRoughness =
                inputs.vocabulary().optionsOf(law).contains(inputs.vocabulary().find(Parameters.ROUGHNESS.name()));
        if (law.requiredParameters() > 0 && !takesRoughness) {
            throw Inputs.refusal(
                    Options.LAW,
                    Text.of(
                                    "{0} {1} takes no roughness, so its friction factor depends on the conduit: ask gradient or flow for it",
                                    "{0} {1} ne prend pas de rugosité, et son coefficient de frottement dépend de la conduite : demandez-le à gradient ou à flow")
                            .with(inputs.name(Options.LAW), law.id()));
        }
        boolean smoothOnly = law.requiredParameters() == 0 && !inputs.has(Options.RELATIVE_ROUGHNESS);
        double relativeRoughness = smoothOnly ? 0 : inputs.number(Options.RELATIVE_ROUGHNESS);
        FrictionFactor factor = FrictionFactor.of(law, reynolds, relativeRoughness);
        Result result = Result.empty()
                .attach(law)
                .with(Fields.LAW, law.id())
                .with(Fields.of(Property.REYNOLDS), reynolds)
                .with(Fields.RELATIVE_ROUGHNESS, relativeRoughness)
                .with(Fields.REGIME, factor.regime().id())
                .with(Fields.of(Property.FRICTION_FACTOR), factor.value());
        return Answer.of(List.of(result)).warn(factor.warnings());
    }

    private static Answer gauging(Inputs inputs) {
        double depth = inputs.number(Options.DEPTH);
        Gauging gauging = Gauging.of(
                depth,
                inputs.number(Options.UPPER_VELOCITY),
                inputs.number(Options.LOWER_VELOCITY),
                Fluids.fluid(inputs));
        Result result = Result.empty()
                .attach(gauging)
                .with(Fields.of(Property.DEPTH), depth)
                .with(Fields.of(Property.VELOCITY), gauging.velocity())
                .with(Fields.of(Property.MANNING_N), gauging.manningN())
                .with(Fields.of(Property.STRICKLER_K), 1 / gauging.manningN())
                .with(Fields.ROUGHNESS, gauging.roughness());
        return Answer.of(List.of(result)).warn(gauging.warnings());
    }
}
