package io.conduitflow.tables.column;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.tables.rows.TableLimits;
import java.util.ArrayList;
import java.util.List;

/**
 * One value of {@code --read-as}.
 *
 * @param header the header that the table has, or its column's number
 * @param meaning the header that it is read as
 */
public record Renaming(String header, String meaning) {
    /** Reads one renaming from each line of a text. */
    public static List<Renaming> parse(String lines) {
        List<Renaming> renamings = new ArrayList<>();
        for (String line : lines.strip().split("\n", -1)) {
            int equals = line.lastIndexOf('=');
            String header = line.substring(0, Math.max(equals, 0)).strip();
            String meaning = line.substring(equals + 1).strip();
            if (header.isEmpty() || meaning.isEmpty()) {
                throw new InvalidInputException(
                        "read-as",
                        Text.of(
                                        "--read-as takes a header and its meaning, as in \"Size=diameter (in)\", not “{0}”",
                                        "--read-as prend un en-tête et son sens, comme dans \"DN=diameter (mm)\", et non « {0} »")
                                .with(Excerpt.of(line)));
            }
            renamings.add(new Renaming(header, meaning));
        }
        return List.copyOf(renamings);
    }

    /** Returns the option that a message suggests for reading a header as a column. */
    public static String suggestion(String header, Column column) {
        String typed = header.replace('\r', ' ').replace('\n', ' ').replace("\"", "\\\"");
        return "--read-as \"" + Excerpt.of(typed) + "=" + column + "\"";
    }

    /** Refuses this renaming for a reason. */
    public Text refusal(Text reason) {
        return Text.of("--read-as “{0}”: {1}", "--read-as « {0} » : {1}").with(Excerpt.of(toString()), reason);
    }

    public Text namesNoneOf(List<String> headers) {
        return refusal(Text.of(
                        "there is no such header; the headers are {0}",
                        "cet en-tête n’existe pas ; les en-têtes sont {0}")
                .with(TableLimits.listed(headers)));
    }

    @Override
    public String toString() {
        return header + "=" + meaning;
    }
}
