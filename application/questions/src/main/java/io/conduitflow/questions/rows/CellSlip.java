package io.conduitflow.questions.rows;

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
public final class CellSlip {
    /** In m. Few conduits are this large, so a bare number from here on was likely meant in millimetres or inches. */
    public static final double LARGE_CONDUIT = 15;

    private final Map<Column, Warning> large = new LinkedHashMap<>();
    private final Map<Column, Warning> bare = new LinkedHashMap<>();
    private boolean hasUsUnits;

    /** Looks at the value of a conduit's dimension. */
    public void checkDimension(Cells cells, Column column, double value) {
        if (isBare(cells.row(), column, value)) {
            if (value >= LARGE_CONDUIT) {
                large.computeIfAbsent(column, each -> warning(cells, each, value, "mm"));
            }
            bare.computeIfAbsent(column, each -> warning(cells, each, value, "in"));
        }
    }

    /** Reads a station or an elevation, which may be of any size. */
    public double coordinate(Cells cells, Column column) {
        double value = cells.number(column);
        if (isBare(cells.row(), column, value)) {
            bare.computeIfAbsent(column, each -> warning(cells, each, value, "ft"));
        }
        return value;
    }

    /** Returns what was read, with these doubts before some others. */
    public <T> Sources.Read<T> of(T value, List<Warning> others) {
        Map<Column, Warning> sure = new LinkedHashMap<>(large);
        if (hasUsUnits) {
            sure.putAll(bare);
        }
        List<Warning> warnings = new ArrayList<>(sure.values());
        warnings.addAll(others);
        return new Sources.Read<>(value, List.copyOf(warnings), hasUsUnits ? List.of() : List.copyOf(bare.values()));
    }

    private boolean isBare(Row row, Column column, double value) {
        if (Double.isNaN(value)) {
            return false;
        }
        boolean hasUnit = row.hasUnit(column);
        hasUsUnits |= row.wasCustomary();
        return !hasUnit && column.quantity() == Quantity.LENGTH && value != 0;
    }

    private static Warning warning(Cells cells, Column column, double value, String likely) {
        Text message = Text.of(
                "{0} has no unit and was read as {1} m; if that means {1}{2}, head its column “{0} ({2})”, or else “{0} (m)”",
                "{0} est sans unité et a été lu comme {1} m ; s’il s’agit de {1}{2}, intitulez sa colonne « {0} ({2}) », sinon « {0} (m) »");
        return new Warning(QuestionCodes.UNIT_SLIP, cells.location().before(message.with(column, value, likely)));
    }
}
