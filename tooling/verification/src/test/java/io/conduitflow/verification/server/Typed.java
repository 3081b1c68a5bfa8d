package io.conduitflow.verification.server;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A question as it is typed after {@code conduit}, up to any pipe, redirection or comment. */
public record Typed(String line) {
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|'([^']*)'|(\\S+)");
    private static final List<String> ABOUT_OUTPUT =
            List.of("--format", "--output", "--report", "--project", "--results");

    /** Returns the words, less the options that say how and where to write. */
    public List<String> words() {
        List<String> words = new ArrayList<>(WORD.matcher(line)
                .results()
                .takeWhile(word -> !word.group().matches("[|#]|&&|2?>.*"))
                .map(word -> word.group(3) == null
                        ? word.group().substring(1, word.group().length() - 1)
                        : word.group())
                .toList());
        for (String option : ABOUT_OUTPUT) {
            int at = words.indexOf(option);
            if (at >= 0) {
                words.subList(at, at + 2).clear();
            }
        }
        return words;
    }

    /** Returns what the API takes for the same question. */
    public Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        List<String> words = words();
        int at = 1;
        for (; at < words.size() && !words.get(at).startsWith("--"); at++) {
            texts.put(at == 1 ? "shape" : "readings", words.get(at));
        }
        while (at < words.size()) {
            String key = words.get(at++).substring(2).replace('-', '_');
            int first = at;
            while (at < words.size() && !words.get(at).startsWith("--")) {
                at++;
            }
            texts.merge(
                    key,
                    at == first ? "yes" : String.join(" ", words.subList(first, at)),
                    (one, two) -> one + "\n" + two);
        }
        return texts;
    }
}
