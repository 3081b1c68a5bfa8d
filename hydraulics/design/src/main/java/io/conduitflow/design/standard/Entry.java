package io.conduitflow.design.standard;

import io.conduitflow.core.Text;
import io.conduitflow.core.resource.Resources;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * One entry of a data file of this package.
 *
 * <pre>
 * [heading]
 * field = value
 * cell | cell | cell
 * </pre>
 */
record Entry(String heading, Map<String, String> fields, List<List<String>> rows) {
    /** Reads a file that lies beside this class. */
    static List<Entry> read(String file) {
        List<Entry> entries = new ArrayList<>();
        for (String line : Resources.lines(Entry.class.getResourceAsStream(file))) {
            if (line.startsWith("[")) {
                entries.add(new Entry(line.substring(1, line.indexOf(']')), new HashMap<>(), new ArrayList<>()));
            } else {
                entries.get(entries.size() - 1).add(line);
            }
        }
        return entries;
    }

    private void add(String line) {
        int equals = line.indexOf('=');
        if (equals >= 0) {
            fields.put(
                    line.substring(0, equals).strip(),
                    line.substring(equals + 1).strip());
            return;
        }
        List<String> cells = new ArrayList<>();
        for (String cell : line.split("\\|", -1)) {
            cells.add(cell.strip());
        }
        rows.add(cells);
    }

    /** Returns a field in English, with its French from the field of that name and {@code .fr}. */
    Text text(String name) {
        return Text.of(field(name), field(name + ".fr"));
    }

    private String field(String name) {
        return Objects.requireNonNull(fields.get(name), heading + " lacks " + name);
    }
}
