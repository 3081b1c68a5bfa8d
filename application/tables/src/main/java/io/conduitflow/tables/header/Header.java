package io.conduitflow.tables.header;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.tables.column.Column;
import io.conduitflow.tables.column.Renaming;
import io.conduitflow.tables.column.ResultFinder;
import io.conduitflow.tables.rows.RowBlock;
import io.conduitflow.tables.rows.TableException;
import io.conduitflow.units.notation.Unit;
import io.conduitflow.units.notation.Units;
import io.conduitflow.units.number.Numeral;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The meaning of each column of a table, settled once from its first rows. */
final class Header {
    private static final List<Column.Naming> TRADE_RANKS = List.of(
            Column.Naming.TRADE_WITH_UNIT,
            Column.Naming.TRADE,
            Column.Naming.TRADE_UNLESS_FRACTION,
            Column.Naming.TRADE_IF_MEASURED);

    private final RowBlock sample;
    private final HeadingReader reader;
    private final StackedHeader stacked;
    private final List<Heading> headings = new ArrayList<>();
    private final int row;
    private final int topRow;
    private final int firstDataRow;
    private final List<Renaming> unmatched;
    private final Set<Integer> unread;

    /** Reads the header round a row of the sample, and the units under it if they stand there. */
    Header(RowBlock sample, int row, HeadingReader reader, HeaderRules rules) throws TableException {
        this.sample = sample;
        this.reader = reader;
        this.row = row;
        stacked = new StackedHeader(sample, row, reader);
        headings.addAll(stacked.headings());
        int top = stacked.top();
        int below = unitRow();
        boolean hasUnits = below >= 0;
        firstDataRow = hasUnits ? pastRule(below + 1) : stacked.bottom() + 1;
        unread = rules.passThrough() == null ? Set.of() : named(rules.passThrough());
        for (int column = 0; column < headings.size(); column++) {
            if (stacked.bottom() > row && StackedHeader.isUnit(MergedUnits.below(sample, stacked.bottom(), column))) {
                headings.set(column, withUnitBelow(column, stacked.bottom()));
            }
            Heading own = hasUnits ? withUnitBelow(column, below) : headings.get(column);
            Heading heading = MergedUnits.above(own, sample, stacked.bottom(), column);
            top = heading.text().equals(own.text()) ? top : Math.min(top, stacked.bottom() - 1);
            headings.set(column, isLabel(heading, column) ? Heading.passedThrough(heading.text()) : heading);
        }
        topRow = top;
        if (rules.results() != null) {
            markResults(rules.results());
        }
        for (int column : unread) {
            headings.set(column, Heading.passedThrough(headings.get(column).text()));
        }
        unmatched = Renamings.apply(headings, reader, rules.sharesRenamings());
        for (int column = 0; column < headings.size(); column++) {
            if (isLeftUnread(column)) {
                headings.set(column, Heading.passedThrough(headings.get(column).text()));
            } else if (!unread.contains(column) && !givesWay(column)) {
                check(column);
            }
        }
    }

    /** Returns the row of units or dashes under the header, perhaps past a row of dashes; −1 if there is none. */
    private int unitRow() {
        int next = stacked.bottom() + 1;
        int past = pastRule(next);
        if (past > next && past + 1 < sample.rows() && isUnitRow(past)) {
            return past;
        }
        return next < sample.rows() && isUnitRow(next) ? next : -1;
    }

    private int pastRule(int candidate) {
        return stacked.isRule(candidate) ? candidate + 1 : candidate;
    }

    int topRow() {
        return topRow;
    }

    List<Renaming> unmatched() {
        return unmatched;
    }

    /** Returns the columns that the user has said not to read. */
    Set<Integer> unread() {
        return unread;
    }

    private void markResults(ResultFinder finder) {
        List<String> texts = new ArrayList<>();
        List<String> cells = new ArrayList<>();
        for (int column = 0; column < headings.size(); column++) {
            texts.add(headings.get(column).text());
            cells.add(firstDataRow < sample.rows() ? sample.cell(firstDataRow, column) : "");
        }
        for (Map.Entry<Integer, Column> result : finder.find(texts, cells).entrySet()) {
            String text = texts.get(result.getKey());
            Quantity quantity = result.getValue().quantity();
            int bracket = text.indexOf('(');
            Unit unit = quantity == null || bracket < 0 ? null : Units.find(text.substring(bracket), quantity);
            headings.set(result.getKey(), new Heading(text, result.getValue(), unit, Column.Naming.RESULT, null));
        }
    }

    /** Tells whether a lenient column's header has an unknown unit, or is its second. */
    private boolean isLeftUnread(int index) {
        Heading heading = headings.get(index);
        Column column = heading.column();
        return column != null
                && column.isLenient()
                && heading.naming() != Column.Naming.STATED
                && (heading.doubt() != null || indexOf(headings, column) < index);
    }

    /** Tells whether a header is left for another of the same column without a refusal. */
    private boolean givesWay(int index) {
        Heading heading = headings.get(index);
        Column column = heading.column();
        return column != null
                && heading.naming() != Column.Naming.STATED
                && (heading.isTrade() || headings.get(indexOf(headings, column)).naming() == Column.Naming.STATED);
    }

    List<Heading> headings() {
        return headings;
    }

    int firstDataRow() {
        return firstDataRow;
    }

    private Set<Integer> named(String passThrough) throws TableException {
        Set<Integer> columns = matching(passThrough);
        if (!columns.isEmpty()) {
            return columns;
        }
        for (String name : passThrough.split(",", -1)) {
            Set<Integer> found = matching(name);
            if (found.isEmpty()) {
                throw new TableException(Text.of(
                                "--pass-through names “{0}”, which is not a header",
                                "--pass-through désigne « {0} », qui n’est pas un en-tête")
                        .with(Excerpt.of(name)));
            }
            columns.addAll(found);
        }
        return columns;
    }

    private Set<Integer> matching(String name) {
        Set<Integer> columns = new HashSet<>();
        for (int column = 0; column < headings.size(); column++) {
            if (Heading.isNamed(headings.get(column).text(), name)) {
                columns.add(column);
            }
        }
        return columns;
    }

    /** A row of units has no number in a column of numbers, and a unit under one of them, or only dashes. */
    private boolean isUnitRow(int candidate) {
        Numeral numeral = new Numeral();
        boolean hasUnit = false;
        for (int column = 0; column < headings.size(); column++) {
            Heading heading = headings.get(column);
            String cell = sample.stripped(candidate, column);
            boolean renamed = reader.isRenamed(heading.text());
            boolean oneIn = HeadingReader.isOneIn(HeadingReader.unitText(cell));
            if ((renamed || heading.quantity() != null) && !oneIn && sample.scan(candidate, column, numeral)) {
                return false;
            }
            boolean numeric = heading.column() == null
                    ? reader.read(heading.text() + " (" + cell + ")").unit() != null
                    : heading.quantity() != null;
            hasUnit |= (numeric || renamed) && StackedHeader.isUnit(cell);
        }
        return hasUnit || (stacked.isRule(candidate) && sample.width(candidate) <= headings.size());
    }

    private Heading withUnitBelow(int column, int unitRow) {
        Heading above = headings.get(column);
        String below = MergedUnits.below(sample, unitRow, column);
        String symbol = HeadingReader.unitText(below);
        // A header cell that is merged over both rows shows its name again below, which is not a unit.
        if (symbol.isEmpty() || below.equals(above.text())) {
            return above;
        }
        Quantity quantity = above.quantity();
        if (quantity != null && above.unit() != null && above.unit().equals(Units.find(symbol, quantity))) {
            return above;
        }
        String text = above.text() + " (" + symbol + ")";
        Heading joined = reader.read(text);
        if (quantity == null || (above.unit() == null && joined.column() != null)) {
            return above.isTrade() ? StackedHeader.learnt(joined) : joined;
        }
        Text doubt = above.unit() == null
                ? Units.mismatch(symbol, quantity)
                : Text.of(
                        "the header and the row below give two units",
                        "l’en-tête et la ligne suivante donnent deux unités");
        return above.isTrade()
                ? Heading.passedThrough(text)
                : new Heading(text, above.column(), null, above.naming(), doubt);
    }

    /** Some names also head row numbers or codes, as "n" does. The first cell that is filled tells which it is. */
    private boolean isLabel(Heading heading, int column) {
        Numeral numeral = new Numeral();
        if (heading.symbolic() && heading.text().equalsIgnoreCase("n")) {
            return firstDataRow < sample.rows()
                    && sample.isNumber(firstDataRow, column, numeral)
                    && numeral.mark() == null;
        }
        if (heading.naming() == Column.Naming.TRADE_UNLESS_FRACTION) {
            return holdsFraction(column);
        }
        if (heading.naming() != Column.Naming.TRADE_IF_MEASURED || heading.unit() != null) {
            return false;
        }
        for (int data = firstDataRow; column > 0 && data < sample.rows(); data++) {
            if (sample.isNumber(data, column, numeral) ? numeral.mark() != null : sample.scan(data, column, numeral)) {
                return false;
            }
        }
        return true;
    }

    private boolean holdsFraction(int column) {
        for (int data = firstDataRow; data < sample.rows(); data++) {
            String cell = sample.stripped(data, column).replace(',', '.');
            if (cell.startsWith("0.") || cell.startsWith(".")) {
                return true;
            }
        }
        return false;
    }

    private void check(int index) throws TableException {
        Heading heading = headings.get(index);
        String text = Excerpt.of(heading.text());
        if (heading.doubt() != null) {
            throw refusal(Text.of("column “{0}”: {1}", "colonne « {0} » : {1}").with(text, heading.doubt()));
        }
        Column column = heading.column();
        if (column == null) {
            Column meant = reader.nearMiss(heading.text());
            if (meant != null && !meant.isLenient() && indexOf(headings, meant) < 0) {
                throw refusal(Text.of(
                                "column “{0}” looks like a misspelling of {1}",
                                "la colonne « {0} » ressemble à une faute de frappe pour {1}")
                        .with(text, meant));
            }
        } else if (indexOf(headings, column) < index) {
            String first = headings.get(indexOf(headings, column)).text();
            throw refusal(Text.of(
                            "columns “{0}” and “{1}” both give {2}",
                            "les colonnes « {0} » et « {1} » donnent toutes deux {2}")
                    .with(Excerpt.of(first), text, column));
        }
    }

    /** Returns the header from which a column is read: the first of those that name it most surely; −1 if none does. */
    static int indexOf(List<Heading> headings, Column column) {
        int best = -1;
        for (int index = 0; index < headings.size(); index++) {
            if (column.equals(headings.get(index).column())
                    && (best < 0 || rank(headings.get(index)) < rank(headings.get(best)))) {
                best = index;
            }
        }
        return best;
    }

    private static int rank(Heading heading) {
        Column.Naming naming = heading.naming();
        // The names and the symbols rank alike: two of them for one column are refused.
        return naming == Column.Naming.STATED ? -2 : naming == null ? -1 : TRADE_RANKS.indexOf(naming);
    }

    private TableException refusal(Text reason) {
        return new TableException(Text.of(
                        "line {0}: {1}. Say what the column gives with --read-as \"HEADER=NAME (UNIT)\", or name it in --pass-through to leave it unread",
                        "ligne {0} : {1}. Dites ce que donne la colonne avec --read-as \"EN-TÊTE=NOM (UNITÉ)\", ou nommez-la dans --pass-through pour qu’elle ne soit pas lue")
                .with(sample.line(row), reason));
    }
}
