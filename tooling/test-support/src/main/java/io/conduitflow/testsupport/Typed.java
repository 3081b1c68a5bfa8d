package io.conduitflow.testsupport;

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
        List<String> words = new ArrayList<>(allWords());
        for (String option : ABOUT_OUTPUT) {
            int at = words.indexOf(option);
            if (at >= 0) {
                words.subList(at, at + 2).clear();
            }
        }
        return words;
    }

    /** Returns the words before the first option. */
    public List<String> operands() {
        return allWords().stream().takeWhile(word -> !word.startsWith("--")).toList();
    }

    /** Returns the text of every option by its key. A flag's is {@code yes}, and a repeated one has several lines. */
    public Map<String, String> options() {
        Map<String, String> options = new LinkedHashMap<>();
        List<String> words = allWords();
        int at = operands().size();
        while (at < words.size()) {
            String key = words.get(at++).substring(2).replace('-', '_');
            int first = at;
            while (at < words.size() && !words.get(at).startsWith("--")) {
                at++;
            }
            options.merge(
                    key,
                    at == first ? "yes" : String.join(" ", words.subList(first, at)),
                    (one, two) -> one + "\n" + two);
        }
        return options;
    }

    /** Returns what the API takes for the same question. */
    public Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        List<String> operands = operands();
        for (int at = 1; at < operands.size(); at++) {
            texts.put(at == 1 ? "shape" : "readings", operands.get(at));
        }
        texts.putAll(options());
        texts.keySet().removeIf(key -> ABOUT_OUTPUT.contains("--" + key));
        return texts;
    }

    private List<String> allWords() {
        return WORD.matcher(line)
                .results()
                .takeWhile(word -> !word.group().matches("[|#]|&&|2?>.*"))
                .map(word -> word.group(3) == null
                        ? word.group().substring(1, word.group().length() - 1)
                        : word.group())
                .toList();
    }
}
