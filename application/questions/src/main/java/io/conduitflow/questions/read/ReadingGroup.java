package io.conduitflow.questions.read;

import io.conduitflow.core.Measure;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.design.Reading;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The readings of a table that share one value of {@code --by}, or all of them. */
public final class ReadingGroup {
    private final @Nullable Key key;
    private final List<Reading> readings = new ArrayList<>();
    private final List<Member> members = new ArrayList<>();

    /** A reading, with its line and the dimensions of its section. */
    record Member(long line, Map<String, Double> dimensions, Reading reading) {}

    /**
     * What a group's readings share.
     *
     * @param column the column's name for people
     * @param cell the cell as it was first written
     * @param measure its value, if the column holds a quantity
     */
    public record Key(Text column, String cell, @Nullable Measure measure) {
        public Text value() {
            return Text.of("{0}").with(measure == null ? Excerpt.of(cell) : measure);
        }
    }

    ReadingGroup(@Nullable Key key) {
        this.key = key;
    }

    void add(Member member) {
        members.add(member);
        readings.add(member.reading());
    }

    /** Returns a name such as "diameter 49 mm", or "readings" without {@code --by}. */
    public Text name() {
        return key == null ? Text.of("readings", "mesures") : Text.of("{0} {1}").with(key.column(), key.value());
    }

    /** Returns what the readings share; null without {@code --by}. */
    public @Nullable Key key() {
        return key;
    }

    /** Returns the readings, in the file's order. */
    public List<Reading> readings() {
        return Collections.unmodifiableList(readings);
    }

    public long line(int reading) {
        return members.get(reading).line();
    }

    public Map<String, Double> dimensions(int reading) {
        return members.get(reading).dimensions();
    }

    /** Returns the dimensions that are the same in every reading. */
    public Map<String, Double> sharedDimensions() {
        Map<String, Double> shared = new LinkedHashMap<>(dimensions(0));
        for (Member each : members) {
            shared.entrySet().retainAll(each.dimensions().entrySet());
        }
        return shared;
    }
}
