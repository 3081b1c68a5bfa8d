package io.conduitflow.core.shared;

import io.conduitflow.core.resource.Resources;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;

/**
 * Tells since which release a name of some kind exists, as {@code since.txt} lists it.
 *
 * <p>The rule is that a name yields to whatever is older, since its author could not have avoided the name. A user's
 * plugin or file may be as old as the first release. A table may be as old as the command that reads it.
 */
@SuppressWarnings("ImmutableEnumChecker") // The maps are filled once, as the class loads.
public enum Since {
    SHAPE,
    LAW,
    /** A shape's own formula is written {@code method:shape}. */
    METHOD,
    /** A dimension or a law's parameter, written {@code owner:name}. */
    PARAMETER,
    CATALOGUE,
    MATERIAL,
    OPTION,
    /** A key of a result in JSON, where no option has that name. */
    KEY,
    /** A property of a flow, as a column that tables have unasked. */
    PROPERTY,
    /** A column of results that stays in metres under US units. */
    METRIC_RESULT,
    /** A command, as a reader of tables. */
    TABLE,
    /** A column that no option stands for, or that counts as older than its option. */
    COLUMN;

    /** The number of release 1.0.0. Each later release has the next. */
    public static final int FIRST = 0;

    private static final int UNRELEASED = Integer.MAX_VALUE;

    private final Map<String, Integer> releases = new HashMap<>();

    static {
        List<String> versions = new ArrayList<>();
        for (String line : Resources.lines(Since.class.getResourceAsStream("since.txt"))) {
            StringTokenizer words = new StringTokenizer(line);
            String version = words.nextToken();
            if (!versions.contains(version)) {
                versions.add(version);
            }
            Since kind = named(words.nextToken());
            while (words.hasMoreTokens()) {
                kind.releases.put(words.nextToken(), versions.indexOf(version));
            }
        }
    }

    /** {@code valueOf} would use reflection, which slows the start of every command. */
    private static Since named(String word) {
        for (Since kind : values()) {
            if (kind.name().equalsIgnoreCase(word.replace('-', '_'))) {
                return kind;
            }
        }
        throw new IllegalStateException("since.txt has no kind " + word);
    }

    /** Returns the number of the release that brought a name. One that is not released yet has a greater one. */
    public int release(String name) {
        return releases.getOrDefault(name, UNRELEASED);
    }

    /** Tells whether a name came after the first release, and so yields to a user's plugin or file. */
    public boolean isLater(String name) {
        return release(name) > FIRST;
    }

    /** Returns the names of the first release, which never yield. */
    public Set<String> firstNames() {
        Set<String> first = new HashSet<>();
        for (String name : releases.keySet()) {
            if (!isLater(name)) {
                first.add(name);
            }
        }
        return Collections.unmodifiableSet(first);
    }
}
