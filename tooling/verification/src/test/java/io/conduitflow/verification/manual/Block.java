package io.conduitflow.verification.manual;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A fenced block of a Markdown page: the line of its fence, the words after the fence, and its text. */
record Block(int line, List<String> info, List<String> lines) {
    private static final String FENCE = "```";

    static List<Block> parse(String page) {
        List<String> lines = page.lines().toList();
        List<Block> blocks = new ArrayList<>();
        int open = -1;
        for (int i = 0; i < lines.size(); i++) {
            if (!lines.get(i).strip().startsWith(FENCE)) {
                continue;
            }
            if (open < 0) {
                open = i;
            } else {
                blocks.add(of(open + 1, lines.get(open), lines.subList(open + 1, i)));
                open = -1;
            }
        }
        assertTrue(open < 0, "The fence on line " + (open + 1) + " is never closed");
        return blocks;
    }

    private static Block of(int line, String fence, List<String> body) {
        int indent = fence.indexOf(FENCE);
        return new Block(
                line,
                List.of(fence.substring(indent + FENCE.length()).strip().split(" +")),
                body.stream()
                        .map(text -> text.substring(Math.min(indent, text.length())))
                        .toList());
    }

    boolean has(String word) {
        return info.contains(word);
    }

    Optional<String> attribute(String name) {
        return info.stream()
                .filter(word -> word.startsWith(name + "="))
                .map(word -> word.substring(name.length() + 1))
                .findFirst();
    }

    String text() {
        return String.join("\n", lines) + "\n";
    }
}
