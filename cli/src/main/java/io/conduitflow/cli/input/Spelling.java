package io.conduitflow.cli.input;

import io.conduitflow.cli.units.Quantities;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Forgives the ways of writing a name, and finds the one that a misspelling was meant for. */
public final class Spelling {
    private static final int LONGEST_NAME = 60;

    private Spelling() {}

    /** Writes {@code Top_Width} or {@code top width} as {@code top-width}. */
    public static String canonical(String name) {
        return name.strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
    }

    /**
     * Returns the refusal of a name, with the nearest one and all that there are.
     *
     * @param unknown the message's start, whose placeholder is the name
     */
    public static InvalidInputException unknown(
            String parameter, Text unknown, String typed, Collection<String> known) {
        Text start = unknown.with(Text.of("“{0}”", "« {0} »").with(Quantities.excerpt(typed)));
        String nearest = nearest(typed, known);
        Text message = nearest == null
                ? Text.of("{0}. Choose from: {1}", "{0}. Choix possibles : {1}").with(start, List.copyOf(known))
                : Text.of(
                                "{0}; did you mean {1}? Choose from: {2}",
                                "{0} ; vouliez-vous dire {1} ? Choix possibles : {2}")
                        .with(start, nearest, List.copyOf(known));
        return new InvalidInputException(parameter, message);
    }

    /** Returns the name that is a slip or two away, or that starts or ends as typed; null if none is near. */
    public static @Nullable String nearest(String typed, Collection<String> known) {
        String name = canonical(typed);
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            return null;
        }
        String nearest = null;
        int least = Math.max(1, Math.min(3, name.length() / 3)) + 1;
        for (String candidate : known) {
            int distance = distance(name, candidate);
            if (distance < least) {
                least = distance;
                nearest = candidate;
            }
        }
        return nearest != null || name.length() < 3 ? nearest : sharingAnEnd(name, known);
    }

    private static @Nullable String sharingAnEnd(String name, Collection<String> known) {
        for (String candidate : known) {
            if (candidate.startsWith(name) || candidate.endsWith("-" + name) || name.startsWith(candidate + "-")) {
                return candidate;
            }
        }
        return null;
    }

    /** Counts the letters to add, drop, change or swap with a neighbour. */
    private static int distance(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
