package io.conduitflow.tables.xlsx;

import io.conduitflow.tables.xlsx.FormatSection.Condition;
import io.conduitflow.tables.xlsx.FormatSection.Kind;
import io.conduitflow.units.number.Blanks;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one section of a number format's code, in the syntax of ECMA-376. */
final class FormatParser {
    static final int LONGEST_CODE = 255;

    private static final int MOST_SECTIONS = 4;
    private static final String GENERAL = "General";
    private static final String PLACEHOLDERS = "0#?";
    private static final Pattern CONDITION =
            Pattern.compile("(<=|>=|<>|<|>|=) *([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?) *");
    private static final Pattern ELAPSED = Pattern.compile("(?i)h+|m+|s+");
    private static final Pattern DECORATION =
            Pattern.compile("(?i)black|blue|cyan|green|magenta|red|white|yellow|(color|dbnum|natnum) ?\\d+|~\\w+");

    /** The end of a number that is written another way but keeps its value: an exponent, or a fraction's divisor. */
    private static final Pattern OTHER_NOTATION = Pattern.compile("[eE][-+][0#?]+|/(?:[1-9]\\d*|[0#?]+)");

    private final String code;
    private final List<String> whole = new ArrayList<>();
    private final StringBuilder literal = new StringBuilder();
    private int at;
    private @Nullable Condition condition;
    private @Nullable String before;
    private boolean pastPoint;
    private boolean ended;
    private int decimals;
    private int commas;
    private int percents;
    private boolean isDate;
    private boolean isText;
    private boolean isUnclear;

    private FormatParser(String code, int start) {
        this.code = code;
        this.at = start;
    }

    /** Returns a code's sections, of which there is at least one. */
    static List<FormatSection> sections(String code) {
        List<FormatSection> sections = new ArrayList<>();
        int start = 0;
        while (start <= code.length() && code.length() <= LONGEST_CODE) {
            FormatParser parser = new FormatParser(code, start);
            sections.add(parser.read());
            start = parser.at + 1;
        }
        return sections.isEmpty() || sections.size() > MOST_SECTIONS
                ? List.of(new FormatSection(Kind.UNCLEAR, null, "", List.of(), 0, 0, ""))
                : List.copyOf(sections);
    }

    private FormatSection read() {
        while (at < code.length() && code.charAt(at) != ';') {
            readToken();
        }
        return new FormatSection(
                kind(),
                condition,
                before == null ? literal.toString() : before,
                List.copyOf(whole),
                decimals,
                2 * percents - 3 * commas,
                before == null ? "" : literal.toString());
    }

    private Kind kind() {
        if (isUnclear || percents > 1) {
            return Kind.UNCLEAR;
        }
        if (isDate) {
            return Kind.DATE;
        }
        if (isText) {
            return Kind.TEXT;
        }
        return before == null ? Kind.WORDS : Kind.NUMBER;
    }

    private void readToken() {
        if (code.regionMatches(true, at, GENERAL, 0, GENERAL.length())) {
            at += GENERAL.length();
            readWholeValue();
            return;
        }
        if (before != null && !ended && literal.isEmpty() && readOtherNotation()) {
            return;
        }
        char symbol = code.charAt(at++);
        switch (symbol) {
            case '"' -> literal.append(upTo('"'));
            case '[' -> readBracket(upTo(']'));
            case '\\' -> literal.append(nextCharacter());
            case '_', '*' -> nextCharacter();
            case '0', '#', '?' -> readPlaceholder(symbol);
            case '.' -> readPoint();
            case ',' -> readComma();
            case '@' -> {
                isText = true;
                readWholeValue();
            }
            default -> readLetter(symbol);
        }
    }

    private boolean readOtherNotation() {
        Matcher notation = OTHER_NOTATION.matcher(code).region(at, code.length());
        if (notation.lookingAt()) {
            at = notation.end();
            ended = true;
            // Only a space may part a mixed fraction: feet and inches are not one number.
            isUnclear |= whole.stream().anyMatch(place -> !place.substring(1).isBlank());
            whole.clear();
            decimals = 0;
        }
        return ended;
    }

    private void readLetter(char symbol) {
        if ("ymdhsYMDHS".indexOf(symbol) >= 0) {
            // After digits these are a unit that was left unquoted, which spreadsheets read in different ways.
            isUnclear |= before != null && !isDate;
            isDate = true;
        }
        percents += symbol == '%' ? 1 : 0;
        literal.append(symbol);
    }

    private void readWholeValue() {
        isUnclear |= before != null;
        startNumber();
        ended = true;
    }

    private void startNumber() {
        if (before == null) {
            before = literal.toString();
            literal.setLength(0);
        }
    }

    private void readPlaceholder(char symbol) {
        startNumber();
        commas = 0;
        if (isDate) {
            return;
        }
        if (pastPoint || ended) {
            isUnclear |= ended || !Blanks.strip(literal.toString()).isEmpty();
            decimals += symbol == '0' ? 1 : 0;
        } else {
            if (!whole.isEmpty()) {
                whole.add(whole.remove(whole.size() - 1) + literal);
            }
            whole.add(String.valueOf(symbol));
        }
        literal.setLength(0);
    }

    private void readPoint() {
        boolean leadsDigits = at < code.length() && PLACEHOLDERS.indexOf(code.charAt(at)) >= 0;
        if (pastPoint || ended || isDate || (before == null ? !leadsDigits : !literal.isEmpty())) {
            literal.append('.');
        } else {
            isUnclear |= commas > 0;
            startNumber();
            pastPoint = true;
        }
    }

    /** A comma between placeholders marks thousands. After the last, it divides by a thousand. */
    private void readComma() {
        if (before == null || isDate) {
            literal.append(',');
        } else {
            isUnclear |= ended || !literal.isEmpty();
            commas++;
        }
    }

    private void readBracket(String content) {
        Matcher test = CONDITION.matcher(content);
        if (content.startsWith("$")) {
            int locale = content.indexOf('-');
            literal.append(content, 1, locale < 0 ? content.length() : locale);
            // The dash of a symbol such as s-1 would pass for the start of a locale.
            isUnclear |= locale > 1 && content.length() - locale <= 2;
        } else if (test.matches() && condition == null) {
            condition = new Condition(test.group(1), Double.parseDouble(test.group(2)));
        } else if (ELAPSED.matcher(content).matches()) {
            readLetter(content.charAt(0));
        } else {
            isUnclear |= !DECORATION.matcher(content).matches();
        }
    }

    private String nextCharacter() {
        if (at == code.length()) {
            isUnclear = true;
            return "";
        }
        int start = at;
        at = code.offsetByCodePoints(at, 1);
        return code.substring(start, at);
    }

    private String upTo(char closing) {
        int end = code.indexOf(closing, at);
        isUnclear |= end < 0;
        String text = code.substring(at, end < 0 ? code.length() : end);
        at = end < 0 ? code.length() : end + 1;
        return text;
    }
}
