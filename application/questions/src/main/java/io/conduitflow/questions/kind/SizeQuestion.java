package io.conduitflow.questions.kind;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Scope;
import io.conduitflow.questions.read.FillingReader;
import io.conduitflow.questions.read.FlowReader;
import io.conduitflow.questions.read.HeadReader;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Result;
import io.conduitflow.questions.stage.Stages;
import java.util.ArrayList;
import java.util.List;

/** Finds a dimension, or the scale of a section whose proportions are kept. */
final class SizeQuestion extends ProblemQuestion {
    static final List<Option> SIZING = join(
            CONDUIT,
            FillingReader.OPTIONS,
            HeadReader.OPTIONS,
            FlowReader.OPTIONS,
            List.of(Options.FOR, Options.KEEP_PROPORTIONS, Options.MATERIAL));

    SizeQuestion() {
        super(
                "size",
                Text.of("size", "dimension"),
                Unknown.SIZE,
                Text.of("the dimension that carries a flow", "la dimension qui fait passer un débit"),
                join(
                        SIZING,
                        FITTINGS,
                        Stages.USUAL,
                        Stages.SELECTION,
                        List.of(Options.METHOD, Options.LAKEHAL_EXPONENT)),
                "size circular --flow 400L/s --gradient 0.9% --roughness 0.75mm",
                "size circular --flow 100L/s --velocity 1.5",
                "size ovoid --flow 960L/s --gradient 1:400 --fill 75% --manning-n 0.013",
                "size rectangular --width 2 --height 1 --keep-proportions --flow 5 --slope 0.2% --roughness 1mm");
    }

    @Override
    protected List<Field> fields(Scope scope) {
        return withScale(super.fields(scope), scope);
    }

    static List<Field> withScale(List<Field> fields, Scope scope) {
        String shape = scope.fixed(Options.SHAPE);
        boolean hasNoDimension = shape != null
                && scope.given().vocabulary().shape(shape).dimensions().isEmpty();
        boolean mayScale = hasNoDimension || scope.mayHave(Options.KEEP_PROPORTIONS) || scope.mayHave(Options.POINTS);
        return mayScale ? join(fields, List.of(Fields.SCALE)) : fields;
    }

    @Override
    public boolean findsArea() {
        return true;
    }

    @Override
    public List<Field> answering(Result result) {
        return found(result);
    }

    /** Returns the sought dimension and those that follow from it. */
    static List<Field> found(Result result) {
        Problem problem = result.problem();
        if (problem == null) {
            return List.of();
        }
        List<Field> fields = new ArrayList<>();
        for (Parameter dimension : problem.shape().dimensions()) {
            if (problem.keepsProportions()
                    ? dimension.quantity() == Quantity.LENGTH
                    : !problem.dimensions().containsKey(dimension.name())) {
                boolean sought = problem.sought().isPresent()
                        && problem.sought().get().name().equals(dimension.name());
                fields.add(sought ? 0 : fields.size(), Fields.dimension(dimension));
            }
        }
        return problem.keepsProportions() ? join(fields, List.of(Fields.SCALE)) : fields;
    }

    @Override
    public boolean mayFind(Option option, Scope scope) {
        return option.owner() == Option.Owner.SHAPE
                || (FillingReader.OPTIONS.contains(option) && scope.mayHave(Options.KEEP_PROPORTIONS));
    }
}
