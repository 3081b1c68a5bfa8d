package io.conduitflow.cli.design;

import io.conduitflow.cli.input.Inputs;
import io.conduitflow.cli.input.Option;
import io.conduitflow.cli.input.Options;
import io.conduitflow.cli.input.Question;
import io.conduitflow.cli.result.Answer;
import io.conduitflow.cli.result.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Applies the design options around a question: a sweep of points, each with its wall, its ends, errors and size. */
public final class Design {
    private Design() {}

    /** Answers a question with every design option that the inputs hold. */
    public static Answer answer(Question question, Inputs inputs) {
        return inputs.has(Options.SWEEP)
                ? new RatingTable(question, inputs).answer(point -> atOnePoint(question, point))
                : atOnePoint(question, inputs);
    }

    private static Answer atOnePoint(Question question, Inputs inputs) {
        if (inputs.has(Options.MATERIAL)) {
            Materials.apply(inputs);
        }
        Answer answer = TwoPoints.answer(question, inputs);
        if (inputs.has(Options.UNCERTAINTY)) {
            new Uncertainties(question, inputs).stateOn(answer);
        }
        return question == Question.SIZE && Selections.applies(inputs) ? Selections.addTo(answer, inputs) : answer;
    }

    /** Returns the columns that the design options can add to a table whose results have some others. */
    public static List<Field> columns(Question question, Predicate<Option> present, List<Field> others) {
        List<Field> losses = TwoPoints.columns(question, present);
        List<Field> columns = new ArrayList<>(losses);
        if (present.test(Options.UNCERTAINTY)) {
            columns.addAll(Uncertainties.COLUMNS);
        }
        if (question == Question.SIZE && present.test(Options.CATALOGUE)) {
            columns.addAll(Selections.columns(others, losses));
        }
        return columns;
    }
}
