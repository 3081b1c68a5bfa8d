package io.conduitflow.questions.profile;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.plan.OptionTable;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.read.SummaryRows;
import io.conduitflow.questions.result.Location;
import io.conduitflow.questions.rows.Cells;
import io.conduitflow.tables.Row;
import io.conduitflow.tables.column.Column;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Tells the row of totals under a table of reaches from a reach with a name such as Somme. A name is never enough: the
 * row must also be the last, and hold nothing but a flow and the sum of the lengths. Any other row is a reach.
 */
final class TotalRow {
    /** The share by which a spreadsheet's rounded total may differ from the sum of its rounded lengths. */
    private static final double ROUNDING = 0.01;

    private final OptionTable table;
    private final Remarks remarks;
    private final SummaryRows labels;
    private double lengthAbove;
    private int reachesAbove;
    private @Nullable Location total;

    TotalRow(OptionTable table, Remarks remarks) {
        this.table = table;
        this.remarks = remarks;
        this.labels = new SummaryRows(table.table().headers().size());
    }

    /** Tells a reach from the totals, and warns of either if it is named like them. It is shown each row in turn. */
    boolean isReach(Cells cells) {
        if (total != null) {
            cells.refuse(Text.of(
                            "line {0} looks like the total of the reaches, yet this row follows it; remove that line, or rename it",
                            "la ligne {0} ressemble au total des tronçons, mais celle-ci la suit ; retirez-la, ou renommez-la")
                    .with(total.line()));
            total = null;
        }
        double length = lengthIn(cells.row());
        boolean isLabelled = labels.of(cells.row()) != null;
        if (isLabelled && holdsOnlyTotals(cells.row(), length)) {
            total = cells.location();
            warn(
                    cells,
                    Text.of(
                            "the row holds only the totals of the reaches above, and was not read as one",
                            "la ligne ne contient que les totaux des tronçons précédents, et n’a pas été lue comme un tronçon"));
            return false;
        }
        if (isLabelled) {
            warn(
                    cells,
                    Text.of(
                            "the row is named like a total, and was read as a reach; if it is a total, remove it",
                            "la ligne porte le nom d’un total, et a été lue comme un tronçon ; si c’est un total, retirez-la"));
        }
        lengthAbove += Double.isNaN(length) ? 0 : length;
        reachesAbove++;
        return true;
    }

    private void warn(Cells cells, Text message) {
        remarks.warn(QuestionCodes.DOUBTFUL_ROW, cells.location().before(message));
    }

    private boolean holdsOnlyTotals(Row row, double length) {
        boolean hasGap = false;
        for (Map.Entry<Column, Option> column : table.columns().entrySet()) {
            hasGap |= !row.has(column.getKey());
            if (row.has(column.getKey())
                    && !List.of(Options.LENGTH, Options.FLOW).contains(column.getValue())) {
                return false;
            }
        }
        // Under a single reach, a row with the same cells is as likely its twin.
        return Double.isNaN(length)
                ? hasGap
                : Math.abs(length / lengthAbove - 1) <= ROUNDING && (hasGap || reachesAbove > 1);
    }

    /** Returns NaN for a length that is missing or unreadable, which the reader of reaches reports. */
    private double lengthIn(Row row) {
        try {
            for (Map.Entry<Column, Option> column : table.columns().entrySet()) {
                if (column.getValue().equals(Options.LENGTH) && row.has(column.getKey())) {
                    return row.number(column.getKey());
                }
            }
            return Double.NaN;
        } catch (InvalidInputException unreadable) {
            return Double.NaN;
        }
    }
}
