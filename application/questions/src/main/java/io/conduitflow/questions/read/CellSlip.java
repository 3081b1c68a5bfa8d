package io.conduitflow.questions.read;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.plan.Sources;
import io.conduitflow.tables.Row;
import io.conduitflow.tables.column.Column;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Notices the columns of lengths that lack their unit, in a catalogue or a survey. Each is named once. */
final class CellSlip {
    private final Map<Column, Warning> large = new LinkedHashMap<>();
    private final Map<Column, Warning> bare = new LinkedHashMap<>();
    private boolean hasUsUnits;

    /** Looks at a filled cell of a conduit's dimension. */
    void checkDimension(Row row, Column column) {
        if (isBare(row, column)) {
            if (row.number(column) >= SectionReader.LARGE_CONDUIT) {
                large.computeIfAbsent(column, each -> warning(row, each, "mm"));
            }
            bare.computeIfAbsent(column, each -> warning(row, each, "in"));
        }
    }

    /** Looks at a filled cell of a station or an elevation, which may be of any size. */
    void checkCoordinate(Row row, Column column) {
        if (isBare(row, column)) {
            bare.computeIfAbsent(column, each -> warning(row, each, "ft"));
        }
    }

    /** Returns what was read, with these doubts before some others. */
    <T> Sources.Read<T> of(T value, List<Warning> others) {
        Map<Column, Warning> sure = new LinkedHashMap<>(large);
        if (hasUsUnits) {
            sure.putAll(bare);
        }
        List<Warning> warnings = new ArrayList<>(sure.values());
        warnings.addAll(others);
        return new Sources.Read<>(value, List.copyOf(warnings), hasUsUnits ? List.of() : List.copyOf(bare.values()));
    }

    private boolean isBare(Row row, Column column) {
        boolean hasUnit = row.hasUnit(column);
        hasUsUnits |= row.wasCustomary();
        return !hasUnit && column.quantity() == Quantity.LENGTH && row.number(column) != 0;
    }

    private static Warning warning(Row row, Column column, String likely) {
        Text message = Text.of(
                "{0} has no unit and was read as {1} m; if that means {1}{2}, head its column “{0} ({2})”, or else “{0} (m)”",
                "{0} est sans unité et a été lu comme {1} m ; s’il s’agit de {1}{2}, intitulez sa colonne « {0} ({2}) », sinon « {0} (m) »");
        return new Warning(
                QuestionCodes.UNIT_SLIP,
                row.refusal(message.with(column, row.number(column), likely)).text());
    }
}
