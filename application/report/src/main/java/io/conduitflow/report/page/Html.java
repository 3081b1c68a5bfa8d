package io.conduitflow.report.page;

import io.conduitflow.report.svg.Markup;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Builds HTML. Tags and classes come from this module's code; every other string is escaped on its way in. */
public final class Html {
    private static final String NO_BREAK = "&NoBreak;";

    private static final Pattern POWER_OF_TEN = Pattern.compile("(?<=" + Tokens.TIMES_TEN + ")" + Tokens.RAISED);

    /** An option with its value, or a word that a browser would break at its hyphen or its slash. */
    private static final Pattern UNBROKEN =
            Pattern.compile("--\\S+(?: (?!--)(?:'[^']*')?\\S*)?|(?<!\\S)[^\\s/-]*+[/-]\\S+");

    /** A closing unit, or what stands between the formulas of one line, as in "V = C√(Rh·J), where C = 87/(1 + m/√Rh)". */
    private static final Pattern CONNECTIVE = Pattern.compile(
            "(?:[ \u00a0]?[,;:] | → |(?<=[\\d⁰¹²³⁴-⁹]) (?:m|rad|kg|Pa)\\S*$|(?:^|(?<= )| )(?:where|with|and|or|if|in|for|où|avec|et|ou|si|en|pour) )+");

    /** The index of a symbol such as k_L. */
    private static final Pattern INDEX = Pattern.compile("(?<=(?<![\\w./-])\\p{L})_(\\p{L}{1,2})(?![\\w.])");

    private static final Pattern OPTION = Pattern.compile("--[a-z][a-z-]*");
    private static final Pattern PROSE = Pattern.compile("\\p{IsLatin}{4,}");

    /** The digits that a line of the page holds. */
    private static final double LINE = 94;

    private final StringBuilder out = new StringBuilder();
    private final Deque<String> open = new ArrayDeque<>();
    private int lastBlock;

    /** Opens an element, given as its tag and any attributes. */
    public Html open(String tag) {
        open.push(tag.contains(" ") ? tag.substring(0, tag.indexOf(' ')) : tag);
        out.append('<').append(tag).append('>');
        return this;
    }

    /** Opens an element that {@link #openWithLastBlock} may later take in. */
    public Html openBlock(String tag) {
        lastBlock = out.length();
        return open(tag);
    }

    /** Opens a part that is never split between pages, and that starts with the last block, which is closed. */
    public Html openWithLastBlock() {
        open.push("div");
        out.insert(lastBlock == 0 ? out.length() : lastBlock, "<div class=\"whole\">");
        return this;
    }

    public Html close() {
        String tag = open.pop();
        out.append("</").append(tag).append(List.of("td", "th", "b", "span").contains(tag) ? ">" : ">\n");
        return this;
    }

    /** Adds an element that holds text as it is. */
    public Html verbatim(String tag, String text) {
        open(tag).out.append(Markup.escape(text));
        return close();
    }

    /** Adds an element that holds text, with its powers raised. */
    public Html element(String tag, String text) {
        return open(tag).text(text).close();
    }

    /** Adds an element that holds a sentence, in which no number parts from its unit, nor an option from its dashes. */
    public Html sentence(String tag, String text) {
        open(tag);
        String glued = text.replaceAll("(?<=[\\d⁰¹²³⁴-⁹]) (?=[^\\s/]{1,3}(?:[\\s/]|$))|(?<=«) | (?=»)", "\u00a0");
        int at = 0;
        for (Matcher option = OPTION.matcher(glued); option.find(); at = option.end()) {
            text(glued.substring(at, option.start())).verbatim("span class=\"unbroken\"", option.group());
        }
        return text(glued.substring(at)).close();
    }

    /** Adds a command line, which breaks only between its options. */
    public Html command(String command) {
        open("pre");
        int at = 0;
        for (Matcher whole = UNBROKEN.matcher(command); whole.find(); at = whole.end()) {
            out.append(Markup.escape(command.substring(at, whole.start())));
            verbatim("span class=\"unbroken\"", whole.group());
        }
        out.append(Markup.escape(command.substring(at)));
        return close();
    }

    /** Adds a line of formulas as MathML. Its words, and any formula that cannot be read, stay text. */
    public Html formulas(String line) {
        int at = 0;
        for (Matcher words = CONNECTIVE.matcher(line); words.find(); at = words.end()) {
            formula(line.substring(at, words.start()));
            text(words.group());
        }
        formula(line.substring(at));
        return this;
    }

    /** Browsers break no line inside MathML, so each piece is an element of its own, and shrinks if it is too wide. */
    private void formula(String formula) {
        List<MathBox> pieces = PROSE.matcher(formula).matches() ? List.of() : FormulaParser.pieces(formula);
        if (pieces.isEmpty()) {
            text(formula);
            return;
        }
        out.append("<span class=\"formula\">");
        for (MathBox piece : pieces) {
            out.append("<math displaystyle=\"true\"");
            if (piece.width() > LINE) {
                out.append(" style=\"font-size: ")
                        .append(Math.round(110 * LINE / piece.width()))
                        .append("%\"");
            }
            out.append('>').append(piece.markup()).append("</math>");
        }
        out.append("</span>");
    }

    /** Adds text, and raises each power that is written {@code ^0.5} or {@code ^(1/6)}. */
    public Html text(String text) {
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
        String spaced = text.replace(" :", "\u00a0:").replace(" ;", "\u00a0;").replace(" %", "\u00a0%");
        return POWER_OF_TEN
                .matcher(INDEX.matcher(Markup.escape(spaced)).replaceAll("<sub>$1</sub>"))
                .replaceAll(power -> NO_BREAK + "<sup>" + Tokens.lowered(power.group()) + "</sup>");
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
    public Html markup(String markup) {
        out.append(markup);
        return this;
    }

    @Override
    public String toString() {
        return out.toString();
    }
}
