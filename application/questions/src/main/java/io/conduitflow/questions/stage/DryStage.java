package io.conduitflow.questions.stage;

import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.plan.Calculation;
import io.conduitflow.questions.plan.Chain;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.plan.Stage;
import io.conduitflow.questions.read.FillingReader;
import io.conduitflow.questions.read.SectionReader;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Origin;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.result.Draft;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.report.Property;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Answers for a table's row that carries no water. A network has such pipes, where a single question has a mistake. */
final class DryStage implements Stage {
    @Override
    public boolean isAskedFor(Scope scope, Question question) {
        return scope.given().isRow() && witness(scope.given()) != null;
    }

    /** Returns the option whose zero shows a dry row: its flow, or the level that an earlier run found in it. */
    private static @Nullable Option witness(Signature given) {
        for (Option level : FillingReader.OPTIONS) {
            // A level of zero is an ordinary one on a survey's datum.
            if (!level.equals(Options.WATER_LEVEL)
                    && given.origin(level) == Origin.DEFAULT
                    && !given.has(Options.FLOW)) {
                return level;
            }
        }
        return given.has(Options.FLOW) ? Options.FLOW : null;
    }

    @Override
    public Calculation plan(Planner planner, Chain inner) {
        Calculation wet = inner.plan(planner);
        Option witness = witness(planner.given());
        if (witness == null || !planner.uses(witness)) {
            return wet;
        }
        return new Calculation() {
            @Override
            public Draft run(Numbers numbers, Remarks remarks) {
                return numbers.get(witness) == 0 ? dry(planner, inner, numbers, remarks) : wet.run(numbers, remarks);
            }
        };
    }

    private static Draft dry(Planner planner, Chain inner, Numbers numbers, Remarks remarks) {
        Question question = inner.question();
        if (!question.takes(Options.LAW)) {
            // The geometry at a given level needs no flow.
            Planner still = planner.apart(planner.given().without(Options.FLOW));
            if (hasWater(still.given(), numbers)) {
                return inner.plan(still).run(numbers, remarks);
            }
        }
        Scope scope = Scope.of(planner.given());
        List<Field> fields = inner.fields(scope);
        boolean findsSize = false;
        boolean findsWall = false;
        for (Option option : planner.vocabulary().options()) {
            findsSize |= option.owner() == Option.Owner.SHAPE && question.mayFind(option, scope);
            findsWall |= option.owner() == Option.Owner.LAW && question.mayFind(option, scope);
        }
        Result result = Result.empty();
        List<Field> zeros = Fields.of(Property.FLOW, Property.VELOCITY);
        if (findsSize || findsWall) {
            remarks.warn(
                    QuestionCodes.NO_FLOW,
                    Text.of(
                            "the flow is zero, so nothing can be found from it",
                            "le débit est nul : rien ne peut en être déduit"));
        } else {
            SectionReader section = SectionReader.whole(planner.apart(planner.given()));
            Shape shape = section.shape(numbers);
            result =
                    Result.of(shape, shape.allDimensions(shape.check(section.dimensions(numbers, remarks))), List.of());
            zeros = Question.join(zeros, List.of(Fields.of(Property.SHEAR_STRESS)), vanishing(question));
        }
        for (Field zero : zeros) {
            result = fields.contains(zero) ? result.with(zero, 0) : result;
        }
        return Draft.of(List.of(result), null);
    }

    private static boolean hasWater(Signature given, Numbers numbers) {
        return FillingReader.OPTIONS.stream().anyMatch(level -> given.has(level) && numbers.get(level) != 0);
    }

    /** With no flow, a pipe whose gradient is sought loses no head, and any other holds no water. */
    private static List<Field> vanishing(Question question) {
        return question.takes(Options.LAW) && !question.takes(Options.GRADIENT)
                ? List.of(Fields.of(Property.GRADIENT), Fields.HEAD_LOSS)
                : Fields.of(Property.DEPTH, Property.FILL, Property.AREA, Property.WETTED_PERIMETER);
    }
}
