package io.conduitflow.tables.header;

import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.core.spelling.Folding;
import io.conduitflow.tables.column.Column;
import io.conduitflow.tables.column.Renaming;
import io.conduitflow.tables.rows.RowBlock;
import io.conduitflow.tables.rows.TableException;
import io.conduitflow.tables.rows.TableLimits;
import io.conduitflow.units.number.DecimalMark;
import io.conduitflow.units.number.Numeral;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** All that the first rows of a table settle: its columns, its decimal marks and how wide a sound row is. */
public final class TableLayout {
    private static final Text SPILT =
            Text.of("the row has more cells than the header", "la ligne a plus de cellules que l’en-tête");

    private final List<Heading> headings = new ArrayList<>();
    private final List<Text> notes = new ArrayList<>();
    private final List<Renaming> unmatched = new ArrayList<>();
    private final Set<Integer> unread = new HashSet<>();
    private final DecimalEvidence decimals;
    private final int firstDataRow;
    private final int headerWidth;
    private final int usualWidth;
    private final int earlierMessage;
    private final char separator;

    /**
     * Studies the first rows.
     *
     * @param separator NUL for a workbook, whose cells cannot slip into another column
     */
    public TableLayout(
            RowBlock sample, char separator, HeadingReader reader, HeaderRules rules, @Nullable DecimalMark statedMark)
            throws TableException {
        this.separator = separator;
        if (sample.rows() == 0) {
            throw new TableException(Text.of("the table is empty", "le tableau est vide"));
        }
        HeaderSearch search = new HeaderSearch(reader);
        int row = search.find(sample);
        if (row >= 0) {
            Header header = new Header(sample, row, reader, rules);
            headings.addAll(header.headings());
            firstDataRow = header.firstDataRow();
            unmatched.addAll(header.unmatched());
            unread.addAll(header.unread());
            noteTitles(sample, header.topRow());
        } else {
            assumeOrder(sample, reader.columns(), search);
            unmatched.addAll(Renamings.apply(headings, reader, rules.sharesRenamings()));
            firstDataRow = 0;
        }
        headerWidth = separator == 0 ? TableLimits.COLUMNS : sample.writtenWidth(Math.max(row, 0));
        usualWidth = addUnnamedColumns(sample);
        earlierMessage = findEarlierMessage();
        decimals = new DecimalEvidence(sample, firstDataRow, headings, statedMark, customaryMark());
    }

    public List<Heading> headings() {
        return headings;
    }

    /** Returns the place of the header from which a column is read; −1 if there is none. */
    public int indexOf(Column column) {
        return Header.indexOf(headings, column);
    }

    /** Tells whether the user has said not to read a column. */
    public boolean isPassedThrough(int index) {
        return unread.contains(index);
    }

    public List<Renaming> unmatched() {
        return unmatched;
    }

    public List<Text> notes() {
        return notes;
    }

    public DecimalEvidence decimals() {
        return decimals;
    }

    public int firstDataRow() {
        return firstDataRow;
    }

    /** Returns why a row's cells cannot be matched to the columns; null if they can. */
    public @Nullable Text fault(RowBlock block, int row) {
        Text fault = block.fault(row);
        if (fault != null || (block.width(row) <= headings.size() && !hidesSplitNumber(block, row))) {
            return fault;
        }
        StringJoiner extra = new StringJoiner(" | ");
        for (int column = headings.size(); column < block.width(row); column++) {
            extra.add(block.cell(row, column));
        }
        return Text.of(
                        "{1} (“{0}” left over); put quotes round a cell that holds the separator",
                        "{1} (« {0} » en trop) ; mettez entre guillemets une cellule qui contient le séparateur")
                .with(extra.toString(), SPILT);
    }

    /** Returns a reason to look at a row of a text file that was read all the same; null if there is none. */
    public @Nullable Text doubt(RowBlock block, int row) {
        if (earlierMessage >= 0 && wasSpilt(block.cell(row, earlierMessage))) {
            return Text.of(
                    "an earlier run found too many cells in this row and dropped the last; check that the others are in place",
                    "un calcul précédent a trouvé trop de cellules dans cette ligne et a écarté les dernières ; vérifiez que les autres sont à leur place");
        }
        if (separator == 0) {
            return null;
        }
        for (int column = block.writtenWidth(row); column < headings.size(); column++) {
            Heading heading = headings.get(column);
            if (heading.column() != null && heading.naming() != Column.Naming.RESULT) {
                return Text.of(
                                "the row ends before column “{0}”, which was taken as empty",
                                "la ligne s’arrête avant la colonne « {0} », tenue pour vide")
                        .with(Excerpt.of(headings.get(column).text()));
            }
        }
        return block.spansLines(row) && swallowsRow(block, row)
                ? Text.of(
                        "a quoted cell runs over several lines that look like rows; check for a stray quote",
                        "une cellule entre guillemets couvre plusieurs lignes qui semblent appartenir au tableau ; cherchez un guillemet égaré")
                : null;
    }

    /** Such a row is written back as wide as the header, so only its message still tells that it was not. */
    private static boolean wasSpilt(String message) {
        return !message.isEmpty() && Folding.translations(SPILT).stream().anyMatch(message::contains);
    }

    private int findEarlierMessage() {
        for (int index = 0; index < headings.size(); index++) {
            Heading heading = headings.get(index);
            if (heading.naming() == Column.Naming.RESULT && heading.text().startsWith("message")) {
                return index;
            }
        }
        return -1;
    }

    /** Two lone quotes used as ditto marks are valid CSV, and would silently turn the rows between them into a cell. */
    private boolean swallowsRow(RowBlock block, int row) {
        for (int column = 0; column < block.width(row); column++) {
            String cell = block.cell(row, column);
            int separators =
                    cell.length() - cell.replace(String.valueOf(separator), "").length();
            if (separators >= Math.max(headerWidth - 1, 2) && (cell.contains("\n") || cell.contains("\r"))) {
                return true;
            }
        }
        return false;
    }

    /** An unquoted decimal comma splits a number in two. If the last cell is empty, the row still fits the header. */
    private boolean hidesSplitNumber(RowBlock block, int row) {
        if (separator != ',' || block.writtenWidth(row) <= usualWidth) {
            return false;
        }
        Numeral numeral = new Numeral();
        boolean afterWhole = false;
        for (int column = 0; column < block.width(row); column++) {
            boolean number = block.scan(row, column, numeral);
            if (number && afterWhole) {
                return true;
            }
            afterWhole = block.isNumber(row, column, numeral) && numeral.mark() == null;
        }
        return false;
    }

    private void noteTitles(RowBlock sample, int header) {
        if (header > 0) {
            notes.add(Text.of(
                            "The header is on line {0}; what stands above it was not read.",
                            "L’en-tête est à la ligne {0} ; ce qui le précède n’a pas été lu.")
                    .with(sample.line(header)));
        }
    }

    /** Reads a table with no header as the wanted columns in order. That is safe only if all are required. */
    private void assumeOrder(RowBlock sample, List<Column> columns, HeaderSearch search) throws TableException {
        List<Column> ordered = new ArrayList<>(columns);
        ordered.removeIf(column -> !column.isPositional());
        boolean bare = sample.width(0) == ordered.size() && search.numbersIn(sample, 0) == ordered.size();
        for (Column column : ordered) {
            headings.add(new Heading(column.toString(), column, null, Column.Naming.ALIAS, null));
        }
        if (!bare) {
            Text refusal = Text.of(
                            "no header names a known column (line {0} starts with “{1}”); the columns are {2}. Say which header gives one with --read-as \"HEADER=NAME (UNIT)\"",
                            "aucun en-tête ne nomme une colonne connue (la ligne {0} commence par « {1} ») ; les colonnes sont {2}. Dites quel en-tête en donne une avec --read-as \"EN-TÊTE=NOM (UNITÉ)\"")
                    .with(sample.line(0), Excerpt.of(sample.cell(0, 0)), ordered.isEmpty() ? columns : ordered);
            boolean searchedAll = sample.rows() <= TableLimits.TITLE_ROWS + 1;
            throw new TableException(searchedAll ? refusal : TableLimits.manyTitles(refusal));
        }
        notes.add(Text.of(
                        "The table has no header, and was read as {0}.",
                        "Le tableau n’a pas d’en-tête et a été lu comme {0}.")
                .with(ordered));
    }

    /** Makes room for notes beside the table, under empty header cells, and returns the usual width of a row. */
    private int addUnnamedColumns(RowBlock sample) {
        int narrowest = Integer.MAX_VALUE;
        for (int row = firstDataRow; row < sample.rows(); row++) {
            narrowest = Math.min(narrowest, sample.writtenWidth(row));
            while (sample.writtenWidth(row) <= headerWidth && headings.size() < sample.width(row)) {
                headings.add(Heading.passedThrough(""));
            }
        }
        return Math.max(narrowest, headerWidth);
    }

    private @Nullable DecimalMark customaryMark() {
        if (separator == ',') {
            return DecimalMark.POINT;
        }
        return separator == ';' ? DecimalMark.COMMA : null;
    }
}
