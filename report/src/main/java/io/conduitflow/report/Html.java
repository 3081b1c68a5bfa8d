package io.conduitflow.report;

import io.conduitflow.report.svg.Markup;
import java.util.ArrayDeque;
import java.util.Deque;

/** Builds HTML. Tags and classes come from this module's code; every other string is escaped on its way in. */
final class Html {
    private static final String NO_BREAK = "&NoBreak;";

    private final StringBuilder out = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();

    /** Opens an element, given as its tag and any attributes. */
    Html open(String tag) {
        open.push(tag.contains(" ") ? tag.substring(0, tag.indexOf(' ')) : tag);
        out.append('<').append(tag).append('>');
        return this;
    }

    Html close() {
        String tag = open.pop();
        out.append("</").append(tag).append(tag.equals("td") || tag.equals("th") || tag.equals("b") ? ">" : ">\n");
        return this;
    }

    /** Adds an element that holds text as it is. */
    Html verbatim(String tag, String text) {
        open(tag).out.append(Markup.escape(text));
        return close();
    }

    /** Adds an element that holds text, with its powers raised. */
    Html element(String tag, String text) {
        return open(tag).text(text).close();
    }

    /** Adds text, and raises each power that is written {@code ^0.5} or {@code ^(1/6)}. */
    Html text(String text) {
        int at = 0;
        for (int caret = text.indexOf('^'); caret >= 0; caret = text.indexOf('^', Math.max(at, caret + 1))) {
            int end = endOfPower(text, caret + 1);
            if (end > caret + 1) {
                int bracket = text.charAt(caret + 1) == '(' ? 1 : 0;
                out.append(plain(text.substring(at, caret))).append(NO_BREAK + "<sup>");
                out.append(plain(text.substring(caret + 1 + bracket, end - bracket)))
                        .append("</sup>");
                at = end;
            }
        }
        out.append(plain(text.substring(at)));
        return this;
    }

    private static String plain(String text) {
        return Markup.escape(
                text.replace(" :", "\u00a0:").replace(" ;", "\u00a0;").replace(" %", "\u00a0%"));
    }

    private static int endOfPower(String text, int start) {
        if (text.startsWith("(", start)) {
            int depth = 0;
            for (int i = start; i < text.length(); i++) {
                depth += text.charAt(i) == '(' ? 1 : 0;
                depth -= text.charAt(i) == ')' ? 1 : 0;
                if (depth == 0) {
                    return i + 1;
                }
            }
            return start;
        }
        int end = text.startsWith("−", start) || text.startsWith("-", start) ? start + 1 : start;
        while (end < text.length() && (Character.isLetterOrDigit(text.charAt(end)) || isDecimalMark(text, end))) {
            end++;
        }
        return end;
    }

    private static boolean isDecimalMark(String text, int at) {
        return ".,".indexOf(text.charAt(at)) >= 0 && at + 1 < text.length() && Character.isDigit(text.charAt(at + 1));
    }

    /** Adds markup that this module wrote. */
    Html markup(String markup) {
        out.append(markup);
        return this;
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
