package io.conduitflow.cli.design;

import io.conduitflow.design.Reading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The readings of a table that share one value of {@code --by}, or all of them. */
public final class ReadingGroup {
    private final String label;
    private final List<Reading> readings = new ArrayList<>();
    private final List<Long> lines = new ArrayList<>();
    private final List<Map<String, Double>> dimensions = new ArrayList<>();

    ReadingGroup(String label) {
        this.label = label;
    }

    void add(long line, Map<String, Double> ofSection, Reading reading) {
        lines.add(line);
        dimensions.add(ofSection);
        readings.add(reading);
    }

    /** Returns the shared cell as it was first written; empty without {@code --by}. */
    public String label() {
        return label;
    }

    /** Returns the readings, in the file's order. */
    public List<Reading> readings() {
        return Collections.unmodifiableList(readings);
    }

    long line(int reading) {
        return lines.get(reading);
    }

    Map<String, Double> dimensions(int reading) {
        return dimensions.get(reading);
    }

    /** Returns the dimensions that are the same in every reading. */
    Map<String, Double> sharedDimensions() {
        Map<String, Double> shared = new LinkedHashMap<>(dimensions.get(0));
        for (Map<String, Double> each : dimensions) {
            shared.entrySet().retainAll(each.entrySet());
        }
        return shared;
    }
}
