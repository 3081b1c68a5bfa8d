package io.conduitflow.testsupport;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A strict reader of JSON into maps, lists, strings, doubles and booleans. It refuses a repeated key. */
public final class JsonReader {
    private static final Pattern LITERAL = Pattern.compile("true|false|-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

    private final String text;
    private int at;

    private JsonReader(String text) {
        this.text = text;
    }

    /** Reads a text that holds one value and nothing else. */
    public static Object parse(String text) {
        JsonReader reader = new JsonReader(text);
        Object value = reader.value();
        reader.require(text.substring(reader.at).isBlank());
        return value;
    }

    /** Returns the value at a path of keys and indices joined by dots, or null. */
    public static @Nullable Object at(Object root, String path) {
        Object value = root;
        for (String key : path.split("\\.", -1)) {
            if (value instanceof List<?> list) {
                value = Integer.parseInt(key) < list.size() ? list.get(Integer.parseInt(key)) : null;
            } else {
                value = value instanceof Map<?, ?> map ? map.get(key) : null;
            }
        }
        return value;
    }

    private Object value() {
        if (skip('{')) {
            Map<String, Object> members = new LinkedHashMap<>();
            while (!skip('}')) {
                require((members.isEmpty() || skip(',')) && skip('"'));
                String key = string();
                require(skip(':') && members.put(key, value()) == null);
            }
            return members;
        }
        if (skip('[')) {
            List<Object> items = new ArrayList<>();
            while (!skip(']')) {
                require(items.isEmpty() || skip(','));
                items.add(value());
            }
            return items;
        }
        return skip('"') ? string() : literal();
    }

    private Object literal() {
        Matcher literal = LITERAL.matcher(text).region(at, text.length());
        require(literal.lookingAt());
        at = literal.end();
        String word = literal.group();
        return word.endsWith("e") ? (Object) Boolean.valueOf(word) : (Object) Double.valueOf(word);
    }

    private String string() {
        StringBuilder string = new StringBuilder();
        for (char next = text.charAt(at++); next != '"'; next = text.charAt(at++)) {
            require(next >= ' ');
            if (next != '\\') {
                string.append(next);
            } else if (text.charAt(at) == 'u') {
                string.append((char) Integer.parseInt(text.substring(at + 1, at + 5), 16));
                at += 5;
            } else {
                string.append("\"\\/\b\f\n\r\t".charAt("\"\\/bfnrt".indexOf(text.charAt(at++))));
            }
        }
        return string.toString();
    }

    private boolean skip(char expected) {
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        boolean found = at < text.length() && text.charAt(at) == expected;
        at += found ? 1 : 0;
        return found;
    }

    private void require(boolean wellFormed) {
        if (!wellFormed) {
            throw new AssertionError("not JSON at " + at + ": " + text);
        }
    }
}
