package io.conduitflow.verification.compatibility;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The names in a JSON or JSON Lines text. A path joins keys with dots, and passes through arrays.
 *
 * @param values each as {@code PATH=VALUE}, for the values that are strings
 */
record JsonLeaves(Set<String> paths, Set<String> values) {
    private static final Pattern TOKEN = Pattern.compile("\"((?:[^\"\\\\]++|\\\\.)*+)\"(\\s*:)?|[{}]");

    static JsonLeaves of(String json) {
        JsonLeaves leaves = new JsonLeaves(new TreeSet<>(), new TreeSet<>());
        // The latest key of each object that is still open.
        Deque<String> keys = new ArrayDeque<>();
        Matcher token = TOKEN.matcher(json);
        while (token.find()) {
            if (token.group().equals("{")) {
                keys.addLast("");
            } else if (token.group().equals("}")) {
                keys.pollLast();
            } else if (token.group(2) != null) {
                keys.pollLast();
                keys.addLast(token.group(1));
                leaves.paths.add(path(keys));
            } else {
                leaves.values.add(path(keys) + "=" + token.group(1));
            }
        }
        return leaves;
    }

    Set<String> valuesAt(String path) {
        return values.stream()
                .filter(value -> value.startsWith(path + "="))
                .map(value -> value.substring(path.length() + 1))
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String path(Deque<String> keys) {
        return String.join(".", keys);
    }
}
