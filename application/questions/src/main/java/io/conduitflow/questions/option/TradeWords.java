package io.conduitflow.questions.option;

import io.conduitflow.core.spelling.Folding;
import io.conduitflow.core.spelling.NamePattern;
import java.util.HashMap;
import java.util.Map;

/** What the trade calls the shapes, as {@code trade-words.txt} lists it. */
final class TradeWords {
    private static final Map<String, String> IDS = read();

    private TradeWords() {}

    /** Returns the id of the shape that a word stands for; the word itself if it is not listed. */
    static String shapeId(String word) {
        return IDS.getOrDefault(Folding.fold(word), word);
    }

    private static Map<String, String> read() {
        Map<String, String> ids = new HashMap<>();
        for (NameLine line : NameLine.read("trade-words.txt")) {
            for (String pattern : line.names()) {
                for (String name : NamePattern.expand(pattern)) {
                    ids.put(name, line.subject());
                }
            }
        }
        return ids;
    }
}
