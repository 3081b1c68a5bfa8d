package io.conduitflow.web;

import io.conduitflow.questions.kind.Questions;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Question;
import java.util.List;

/** All that these tests take from the insides of the questions module. */
final class BuiltIns {
    private BuiltIns() {}

    static List<String> questions() {
        return Questions.all().stream().map(Question::id).toList();
    }

    static List<String> examplesOf(String question) {
        return Questions.named(question).examples();
    }

    static List<String> options() {
        return Options.builtIn().stream().map(Option::name).toList();
    }
}
