package io.conduitflow.questions.request;

import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Vocabulary;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The word of an option such as {@code --sheet}, split by table. A line that starts with a table's option and a colon,
 * as in {@code points:Survey}, is for that table alone. No sheet's name can hold a colon.
 *
 * @param ofAll the other lines; null if there are none
 */
public record TableSetting(@Nullable String ofAll, Map<Option, String> byTable) {
    public static TableSetting parse(@Nullable String word, Vocabulary vocabulary) {
        String ofAll = null;
        Map<Option, String> byTable = new LinkedHashMap<>();
        for (String line : word == null ? new String[0] : word.split("\n", -1)) {
            int colon = line.indexOf(':');
            Option table = colon < 0 ? null : vocabulary.find(Spelling.canonical(line.substring(0, colon)));
            if (table != null && table.namesTable()) {
                byTable.put(
                        table,
                        joined(byTable.get(table), line.substring(colon + 1).strip()));
            } else {
                ofAll = joined(ofAll, line);
            }
        }
        return new TableSetting(ofAll, byTable);
    }

    /** Returns two words as one, each on its own lines. */
    public static String joined(@Nullable String first, String second) {
        return first == null ? second : first + "\n" + second;
    }

    /** Tells whether both say something of the same table. */
    boolean overlaps(TableSetting other) {
        return (ofAll != null && other.ofAll != null)
                || !Collections.disjoint(byTable.keySet(), other.byTable.keySet());
    }

    /** Returns each value as a command line gives it, but for those that hold for every table. */
    public List<String> namedLines() {
        List<String> lines = new ArrayList<>();
        byTable.forEach((table, values) -> values.lines().forEach(value -> lines.add(table.name() + ":" + value)));
        return lines;
    }
}
