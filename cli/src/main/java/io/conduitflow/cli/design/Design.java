package io.conduitflow.cli.design;

import io.conduitflow.cli.input.Inputs;
import io.conduitflow.cli.input.Option;
import io.conduitflow.cli.input.Question;
import io.conduitflow.cli.question.Questions;
import io.conduitflow.cli.result.Answer;
import io.conduitflow.cli.result.Field;
import java.util.List;
import java.util.function.Predicate;

/** Applies the design options around a question. */
public final class Design {
    private Design() {}

    /** Answers a question with every design option that the inputs hold. */
    public static Answer answer(Question question, Inputs inputs) {
        return Questions.answer(question, inputs);
    }

    /** Returns the columns that the design options can add to a table whose results have some others. */
    public static List<Field> columns(Question question, Predicate<Option> present, List<Field> others) {
        return List.of();
    }
}
