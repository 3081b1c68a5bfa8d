package io.conduitflow.testsupport;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An answer as it was written, read back as JSON or CSV. */
public interface Printed {
    /** Returns the answer itself. */
    String out();

    /** Returns the answer, and whatever was said beside it. */
    String said();

    /** Returns the value at a path such as {@code solutions.0.flow} in the JSON that was printed, or null. */
    default @Nullable Object json(String path) {
        return JsonReader.at(JsonReader.parse(out()), path);
    }

    /** Returns the number at a path under {@code solutions}, such as {@code 0.flow}. */
    default double number(String path) {
        return (Double) Objects.requireNonNull(json("solutions." + path), () -> path + " is not in " + said());
    }

    /** Returns how many solutions the JSON holds. */
    default int count() {
        return ((List<?>) Objects.requireNonNull(json("solutions"))).size();
    }

    default List<Object> jsonLines() {
        return out().lines().map(JsonReader::parse).toList();
    }

    /** Returns the rows of CSV that is parted by commas. */
    default List<Map<String, String>> rows() {
        return Csv.rows(out(), ',');
    }
}
