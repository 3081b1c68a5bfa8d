package io.conduitflow.tables;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.tables.column.Column;
import io.conduitflow.tables.column.Renaming;
import io.conduitflow.tables.csv.CsvFile;
import io.conduitflow.tables.header.HeaderRules;
import io.conduitflow.tables.header.HeaderSearch;
import io.conduitflow.tables.header.Heading;
import io.conduitflow.tables.header.HeadingReader;
import io.conduitflow.tables.header.TableLayout;
import io.conduitflow.tables.rows.RowBlock;
import io.conduitflow.tables.rows.RowSource;
import io.conduitflow.tables.rows.TableException;
import io.conduitflow.tables.rows.TableLimits;
import io.conduitflow.tables.xlsx.Styles;
import io.conduitflow.tables.xlsx.XlsxSheet;
import io.conduitflow.units.notation.Units;
import io.conduitflow.units.number.DecimalMark;
import io.conduitflow.units.number.Numeral;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file or a sheet of a workbook, read once from top to bottom in constant memory.
 *
 * <p>Each thread that reads it takes a {@link #cursor}, and calls {@link #load} in its turn. Every failure is an
 * {@link InvalidInputException} that names the file.
 */
public final class Table implements AutoCloseable {
    private static final int SAMPLE_ROWS = 10_000;
    private static final int SAMPLE_BYTES = 1_000_000;
    private static final int BLOCK_ROWS = 512;
    private static final int BLOCK_BYTES = 65_536;

    private final Text name;
    private final RowSource source;
    private final RowBlock sample = new RowBlock();
    private final HeadingReader reader;
    private final TableLayout layout;
    private final List<String> headers = new ArrayList<>();
    private final Map<Column, Integer> indexes = new HashMap<>();
    private int[] copied;
    private int nextInSample;
    private boolean more;
    private @Nullable InvalidInputException fault;

    private Table(Text name, RowSource source, HeadingReader reader, TableOptions options) throws IOException {
        this.name = name;
        this.source = source;
        this.reader = reader;
        more = sample.fill(source, SAMPLE_ROWS, SAMPLE_BYTES);
        try {
            layout = new TableLayout(
                    sample,
                    source instanceof CsvFile csv ? csv.separator() : '\0',
                    reader,
                    new HeaderRules(options.passThrough(), options.sharesRenamings(), options.results()),
                    options.decimal());
        } catch (TableException unusable) {
            // A wrong guess at the sheet or the encoding may be the cause, so the refusal says what was guessed.
            throw source.notes().isEmpty()
                    ? unusable
                    : new TableException(Text.of("{0}. {1}").with(unusable.text(), source.notes()));
        }
        nextInSample = layout.firstDataRow();
        UniqueNames names = new UniqueNames();
        for (Heading heading : layout.headings()) {
            if (heading.column() != null) {
                indexes.put(heading.column(), layout.indexOf(heading.column()));
            }
            headers.add(names.takeNumbered(
                    heading.text().isEmpty() ? "column_" + (headers.size() + 1) : heading.text(), ""));
        }
        copied = new int[headers.size()];
        for (int index = 0; index < copied.length; index++) {
            copied[index] = index;
        }
    }

    /**
     * Opens a file and reads its header.
     *
     * @param columns the columns to look for; any other is passed through
     */
    public static Table open(Path file, TableOptions options, List<Column> columns) {
        try {
            return open(Text.of(file.toString()), Files.newInputStream(file), file, options, columns);
        } catch (IOException failure) {
            throw FileFailures.reading(file.toString(), failure);
        }
    }

    /**
     * Reads the header of the table in a stream. Closing the table closes the stream, and so does a refusal.
     *
     * @param name what messages call the table
     */
    public static Table open(Text name, InputStream in, TableOptions options, List<Column> columns) {
        return open(name, in, null, options, columns);
    }

    private static Table open(
            Text name, InputStream in, @Nullable Path file, TableOptions options, List<Column> columns) {
        HeadingReader reader = new HeadingReader(columns, options.renamings());
        try {
            RowSource source = FormatDetection.open(in, file, options, new HeaderSearch(reader));
            try {
                return new Table(name, source, reader, options);
            } catch (IOException | RuntimeException failure) {
                source.close();
                throw failure;
            }
        } catch (IOException failure) {
            throw refusal(name, failure);
        }
    }

    /** Returns the headers as they were written, but none empty and no two alike. */
    public List<String> headers() {
        return Collections.unmodifiableList(headers);
    }

    /**
     * Returns the symbol of the unit in which the bare numbers at a place are read: empty if none is stated, and null
     * if it has no usual symbol, as "1 in" has none.
     */
    public @Nullable String unitAt(int index) {
        Heading heading = layout.headings().get(index);
        Quantity quantity = heading.quantity();
        if (heading.unit() == null || quantity == null) {
            return "";
        }
        for (String symbol : Units.symbols(quantity)) {
            if (heading.unit().equals(Units.find(symbol, quantity))) {
                return symbol;
            }
        }
        return null;
    }

    /** Returns the places of the columns that are copied to the output. */
    public int[] copied() {
        return copied.clone();
    }

    public boolean hasUnread() {
        return indexes.size() < headers.size();
    }

    /** Keeps a column out of the output. It can still be read. */
    public void omit(Column column) {
        int omitted = indexOf(column);
        copied = Arrays.stream(copied).filter(index -> index != omitted).toArray();
    }

    /** Passes a column through after all. */
    public void leave(Column column) {
        indexes.remove(column);
    }

    /** Tells whether a column is read under a name of the trade, which must not make a sound row fail. */
    public boolean isUnderTradeName(Column column) {
        return has(column) && layout.headings().get(indexOf(column)).isTrade();
    }

    /** Returns the renamings that name no header here, and are left for another table. */
    public List<Renaming> unmatchedRenamings() {
        return layout.unmatched();
    }

    /** Returns the columns that give again what another is read for, unless they are vague or the user chose. */
    public List<UnreadColumn> repeats() {
        List<UnreadColumn> repeats = new ArrayList<>();
        for (int index = 0; index < headers.size(); index++) {
            Column column = layout.headings().get(index).column();
            if (column != null
                    && has(column)
                    && indexOf(column) != index
                    && layout.headings().get(index).naming() != Column.Naming.TRADE_IF_MEASURED
                    && layout.headings().get(indexOf(column)).naming() != Column.Naming.STATED) {
                repeats.add(new UnreadColumn(index, headers.get(index), column));
            }
        }
        return repeats;
    }

    /** Returns the unread columns of numbers whose headers suggest a column that the table lacks. */
    public List<UnreadColumn> suspects() {
        List<UnreadColumn> suspects = new ArrayList<>();
        for (int index = 0; index < headers.size(); index++) {
            Heading heading = layout.headings().get(index);
            if (!indexes.containsValue(index) && !layout.isPassedThrough(index) && hasNumber(index)) {
                Column meant = heading.column() == null ? reader.suspect(heading.text()) : heading.column();
                if (meant != null && meant.quantity() != null && !has(meant)) {
                    suspects.add(new UnreadColumn(index, headers.get(index), meant));
                }
            }
        }
        return suspects;
    }

    /** Tells whether a column that is not read is in feet or cfs, which shows the units that its author works in. */
    public boolean hasUnreadUsUnits() {
        for (Heading heading : layout.headings()) {
            String text =
                    heading.text().toLowerCase(Locale.ROOT).replace('[', '(').replace(']', ')');
            if (heading.column() == null && (text.endsWith("(ft)") || text.endsWith("(cfs)"))) {
                return true;
            }
        }
        return false;
    }

    private boolean hasNumber(int index) {
        Numeral numeral = new Numeral();
        for (int row = layout.firstDataRow(); row < sample.rows(); row++) {
            if (sample.scan(row, index, numeral)) {
                return true;
            }
        }
        return false;
    }

    public boolean has(Column column) {
        return indexes.containsKey(column);
    }

    public boolean isRead(int index) {
        return indexes.containsValue(index);
    }

    /** Returns where a column stands among the headers; −1 if it is absent. */
    public int indexOf(Column column) {
        return indexes.getOrDefault(column, -1);
    }

    /** Returns the column that a user names: a wanted one, or else one that would be passed through, as text. */
    public Column find(String typed) {
        for (int index = 0; index < headers.size(); index++) {
            Column wanted = layout.headings().get(index).column();
            if (Heading.isNamed(headers.get(index), typed)
                    || (wanted != null && Heading.isNamed(wanted.name(), typed))) {
                Column found = wanted == null ? Column.text(headers.get(index)) : wanted;
                indexes.put(found, index);
                return found;
            }
        }
        throw refusal(
                name,
                new TableException(Text.of(
                                "there is no column “{0}”; the headers are {1}",
                                "il n’y a pas de colonne « {0} » ; les en-têtes sont {1}")
                        .with(Excerpt.of(typed), TableLimits.listed(headers))));
    }

    /** Returns the refusal of this table for want of a column. */
    public InvalidInputException lacking(Column column) {
        Text message = Text.of(
                "no column gives {0}; the headers are {1}. Say which does with --read-as \"HEADER={0}\"",
                "aucune colonne ne donne {0} ; les en-têtes sont {1}. Dites laquelle avec --read-as \"EN-TÊTE={0}\"");
        return refusal(name, new TableException(message.with(column, listed(headers))));
    }

    /** Returns some cells for a message, cut short if they are many or long. */
    public static List<String> listed(List<String> cells) {
        return TableLimits.listed(cells);
    }

    /** Returns what the user should be told of how the table is read, such as which columns are not. */
    public List<Text> notes() {
        List<Text> notes = new ArrayList<>(source.notes());
        notes.addAll(layout.notes());
        List<String> unread = new ArrayList<>();
        List<Text> symbols = new ArrayList<>();
        List<Text> hints = new ArrayList<>();
        Set<Integer> read = new HashSet<>(indexes.values());
        for (int index = 0; index < headers.size(); index++) {
            Heading heading = layout.headings().get(index);
            if (!read.contains(index)) {
                unread.add(headers.get(index));
                Column meant = reader.lookalike(heading.text());
                if (meant != null && !has(meant) && !layout.isPassedThrough(index)) {
                    hints.add(Text.of("If “{0}” gives {1}, add {2}.", "Si « {0} » donne {1}, ajoutez {2}.")
                            .with(Excerpt.of(heading.text()), meant, Renaming.suggestion(heading.text(), meant)));
                }
            } else if (heading.symbolic() && heading.column() != null) {
                symbols.add(Text.of("{0} = {1}").with(Excerpt.of(heading.text()), heading.column()));
            }
        }
        if (!symbols.isEmpty()) {
            notes.add(Text.of("Symbols: {0}.", "Symboles : {0}.").with(symbols));
        }
        if (!unread.isEmpty()) {
            notes.add(Text.of("Columns passed through, not read: {0}.", "Colonnes recopiées sans être lues : {0}.")
                    .with(TableLimits.listed(unread)));
        }
        notes.addAll(hints);
        return notes;
    }

    /** Returns a note of how the names of the trade are read; null if none is. */
    public @Nullable Text tradeNote() {
        List<Text> read = new ArrayList<>();
        for (int index = 0; index < headers.size(); index++) {
            Column column = layout.headings().get(index).column();
            if (column != null && indexOf(column) == index && isUnderTradeName(column)) {
                read.add(Text.of("{0} = {1}").with(Excerpt.of(headers.get(index)), column));
            }
        }
        return read.isEmpty()
                ? null
                : Text.of("Headers: {0}.", "En-têtes : {0}.").with(read);
    }

    /** Returns the dialect in which to write results, so that they open where the table came from. */
    public CsvDialect dialect() {
        DecimalMark mark = layout.decimals().forOutput();
        if (source instanceof CsvFile csv) {
            return new CsvDialect(csv.separator(), mark, csv.crlf());
        }
        return new CsvDialect(mark == DecimalMark.COMMA ? ';' : ',', mark, false);
    }

    /** Tells whether the table is a text file that starts with a megabyte of ASCII, or is all ASCII. */
    public boolean isPlainAscii() {
        return source instanceof CsvFile csv && csv.isPlainAscii();
    }

    /** Returns a cursor that holds no rows yet. */
    public Row cursor() {
        return new Row(this, layout);
    }

    /** Returns a cursor on the first few hundred rows, which does not use them up. */
    public Row preview() {
        Row cursor = cursor();
        cursor.moveTo(sample, layout.firstDataRow(), Math.min(layout.firstDataRow() + BLOCK_ROWS, sample.rows()));
        return cursor;
    }

    /** Moves the only cursor to the next row, loading more as needed, and tells whether there is one. */
    public boolean advance(Row cursor) {
        return cursor.advance() || (load(cursor) && cursor.advance());
    }

    /** Gives a cursor the next few hundred rows, and tells whether there were any. Not thread-safe. */
    public boolean load(Row cursor) {
        if (nextInSample < sample.rows()) {
            int from = nextInSample;
            nextInSample = Math.min(from + BLOCK_ROWS, sample.rows());
            cursor.moveTo(sample, from, nextInSample);
            return true;
        }
        RowBlock block = cursor.ownBlock();
        block.clear();
        try {
            more = more && block.fill(source, BLOCK_ROWS, BLOCK_BYTES);
        } catch (IOException failure) {
            more = false;
            fault = refusal(name, failure);
        }
        // The sound rows before a fault are handed out first.
        if (block.rows() == 0 && fault != null) {
            throw fault;
        }
        cursor.moveTo(block, 0, block.rows());
        return block.rows() > 0;
    }

    @Override
    public void close() {
        try {
            source.close();
        } catch (IOException failure) {
            throw refusal(name, failure);
        }
    }

    boolean isWorkbook() {
        return source instanceof XlsxSheet;
    }

    Styles styles() {
        return source instanceof XlsxSheet sheet ? sheet.styles() : new Styles(false);
    }

    /** Returns what messages call the table. */
    public Text name() {
        return name;
    }

    private static InvalidInputException refusal(Text name, IOException failure) {
        return failure instanceof TableException fault
                ? new InvalidInputException(
                        "file", Text.of("{0}: {1}", "{0} : {1}").with(name, fault.text()))
                : FileFailures.reading(name.toString(), failure);
    }
}
