package io.conduitflow.questions.request;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.Vocabulary;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** The refusals of options that a command does not have, in the words of the command line. */
public final class StrayOptions {
    private StrayOptions() {}

    /** Returns the refusal of a name that no option has, with the nearest one that the command offers. */
    public static InvalidInputException unknown(
            String name, Vocabulary vocabulary, String command, Predicate<Option> offers) {
        List<String> names = new ArrayList<>();
        for (Option option : vocabulary.options()) {
            if (offers.test(option)) {
                names.add(vocabulary.spelling(option));
            }
        }
        if (offers.test(Options.GRADIENT)) {
            names.add(Options.SLOPE);
        }
        boolean oneHyphen = name.startsWith("-");
        String nearest = Spelling.nearest(oneHyphen ? name.substring(1) : name, names);
        String typed = Excerpt.of(oneHyphen ? name : "--" + name);
        Text message = nearest == null
                ? Text.of("unknown option {0}; see conduit {1} --help", "option inconnue {0} ; voir conduit {1} --help")
                        .with(typed, command)
                : Text.of("unknown option {0}; did you mean --{1}?", "option inconnue {0} ; vouliez-vous dire --{1} ?")
                        .with(typed, nearest);
        return new InvalidInputException("usage", message);
    }

    /** Returns the refusal of another command's option. */
    public static InvalidInputException foreign(Option option, String name, String command) {
        return option.refusal(Text.of(
                        "--{0} does not apply to {1}; see conduit {1} --help",
                        "--{0} ne s’applique pas à {1} ; voir conduit {1} --help")
                .with(name, command));
    }
}
