package io.conduitflow.questions.request;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.units.notation.ParsedQuantity;
import java.util.Locale;
import java.util.Set;

/** The values given for one question. A plan is made from the signature, and runs on the numbers. */
public record Request(Signature signature, Numbers numbers) {
    private static final Set<String> YES = Set.of("true", "yes", "y", "x", "1", "vrai", "oui", "wahr", "ja");
    private static final Set<String> NO = Set.of("false", "no", "n", "0", "faux", "non", "falsch", "nein");

    public static Request empty(Vocabulary vocabulary, Naming naming) {
        int count = vocabulary.options().size();
        return new Request(Signature.empty(vocabulary, naming), new Numbers(count));
    }

    public Vocabulary vocabulary() {
        return signature.vocabulary();
    }

    /** Returns this request with an option read from its text: a quantity, a word, or yes or no for a flag. */
    public Request with(Option option, String text) {
        return with(option, signature.name(option), text);
    }

    /** Does the same for an option that was typed under another name, which a refusal then quotes. */
    public Request with(Option option, String name, String text) {
        if (Options.TABLE_SETTINGS.contains(option) && !text.isBlank()) {
            return withSetting(option, name, text);
        }
        if (signature.has(option)) {
            throw givenTwice(option);
        }
        if (text.isBlank()) {
            throw option.refusal(Text.of("{0} needs a value: {1}", "{0} attend une valeur : {1}")
                    .with(name, option.help()));
        }
        String depthWord = Options.depthWord(option, text);
        if (depthWord != null) {
            return new Request(signature.with(option, Origin.GIVEN, depthWord), numbers.with(option, Double.NaN));
        }
        return switch (option.kind()) {
            case NUMBER -> {
                ParsedQuantity parsed = ParsedQuantity.of(name, text, option.quantity());
                yield new Request(
                        signature.with(option, Origin.GIVEN, null),
                        numbers.copy()
                                .set(option, parsed.value(), parsed.hasUnit(), parsed.rounding())
                                .countUnit(option, parsed.isCustomary()));
            }
            case WORD -> new Request(signature.with(option, Origin.GIVEN, choice(option, name, text)), numbers);
            case FLAG ->
                isYes(option, name, text) ? new Request(signature.with(option, Origin.GIVEN, null), numbers) : this;
        };
    }

    /** A setting may be given once for each table, and a table may have any number of renamings. */
    private Request withSetting(Option option, String name, String text) {
        TableSetting added = TableSetting.parse(text, vocabulary());
        String before = signature.word(option);
        if (!option.equals(Options.READ_AS) && added.overlaps(TableSetting.parse(before, vocabulary()))) {
            throw givenTwice(option);
        }
        String word = added.byTable().isEmpty() ? choice(option, name, text) : text;
        return new Request(signature.with(option, Origin.GIVEN, TableSetting.joined(before, word)), numbers);
    }

    private InvalidInputException givenTwice(Option option) {
        return signature.refusal(Text.of("{0} is given twice", "{0} est donné deux fois"), option);
    }

    /** Returns this request with a number that the user did not give. */
    public Request deriving(Option option, double value) {
        return new Request(signature.deriving(option), numbers.with(option, value));
    }

    private static String choice(Option option, String name, String text) {
        if (option.choices().isEmpty()) {
            return text;
        }
        String choice = Spelling.canonical(text);
        if (!option.choices().contains(choice)) {
            throw Spelling.unknown(
                    option.toString(),
                    Text.of(name + " cannot be {0}", name + " ne peut pas valoir {0}"),
                    text,
                    option.choices());
        }
        return choice;
    }

    static boolean isYesOrNo(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        return YES.contains(word) || NO.contains(word);
    }

    static boolean isYes(Option flag, String name, String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (!isYesOrNo(word)) {
            throw flag.refusal(Text.of("{0} must be yes or no, not “{1}”", "{0} doit valoir oui ou non, et non « {1} »")
                    .with(name, Excerpt.of(text)));
        }
        return YES.contains(word);
    }
}
