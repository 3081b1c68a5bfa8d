package io.conduitflow.questions.request;

import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.Topic;
import io.conduitflow.questions.option.Vocabulary;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Reads a request from texts that are keyed as columns are. */
public final class NamedTexts {
    private NamedTexts() {}

    /** Reads the texts in their order, and refuses a key that the command does not take. */
    public static Request read(
            String command, Predicate<Option> takes, Map<String, String> texts, Vocabulary installed, Naming naming) {
        Vocabulary chosen = installed.choosing(texts.get(Options.SHAPE.name()), texts.get(Options.LAW.name()));
        Request request = Request.empty(chosen, naming);
        for (Map.Entry<String, String> text : texts.entrySet()) {
            String name = Spelling.canonical(text.getKey());
            Option option = chosen.find(name);
            if (naming == Naming.OPTIONS && option == null) {
                throw StrayOptions.unknown(name, chosen, command, takes);
            }
            // The command line would take an option about output or plugins, so its words would mislead.
            if (naming == Naming.OPTIONS
                    && option != null
                    && !takes.test(option)
                    && !List.of(Topic.OUTPUT, Topic.PLUGINS).contains(option.topic())) {
                throw StrayOptions.foreign(option, name, command);
            }
            if (option == null || !takes.test(option)) {
                List<String> taken = chosen.options().stream()
                        .filter(takes)
                        .map(each -> Spelling.key(chosen.spelling(each)))
                        .toList();
                Text unknown =
                        Text.of(command + " takes nothing named {0}", command + " ne prend aucune donnée appelée {0}");
                throw Spelling.unknown(text.getKey(), unknown, text.getKey(), taken);
            }
            request = request.with(option, naming.of(name), text.getValue());
        }
        return request;
    }
}
