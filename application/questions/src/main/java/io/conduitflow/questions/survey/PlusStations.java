package io.conduitflow.questions.survey;

import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.rows.Cells;
import io.conduitflow.tables.Row;
import io.conduitflow.tables.column.Column;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a column of stations such as 12+50, which counts hundreds, and 1+250, which counts thousands. */
final class PlusStations {
    private static final Pattern STATION = Pattern.compile("(-?)(\\d{1,6}) ?\\+ ?(\\d{1,3})(?:[.,](\\d{1,12}))?");
    private static final double KILOMETRE = 1000;

    /** How many figures follow the plus in the stations past the first full one; zero until one is met. */
    private int figures;

    private @Nullable Warning doubt;

    static boolean isIn(Row row, Column column) {
        return STATION.matcher(row.text(column)).matches();
    }

    /** Returns in m a cell that {@linkplain #isIn is} such a station. */
    double read(Cells cells, Column column) {
        Row row = cells.row();
        MatchResult station =
                STATION.matcher(row.text(column)).results().findFirst().orElseThrow();
        int width = station.group(3).length();
        boolean isPastFirst = Integer.parseInt(station.group(2)) > 0;
        if (isPastFirst && (width == 1 || (figures != 0 && width != figures))) {
            cells.refuse(
                    column,
                    Text.of(
                                    "“{0}” does not show what its plus counts; write every station with two figures after it for hundreds, as 12+05, or with three for thousands, as 1+205",
                                    "« {0} » ne dit pas ce que compte son signe plus ; faites-le suivre partout de deux chiffres pour des centaines, comme 12+05, ou de trois pour des milliers, comme 1+205")
                            .with(station.group()));
            return Double.NaN;
        }
        figures = isPastFirst ? width : figures;
        String joined = station.group(1)
                + station.group(2)
                + station.group(3)
                + (station.group(4) == null ? "" : "." + station.group(4));
        // Under "PK (km)" the kilometres are those before the plus.
        boolean isInKilometres = row.numberUnder(column, "1") == KILOMETRE;
        double metres = isInKilometres ? Double.parseDouble(joined) : row.numberUnder(column, joined);
        if (isInKilometres && isPastFirst && width == 2) {
            cells.refuse(
                    column,
                    Text.of(
                                    "“{0}” is in kilometres, so it needs three figures of metres after its plus",
                                    "« {0} » est en kilomètres : il faut trois chiffres de mètres après le signe plus")
                            .with(station.group()));
        }
        if (doubt == null && width == 2 && metres != 0 && !row.hadUnit()) {
            Text message = Text.of(
                    "“{0}” has no unit and was read as {1} m, but such stations are usually in feet; put (ft) or (m) in the header of each column",
                    "« {0} » est sans unité et a été lu comme {1} m, or cette notation compte d’ordinaire des pieds ; mettez (ft) ou (m) dans l’en-tête de chaque colonne");
            doubt = new Warning(
                    QuestionCodes.UNIT_SLIP, cells.location().before(message.with(station.group(), metres)));
        }
        return metres;
    }

    List<Warning> doubts() {
        return doubt == null ? List.of() : List.of(doubt);
    }
}
