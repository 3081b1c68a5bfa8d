package io.conduitflow.tables;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.tables.column.Column;
import io.conduitflow.tables.header.Heading;
import io.conduitflow.tables.header.TableLayout;
import io.conduitflow.tables.rows.NumberStyle;
import io.conduitflow.tables.rows.RowBlock;
import io.conduitflow.units.notation.MarkRule;
import io.conduitflow.units.notation.QuantityReader;
import io.conduitflow.units.number.Blanks;
import io.conduitflow.units.number.DoublePrinter;
import io.conduitflow.units.number.Numeral;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A cursor on the rows of a {@link Table}. It belongs to one thread, and reads numbers without allocating. */
public final class Row {
    private static final int SPREADSHEET_DIGITS = 15;

    private final Numeral numeral = new Numeral();
    private final Table table;
    private final TableLayout layout;
    private final int[] copied;
    private final RowBlock own = new RowBlock();
    private final @Nullable QuantityReader[] readers;
    private RowBlock block = own;
    private int row;
    private int end;
    private boolean hadUnit;
    private double rounding;
    private boolean customary;

    Row(Table table, TableLayout layout) {
        this.table = table;
        this.layout = layout;
        this.copied = table.copied();
        this.readers = new QuantityReader[2 * layout.headings().size()];
    }

    /** Moves to the next of the rows that were loaded, and tells whether there is one. */
    public boolean advance() {
        if (row + 1 >= end) {
            return false;
        }
        row++;
        return true;
    }

    /** Returns the line of the file, or the row of the sheet, on which this row starts. */
    public long line() {
        return block.line(row);
    }

    /** Tells whether the table has a column and this row fills it. */
    public boolean has(Column column) {
        return table.has(column) && has(table.indexOf(column));
    }

    /**
     * Returns a cell in SI.
     *
     * @throws InvalidInputException naming the file, line and column, if the cell is empty or is no such quantity
     */
    public double number(Column column) {
        if (!has(column)) {
            throw refusal(Text.of("{0} is empty", "{0} est vide").with(column));
        }
        try {
            return number(table.indexOf(column));
        } catch (InvalidInputException unreadable) {
            throw refusal(unreadable.text());
        }
    }

    /** Returns in SI a number with a decimal point, as if it stood in a column's cell. */
    public double numberUnder(Column column, String number) {
        QuantityReader reader = reader(table.indexOf(column), MarkRule.POINT_STATED);
        byte[] bytes = number.getBytes(StandardCharsets.UTF_8);
        double value = reader.read(bytes, 0, bytes.length);
        hadUnit = reader.hadUnit();
        return value;
    }

    /** Tells whether a cell holds a number whose unit is stated, in the cell or in the header. */
    public boolean hasUnit(Column column) {
        return has(column) && Double.isFinite(number(column)) && hadUnit;
    }

    /** Returns a cell without the blanks round it; empty if the table has no such column. */
    public String text(Column column) {
        return table.has(column) ? Blanks.strip(cell(table.indexOf(column))) : "";
    }

    /** Returns the refusal of this row for a reason, with its file and line. */
    public InvalidInputException refusal(Text reason) {
        return new InvalidInputException("file", placed(table.name(), line(), reason));
    }

    /** Returns a message that starts by naming a line of a file. */
    public static Text placed(Text file, long line, Text message) {
        return Text.of("{0}, line {1}: {2}", "{0}, ligne {1} : {2}").with(file, line, message);
    }

    /** Returns why this row's cells cannot be matched to the columns; null if they can. */
    public @Nullable Text fault() {
        return layout.fault(block, row);
    }

    /** Returns a reason to look at this row although it can be read; null if there is none. */
    public @Nullable Text doubt() {
        return layout.doubt(block, row);
    }

    /** Tells whether the cell at an index holds something. */
    public boolean has(int index) {
        return !block.isEmpty(row, index);
    }

    /**
     * Returns the cell at an index in SI.
     *
     * @throws InvalidInputException naming the column, if the cell is no such quantity
     */
    public double number(int index) {
        boolean stored = block.isStoredNumber(row, index);
        int slot = 2 * index + (stored ? 1 : 0);
        QuantityReader reader = readers[slot];
        if (reader == null) {
            reader = reader(
                    index, stored ? MarkRule.POINT_STATED : layout.decimals().rule(index));
            readers[slot] = reader;
        }
        double value;
        try {
            value = reader.read(block.bytes(), block.start(row, index), block.end(row, index));
        } catch (InvalidInputException unreadable) {
            throw withFormat(unreadable, index);
        }
        hadUnit = reader.hadUnit();
        rounding = reader.rounding();
        customary = reader.wasCustomary();
        return value;
    }

    /** Tells whether the number that was read last had a unit, in its cell or in the header. */
    public boolean hadUnit() {
        return hadUnit;
    }

    /** Returns half a unit of the last digit of the number that was read last, in SI. */
    public double rounding() {
        return rounding;
    }

    /** Tells whether the number that was read last was in a unit that is built on the inch. */
    public boolean wasCustomary() {
        return customary;
    }

    /** Returns the cell at an index as it was written. A workbook's number that is no quantity keeps its look. */
    public String cell(int index) {
        return cell(index, '.');
    }

    /** Tells whether the cell at an index is exactly some UTF-8 text. */
    public boolean cellEquals(int index, byte[] text) {
        return Arrays.equals(block.bytes(), block.start(row, index), block.end(row, index), text, 0, text.length);
    }

    /** Writes the cells that are copied to the output. */
    public void copyTo(CellWriter cells) {
        for (int index : copied) {
            cells.copy(this, index);
        }
    }

    String cell(int index, char decimalMark) {
        NumberStyle style = style(index);
        if (style == null) {
            return block.cell(row, index);
        }
        return isQuantity(index)
                ? block.cell(row, index).replace('.', decimalMark)
                : style.look(storedValue(index), decimalMark);
    }

    void copyText(int index, CsvWriter csv) {
        csv.text(block.bytes(), block.start(row, index), block.end(row, index));
    }

    @Nullable
    NumberStyle style(int index) {
        return block.style(row, index);
    }

    double storedValue(int index) {
        return block.storedValue(row, index);
    }

    boolean isQuantity(int index) {
        return layout.headings().get(index).quantity() != null;
    }

    /** Returns the number that a text is, with no unit applied; NaN if it is none, or a label that would change. */
    double plainNumber(int index) {
        if (!block.isNumber(row, index, numeral)) {
            return Double.NaN;
        }
        if (!isQuantity(index)) {
            char mark = (char) layout.decimals().forOutput().symbol();
            double value = numeral.times(1, 0, 1);
            String text = cell(index);
            boolean plain = text.length() <= SPREADSHEET_DIGITS
                    && Double.isFinite(value)
                    && !text.contains("e")
                    && (mark == '.' || !numeral.isAmbiguous());
            return plain && DoublePrinter.toString(value).replace('.', mark).equals(text) ? value : Double.NaN;
        }
        try {
            return new QuantityReader(
                            "", Quantity.NUMBER, null, layout.decimals().rule(index))
                    .read(block.bytes(), block.start(row, index), block.end(row, index));
        } catch (InvalidInputException ambiguous) {
            return Double.NaN;
        }
    }

    private InvalidInputException withFormat(InvalidInputException unreadable, int index) {
        NumberStyle style = style(index);
        if (style == null || style.tellingCode().isEmpty()) {
            return unreadable;
        }
        Text message = Text.of(
                "{0}. That is how the cell’s number format, {1}, shows it; give the cell a plain format, and the header its unit",
                "{0}. C’est ainsi que l’affiche le format de la cellule, {1} ; donnez-lui un format simple, et mettez l’unité dans l’en-tête");
        return new InvalidInputException(unreadable.parameter(), message.with(unreadable.text(), style.tellingCode()));
    }

    RowBlock ownBlock() {
        return own;
    }

    void moveTo(RowBlock rows, int from, int to) {
        block = rows;
        row = from - 1;
        end = to;
    }

    private QuantityReader reader(int index, MarkRule rule) {
        Heading heading = layout.headings().get(index);
        Quantity quantity = heading.quantity();
        return new QuantityReader(
                Excerpt.of(heading.text()), quantity == null ? Quantity.NUMBER : quantity, heading.unit(), rule);
    }
}
