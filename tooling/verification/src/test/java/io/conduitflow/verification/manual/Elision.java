package io.conduitflow.verification.manual;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;

/** Compares text with what a page shows of it, where three dots stand for some lines or for the rest of one. */
final class Elision {
    private static final String DOTS = "...";

    private Elision() {}

    static void assertShows(List<String> shown, String actual, String subject) {
        List<String> expected = tidy(String.join("\n", shown));
        assertTrue(
                matches(expected, tidy(actual)),
                () -> subject + "\n--- the page shows\n" + String.join("\n", expected) + "\n--- but it is\n" + actual);
    }

    private static List<String> tidy(String text) {
        // A terminal shows neither trailing blanks nor a byte order mark.
        return text.replace("\uFEFF", "")
                .stripTrailing()
                .lines()
                .map(String::stripTrailing)
                .toList();
    }

    private static boolean matches(List<String> shown, List<String> actual) {
        if (shown.isEmpty()) {
            return actual.isEmpty();
        }
        String first = shown.get(0);
        if (first.strip().equals(DOTS)) {
            return IntStream.rangeClosed(0, actual.size()).anyMatch(n -> matches(after(1, shown), after(n, actual)));
        }
        return !actual.isEmpty() && matchesLine(first, actual.get(0)) && matches(after(1, shown), after(1, actual));
    }

    private static boolean matchesLine(String shown, String actual) {
        return shown.endsWith(DOTS)
                ? actual.startsWith(
                        shown.substring(0, shown.length() - DOTS.length()).stripTrailing())
                : actual.equals(shown);
    }

    private static List<String> after(int count, List<String> lines) {
        return lines.subList(count, lines.size());
    }
}
