package io.conduitflow.questions.text;

/** Lays out terms and their descriptions within the width of a terminal. */
public final class Paragraphs {
    private static final int WIDTH = 100;

    private Paragraphs() {}

    /** Returns a term, with its description from a column on. A long term has its line to itself. */
    public static String hanging(String term, int column, String description) {
        StringBuilder text = new StringBuilder(term);
        int length = term.length();
        if (length > column - 2 && !description.isEmpty() && !term.isEmpty()) {
            text.append('\n');
            length = 0;
        }
        int start = 0;
        while (start < description.length()) {
            int end = lineEnd(description, start, WIDTH - column);
            text.append(" ".repeat(column - length)).append(description, start, end);
            start = end + 1;
            length = 0;
            text.append(start < description.length() ? "\n" : "");
        }
        return text.append('\n').toString();
    }

    /** French puts a space before some marks, and no line may start with one. */
    private static int lineEnd(String text, int start, int room) {
        if (text.length() - start <= room) {
            return text.length();
        }
        int space = text.lastIndexOf(' ', start + room);
        while (space > start && space + 1 < text.length() && ":;%»".indexOf(text.charAt(space + 1)) >= 0) {
            space = text.lastIndexOf(' ', space - 1);
        }
        if (space > start) {
            return space;
        }
        int next = text.indexOf(' ', start + room);
        return next < 0 ? text.length() : next;
    }
}
