package io.conduitflow.web.http;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a JSON object of texts. A number, true or false stands for the text that spells it. */
final class FlatJson {
    private static final Pattern LITERAL =
            Pattern.compile("true|false|-?(?:0|[1-9]\\d*+)(?:\\.\\d++)?(?:[eE][-+]?\\d++)?");
    private static final Pattern CODE_UNIT = Pattern.compile("u\\p{XDigit}{4}");
    private static final String ESCAPES = "\"\\/bfnrt";
    private static final String ESCAPED = "\"\\/\b\f\n\r\t";

    private final String json;
    private int at;

    FlatJson(String json) {
        this.json = json;
    }

    void addTo(Texts texts) {
        expect('{');
        if (!skip('}')) {
            do {
                expect('"');
                String key = restOfString();
                expect(':');
                texts.add(key, value(key));
            } while (skip(','));
            expect('}');
        }
        skipBlanks();
        if (at < json.length()) {
            throw malformed(Text.of("the end", "la fin"));
        }
    }

    private String value(String key) {
        if (skip('"')) {
            return restOfString();
        }
        Matcher literal = LITERAL.matcher(json).region(at, json.length());
        if (!literal.lookingAt()) {
            throw new InvalidInputException(
                    key,
                    Text.of(
                                    "the value of “{0}” must be a text in double quotes",
                                    "la valeur de « {0} » doit être un texte entre guillemets droits")
                            .with(Excerpt.of(key)));
        }
        at = literal.end();
        return literal.group();
    }

    private String restOfString() {
        StringBuilder text = new StringBuilder();
        while (at < json.length() && json.charAt(at) >= ' ') {
            char character = json.charAt(at++);
            if (character == '"') {
                return text.toString();
            }
            text.append(character == '\\' ? escaped() : character);
        }
        throw malformed(Text.of("a closing quote", "un guillemet fermant"));
    }

    private char escaped() {
        int simple = at < json.length() ? ESCAPES.indexOf(json.charAt(at)) : -1;
        if (simple >= 0) {
            at++;
            return ESCAPED.charAt(simple);
        }
        Matcher unit = CODE_UNIT.matcher(json).region(at, json.length());
        if (!unit.lookingAt()) {
            throw malformed(Text.of("an escape such as \\n", "un échappement tel que \\n"));
        }
        at = unit.end();
        return (char) HexFormat.fromHexDigits(json, unit.start() + 1, at);
    }

    private void skipBlanks() {
        while (at < json.length() && " \t\r\n".indexOf(json.charAt(at)) >= 0) {
            at++;
        }
    }

    private boolean skip(char mark) {
        skipBlanks();
        boolean found = at < json.length() && json.charAt(at) == mark;
        at += found ? 1 : 0;
        return found;
    }

    private void expect(char mark) {
        if (!skip(mark)) {
            throw malformed(Text.of("“{0}”", "« {0} »").with(String.valueOf(mark)));
        }
    }

    private InvalidInputException malformed(Text expected) {
        return new InvalidInputException(
                "usage",
                Text.of(
                                "the body is not a JSON object of texts: {0} was expected at character {1}",
                                "le corps de la requête n’est pas un objet JSON de textes : on attendait {0} au caractère {1}")
                        .with(expected, at + 1));
    }
}
