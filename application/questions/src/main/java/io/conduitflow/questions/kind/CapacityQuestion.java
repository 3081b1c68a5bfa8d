package io.conduitflow.questions.kind;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Fluid;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.picture.CurvesPicture;
import io.conduitflow.questions.picture.SectionPicture;
import io.conduitflow.questions.plan.Calculation;
import io.conduitflow.questions.plan.Picture;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.plan.Stage;
import io.conduitflow.questions.read.FluidReader;
import io.conduitflow.questions.read.FrictionReader;
import io.conduitflow.questions.read.HeadReader;
import io.conduitflow.questions.read.SectionReader;
import io.conduitflow.questions.result.Draft;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.result.Term;
import io.conduitflow.questions.stage.Stages;
import io.conduitflow.report.Note;
import io.conduitflow.report.Property;
import io.conduitflow.report.text.Labels;
import io.conduitflow.solvers.Capacity;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.UniformFlow;
import java.util.ArrayList;
import java.util.List;

/** Finds the four notable states of a closed conduit. */
final class CapacityQuestion extends Question {
    private static final List<Term> STATES = List.of(
            new Term("full", Labels.FULL),
            new Term("greatest-flow", Labels.GREATEST_FLOW),
            new Term("greatest-velocity", Labels.GREATEST_VELOCITY),
            new Term("best-section", Labels.BEST_SECTION));

    CapacityQuestion() {
        super(
                "capacity",
                Text.of("capacity", "capacité"),
                Text.of(
                        "a conduit when full, carrying most, fastest and at its best section",
                        "les débits en charge, maximal, à vitesse maximale et à section optimale"),
                join(ProblemQuestion.CONDUIT, HeadReader.OPTIONS, Stages.USUAL, List.of(Options.MATERIAL)),
                "capacity circular --diameter 1m --gradient 0.9% --manning-n 0.013");
    }

    @Override
    protected List<Stage> stages() {
        return Stages.ALL;
    }

    @Override
    protected List<Field> fields(Scope scope) {
        return join(List.of(Fields.LABEL), SectionReader.fields(scope), FrictionReader.fields(scope, false));
    }

    @Override
    protected Calculation plan(Planner planner) {
        SectionReader section = SectionReader.whole(planner);
        FrictionReader friction = FrictionReader.whole(planner);
        FluidReader fluid = FluidReader.of(planner);
        HeadReader head = new HeadReader(planner, null);
        return (numbers, remarks) -> {
            Shape shape = section.shape(numbers);
            Arguments given = shape.check(section.dimensions(numbers, remarks));
            Fluid carried = fluid.in(numbers, remarks);
            Outcome<Capacity> outcome = UniformFlow.of(friction.in(numbers), carried)
                    .capacity(shape.section(given), head.gradient(numbers, carried));
            if (outcome instanceof Outcome.NoAnswer<Capacity> none) {
                return Draft.none(none.limit());
            }
            Capacity capacity = outcome.orThrow();
            List<Result> results = new ArrayList<>();
            for (FlowState state : List.of(
                    capacity.full(), capacity.greatestFlow(), capacity.greatestVelocity(), capacity.bestSection())) {
                results.add(Result.of(shape, shape.allDimensions(given), state)
                        .with(Fields.LABEL, STATES.get(results.size())));
                remarks.warn(state.warnings());
            }
            return Draft.of(results, () -> fluid.describe(Note.ofCapacity(shape, given.asMap(), capacity), numbers));
        };
    }

    @Override
    public List<Field> answering(Result result) {
        return List.of(Fields.of(Property.FLOW));
    }

    @Override
    public List<Field> beside() {
        return join(Fields.of(Property.VELOCITY, Property.DEPTH, Property.FILL), super.beside());
    }

    @Override
    public List<Picture> pictures() {
        return List.of(new SectionPicture(), new CurvesPicture());
    }
}
