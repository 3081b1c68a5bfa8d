package io.conduitflow.web.http;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.option.Options;
import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/** Gathers a request's named texts. */
final class Texts {
    private static final int MOST = 200;
    private static final int LONGEST_KEY = 300;

    private final Map<String, String> texts = new LinkedHashMap<>();

    static String decode(byte[] body) {
        try {
            String text = StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(body))
                    .toString();
            return text.startsWith("\uFEFF") ? text.substring(1) : text;
        } catch (CharacterCodingException other) {
            throw new InvalidInputException(
                    "usage", Text.of("the body is not UTF-8 text", "le corps de la requête n’est pas du texte UTF-8"));
        }
    }

    /** Adds the pairs of a query, or of an HTML form. */
    void addForm(String form) {
        for (int start = 0, end; start < form.length(); start = end + 1) {
            end = form.indexOf('&', start);
            end = end < 0 ? form.length() : end;
            String[] pair = form.substring(start, end).split("=", 2);
            if (end > start) {
                add(unescape(pair[0]), pair.length == 1 ? "" : unescape(pair[1]));
            }
        }
    }

    private static String unescape(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            throw new InvalidInputException(
                    "usage",
                    Text.of(
                                    "“{0}” is not URL-encoded: write % as %25",
                                    "« {0} » n’est pas encodé pour une URL : écrivez %25 pour %")
                            .with(Excerpt.of(text)));
        }
    }

    /** Only {@code read_as} may be repeated, and then holds a line for each time. */
    void add(String key, String text) {
        if (texts.size() == MOST || key.length() > LONGEST_KEY) {
            throw new InvalidInputException(
                    "usage",
                    Text.of(
                                    "a request has at most {0} keys, of at most {1} characters",
                                    "une requête compte au plus {0} clés, de {1} caractères au plus")
                            .with(MOST, LONGEST_KEY));
        }
        String earlier = texts.get(key);
        if (earlier != null
                && (!Spelling.canonical(key).equals(Options.READ_AS.name())
                        || earlier.lines().count() >= MOST)) {
            throw new InvalidInputException(
                    key,
                    Text.of("{0} is given twice", "{0} est donné deux fois").with(Excerpt.of(key)));
        }
        texts.put(key, earlier == null ? text : earlier + "\n" + text);
    }

    Map<String, String> asMap() {
        return Collections.unmodifiableMap(texts);
    }
}
