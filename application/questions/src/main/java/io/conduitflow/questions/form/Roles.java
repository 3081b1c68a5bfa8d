package io.conduitflow.questions.form;

import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.Topic;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.read.FillingReader;
import io.conduitflow.questions.read.SectionReader;
import java.util.List;

/** The part that each option plays in a form. A new option is a rare, plain field unless it is named here. */
public final class Roles {
    /** The ways to give the water's level, of which a form offers one at a time. */
    public static final List<Option> LEVELS = FillingReader.OPTIONS;

    private static final List<Option> USUAL = Question.join(
            LEVELS,
            List.of(
                    Options.POINTS,
                    Options.CLOSED,
                    Options.BANKS,
                    Options.LEFT_PLAIN,
                    Options.RIGHT_PLAIN,
                    Options.FLOW,
                    Options.GRADIENT,
                    Options.LAW,
                    Options.MATERIAL,
                    Options.FOR,
                    Options.CATALOGUE,
                    Options.UPSTREAM_DEPTH));

    /** What {@link Options#FOR} chooses among. */
    public enum Sought {
        DIMENSION,
        WALL,
        NOTHING
    }

    private Roles() {}

    public static Sought sought(Question question) {
        if (!question.takes(Options.FOR)) {
            return Sought.NOTHING;
        }
        return question.takes(Options.KEEP_PROPORTIONS) ? Sought.DIMENSION : Sought.WALL;
    }

    /** Tells whether a form folds an option away: few need it, and the question's own example does without. */
    public static boolean isRare(Option option, Question question) {
        return !USUAL.contains(option)
                && !option.isOperand()
                && !WorkedExample.of(question).containsKey(option.name());
    }

    /** Tells whether an option's text may be a pasted table. */
    public static boolean takesTable(Option option) {
        // A form offers the installed catalogues as a list.
        return option.namesTable() && !option.equals(Options.CATALOGUE);
    }

    public static Text caption(Option option) {
        // The gradient's field also takes the slope of a bed.
        return option.equals(Options.GRADIENT) ? Text.of("gradient or slope", "gradient ou pente") : option.caption();
    }

    /** Tells whether only a surveyed section has a use for an option. */
    public static boolean needsSurvey(Option option) {
        if (LEVELS.contains(option)) {
            return !option.equals(Options.DEPTH) && !option.equals(Options.FILL);
        }
        return option.topic() == Topic.SECTION
                && SectionReader.OPTIONS.contains(option)
                && !option.equals(Options.SHAPE);
    }
}
