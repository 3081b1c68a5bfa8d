package io.conduitflow.questions.kind;

import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.profile.JumpQuestion;
import io.conduitflow.questions.profile.ProfileQuestion;
import java.util.List;

/** Every question, in the order of the help. */
public final class Questions {
    private static final List<Question> ALL = List.of(
            new SizeQuestion(),
            new FlowQuestion(),
            new GradientQuestion(),
            new DepthQuestion(),
            new RoughnessQuestion(),
            new CapacityQuestion(),
            new SectionQuestion(),
            new ProfileQuestion(),
            new JumpQuestion(),
            new FrictionQuestion(),
            new CompareQuestion(),
            new GaugingQuestion(),
            new CalibrateQuestion());

    private Questions() {}

    public static List<Question> all() {
        return ALL;
    }

    /** Returns the question of an id, or refuses with the nearest one. */
    public static Question named(String id) {
        return among(ALL, id, Text.of("no question is named {0}", "aucune question ne s’appelle {0}"));
    }

    /** Returns one of some questions, or refuses with a message whose placeholder is the id. */
    public static Question among(List<Question> questions, String id, Text unknown) {
        for (Question question : questions) {
            if (question.id().equals(Spelling.canonical(id))) {
                return question;
            }
        }
        throw Spelling.unknown(
                "usage", unknown, id, questions.stream().map(Question::id).toList());
    }

    /** Returns those that can be asked of each row of a table. */
    public static List<Question> forTables() {
        return ALL.stream().filter(Question::suitsTables).toList();
    }
}
