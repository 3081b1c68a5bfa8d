package io.conduitflow.design.standard;

import io.conduitflow.core.spelling.Folding;
import io.conduitflow.core.spelling.NamePattern;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The other names by which people know a material, as {@code material-names.txt} lists them. */
public final class MaterialNames {
    private static final Map<String, String> IDS = read();

    private MaterialNames() {}

    /** Returns the id of the material that a name stands for; null if it is not listed. */
    public static @Nullable String idOf(String name) {
        return IDS.get("names " + Folding.fold(name));
    }

    /** Returns the id of the material that stands in for a wall with no figures of its own; null if none does. */
    public static @Nullable String standIn(String name) {
        return IDS.get("stand-ins " + Folding.fold(name));
    }

    private static Map<String, String> read() {
        Map<String, String> ids = new HashMap<>();
        for (Entry entry : Entry.read("material-names.txt")) {
            for (List<String> row : entry.rows()) {
                for (String pattern : row.get(1).split(",", -1)) {
                    for (String name : NamePattern.expand(pattern)) {
                        ids.put(entry.heading() + " " + name, row.get(0));
                    }
                }
            }
        }
        return ids;
    }
}
