package io.conduitflow.questions.survey;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.spelling.Folding;
import io.conduitflow.questions.option.ColumnNames;
import io.conduitflow.tables.Row;
import io.conduitflow.tables.Table;
import io.conduitflow.tables.column.Column;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The part that each column plays in a file of points.
 *
 * @param across the station, or on a map the easting
 * @param northing null unless the points are on a map
 * @param up the elevation, or the depth of a sounding
 * @param name what may tell the file's sections apart
 */
record SurveyColumns(
        Column across,
        @Nullable Column northing,
        Column up,
        @Nullable Column name) {
    private static final Column STATION = length("station").positional();
    private static final Column ELEVATION = length("elevation").positional();
    private static final Column OFFSET = length("offset");
    private static final Column X = length("x");
    private static final Column Y = length("y");
    private static final Column CHAINAGE = length("chainage").lenient();
    private static final Column DEPTH = length("depth").lenient();
    private static final Column NAME = named(Column.text("cross-section")).lenient();

    static final List<Column> ALL = List.of(STATION, ELEVATION, OFFSET, X, Y, CHAINAGE, DEPTH, NAME);

    /** The share of the deepest sounding by which a level surface may seem to vary, through rounding. */
    private static final double LEVEL = 0.02;

    private static Column length(String name) {
        return named(Column.of(name, Quantity.LENGTH));
    }

    private static Column named(Column column) {
        return ColumnNames.named(column, "points " + column.name());
    }

    /** Settles the parts from a table's header and first rows, and passes the other columns through. */
    static SurveyColumns of(Table table) {
        Column north = northing(table);
        Column up = up(table);
        if (up == null) {
            throw table.lacking(ELEVATION);
        }
        List<Column> stations = new ArrayList<>(List.of(OFFSET, STATION, X, CHAINAGE, Y));
        stations.removeIf(column -> !table.has(column) || column.equals(up));
        // A station that stays the same from point to point is the section's own, along the river.
        Column along = stations.stream()
                .filter(column -> (column.equals(STATION) || column.equals(CHAINAGE)) && isLabel(table, column))
                .findFirst()
                .orElse(null);
        if (stations.size() > 1) {
            stations.remove(along);
        }
        if (stations.isEmpty()) {
            throw table.lacking(STATION);
        }
        Column across = stations.get(0);
        boolean isMap = across.equals(X) && north != null && !north.equals(up);
        SurveyColumns parts = new SurveyColumns(
                across, isMap ? north : null, up, table.has(NAME) ? NAME : across.equals(along) ? null : along);
        ALL.stream().filter(column -> !parts.uses(column)).forEach(table::leave);
        return parts;
    }

    boolean uses(Column column) {
        return column.equals(across) || column.equals(northing) || column.equals(up) || column.equals(name);
    }

    boolean isSounded() {
        return up.equals(DEPTH);
    }

    /** Beside an easting, a bare N is the northing and not Manning's n. */
    private static @Nullable Column northing(Table table) {
        if (table.has(Y)) {
            return Y;
        }
        for (String header : table.isUnderTradeName(X) ? table.headers() : List.<String>of()) {
            if (Folding.fold(header).equals("n")) {
                return table.find(header);
            }
        }
        return null;
    }

    private static @Nullable Column up(Table table) {
        if (table.has(ELEVATION)) {
            return ELEVATION;
        }
        boolean mayBeY = table.has(Y) && !table.isUnderTradeName(Y);
        if (!table.has(DEPTH)) {
            return mayBeY ? Y : null;
        }
        boolean isAlone = !table.has(X) && (table.has(STATION) || table.has(OFFSET));
        return mayBeY && (isAlone || depthRepeatsY(table)) ? Y : DEPTH;
    }

    /** Tells x, y and a depth that was worked out from y, from soundings on a map. */
    private static boolean depthRepeatsY(Table table) {
        DoubleSummaryStatistics depths = new DoubleSummaryStatistics();
        DoubleSummaryStatistics surfaces = new DoubleSummaryStatistics();
        DoubleSummaryStatistics floors = new DoubleSummaryStatistics();
        DoubleSummaryStatistics dry = new DoubleSummaryStatistics();
        try {
            for (Row row = table.preview(); row.advance(); ) {
                double depth = row.has(DEPTH) ? row.number(DEPTH) : 0;
                if (depth > 0) {
                    depths.accept(depth);
                    surfaces.accept(row.number(Y) + depth);
                    floors.accept(row.number(Y) - depth);
                } else {
                    dry.accept(row.number(Y));
                }
            }
        } catch (InvalidInputException remark) {
            return true;
        }
        double slack = LEVEL * depths.getMax();
        return depths.getCount() == 0
                || (surfaces.getMax() - surfaces.getMin() <= slack && dry.getMin() >= surfaces.getMin() - slack)
                || (floors.getMax() - floors.getMin() <= slack && dry.getMax() <= floors.getMax() + slack);
    }

    private static boolean isLabel(Table table, Column column) {
        Set<String> first = new HashSet<>();
        Row row = table.preview();
        for (int count = 0; count < 3 && row.advance(); count++) {
            if (row.has(column)) {
                first.add(row.text(column));
            }
        }
        return first.size() <= 1;
    }
}
