package io.conduitflow.tables;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Hands out headers of which no two are alike, even to a spreadsheet that ignores case. */
public final class UniqueNames {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> lastNumbers = new HashMap<>();

    /** Takes a header if it is free, and tells whether it was. */
    public boolean take(String header) {
        return taken.add(header.toLowerCase(Locale.ROOT));
    }

    /** Takes a name and its unit, with the lowest number between them that makes it free. */
    public String takeNumbered(String name, String unit) {
        int number = lastNumbers.getOrDefault(name, 1);
        String header = name + unit;
        while (!take(header)) {
            number++;
            header = name + '_' + number + unit;
        }
        lastNumbers.put(name, number);
        return header;
    }
}
