package io.conduitflow.questions.read;

import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.core.spelling.Folding;
import io.conduitflow.tables.Row;
import io.conduitflow.units.number.Blanks;
import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Tells the rows of totals and means that spreadsheets keep under their readings. It is shown each row in turn. */
public final class SummaryRows {
    /** Folded, in English and French. */
    private static final Set<String> LABELS = Set.of(("total totals totaux subtotal soustotal grandtotal totalgeneral"
                    + " sum sums somme sommes cumul average averages avg mean moyenne moyennes moy median mediane"
                    + " stdev standarddeviation ecarttype")
            .split(" ", -1));

    /** In each column, the label that a reading bore. */
    private final String[] names;

    private int rows;

    public SummaryRows(int columns) {
        names = new String[columns];
        Arrays.fill(names, "");
    }

    /** Returns why a row is left out; null if it is a reading. */
    @Nullable
    public Text of(Row row) {
        rows++;
        for (int index = 0; index < names.length; index++) {
            String cell = Blanks.strip(row.cell(index));
            String word = cell.isEmpty() || !Character.isLetter(cell.charAt(0)) ? "" : Folding.fold(cell);
            boolean isLabel = LABELS.contains(word) || isTotalOfSomething(cell);
            // Nothing stands above the first row to sum up, so its "Somme" is a river, and stays one.
            if (isLabel && rows == 1) {
                names[index] = word;
            } else if (isLabel && !word.equals(names[index])) {
                return Text.of(
                                "“{0}” marks a summary and not a reading, so the row was left out; if it is a reading, rename it",
                                "« {0} » désigne un récapitulatif et non une mesure : la ligne est écartée ; si c’est une mesure, renommez-la")
                        .with(Excerpt.of(cell));
            }
        }
        return null;
    }

    /** A spreadsheet's subtotals read "Total A" or "A Total". */
    private static boolean isTotalOfSomething(String cell) {
        String[] words = cell.split(" ", -1);
        return words.length == 2 && (words[0].equalsIgnoreCase("total") || words[1].equals("Total"));
    }
}
