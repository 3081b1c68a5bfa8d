package io.conduitflow.questions.stage;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.request.Signature;
import java.util.ArrayList;
import java.util.List;

/**
 * One {@code NAME=VALUE} of {@code --sweep} or {@code --uncertainty}.
 *
 * @param option the numeric option that it names
 * @param value the text after the sign
 */
record Assignment(Option option, String value) {
    /** Reads one, or refuses with an example of the owner's form. */
    static Assignment parse(Option owner, String text, Question question, Signature given) {
        int sign = text.indexOf('=');
        if (sign < 0) {
            throw malformed(owner, text, given);
        }
        String typed = text.substring(0, sign).strip();
        Option option =
                given.vocabulary().find(Spelling.canonical(typed.startsWith("--") ? typed.substring(2) : typed));
        if (option != null && Plains.isPlain(option) && question.takes(option)) {
            return new Assignment(
                    Plains.asNumber(option, owner, given),
                    text.substring(sign + 1).strip());
        }
        if (option != null && isNumberOf(question, option)) {
            return new Assignment(option, text.substring(sign + 1).strip());
        }
        if (option != null && option.kind() == Option.Kind.NUMBER) {
            throw owner.refusal(Text.of(
                            "{0}: {1} is not an input of the command {2}",
                            "{0} : {1} n’est pas une donnée de la commande {2}")
                    .with(given.name(owner), option.name(), question.id()));
        }
        List<String> names = new ArrayList<>();
        for (Option each : given.vocabulary().options()) {
            if (isNumberOf(question, each)) {
                names.add(given.vocabulary().spelling(each));
            }
        }
        String start = given.name(owner);
        throw Spelling.unknown(
                owner.toString(),
                Text.of(
                        start + ": " + question.id() + " takes no number named {0}",
                        start + " : " + question.id() + " ne prend aucun nombre appelé {0}"),
                typed,
                names);
    }

    private static boolean isNumberOf(Question question, Option option) {
        return option.kind() == Option.Kind.NUMBER && question.takes(option);
    }

    static InvalidInputException malformed(Option owner, String text, Signature given) {
        return owner.refusal(Text.of(
                        "{0} cannot read “{1}”; write it as in {2}",
                        "{0} ne peut pas lire « {1} » ; écrivez par exemple {2}")
                .with(
                        given.name(owner),
                        Excerpt.of(text),
                        owner.equals(Options.SWEEP) ? "flow=100L/s..500L/s:9" : "flow=3%,roughness=0.1mm"));
    }
}
