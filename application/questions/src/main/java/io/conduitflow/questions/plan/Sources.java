package io.conduitflow.questions.plan;

import io.conduitflow.core.Warning;
import io.conduitflow.tables.column.Renaming;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The tables of one job, with what was read from them: its plans share these, and a pipe can be read only once. */
public final class Sources {
    private static final int MOST_KEPT = 8;

    private final TableSource tables;
    private final Recent<List<?>, Read<?>> kept = new Recent<>(MOST_KEPT);

    /** The renamings that named no header of any table that was opened; null until one is. */
    private @Nullable List<Renaming> unmatched;

    /**
     * What a table held, with the doubts about how it was read.
     *
     * @param amongUsUnits the further doubts if the request turns out to be in US units
     */
    public record Read<T>(T value, List<Warning> warnings, List<Warning> amongUsUnits) {}

    private Sources(TableSource tables) {
        this.tables = tables;
    }

    public static Sources of(TableSource tables) {
        return new Sources(tables);
    }

    public TableSource tables() {
        return tables;
    }

    /**
     * Returns what was read under a key, reading it now unless it is still kept, and adds its doubts to some remarks.
     *
     * @param key all that the value depends on
     */
    public <T> T read(Class<T> type, List<?> key, Supplier<Read<T>> reading, Remarks remarks) {
        Read<?> read = kept.get(List.of(type, key), any -> reading.get());
        remarks.warn(read.warnings());
        remarks.warnAmongUsUnits(read.amongUsUnits());
        return type.cast(read.value());
    }

    synchronized void noteUnmatched(List<Renaming> ofOneTable) {
        unmatched = unmatched == null ? new ArrayList<>(ofOneTable) : unmatched;
        unmatched.retainAll(ofOneTable);
    }

    synchronized List<Renaming> unmatched() {
        return unmatched == null ? List.of() : List.copyOf(unmatched);
    }
}
