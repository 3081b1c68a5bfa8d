package io.conduitflow.questions.option;

import io.conduitflow.core.spelling.Folding;
import io.conduitflow.core.spelling.NamePattern;
import io.conduitflow.design.standard.MaterialNames;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the trade calls the shapes, as {@code trade-words.txt} lists it. */
public final class TradeWords {
    private static final Map<String, String> IDS = read();

    private TradeWords() {}

    /** Returns the id that a word stands for as the value of an option; the word itself if it is not listed. */
    public static String id(Option option, String word) {
        return IDS.getOrDefault(option.name() + " " + Folding.fold(word), word);
    }

    /** Returns the id of the material that stands in for a wall with no figures of its own; null if none does. */
    public static @Nullable String standIn(String word) {
        return MaterialNames.standIn(word);
    }

    private static Map<String, String> read() {
        Map<String, String> ids = new HashMap<>();
        for (NameLine line : NameLine.read("trade-words.txt")) {
            for (String pattern : line.names()) {
                for (String name : NamePattern.expand(pattern)) {
                    ids.put(line.kind() + " " + name, line.subject());
                }
            }
        }
        return ids;
    }
}
