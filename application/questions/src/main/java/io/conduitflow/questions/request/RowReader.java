package io.conduitflow.questions.request;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.spelling.Folding;
import io.conduitflow.questions.option.ColumnNames;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.tables.Row;
import io.conduitflow.tables.Table;
import io.conduitflow.tables.UnreadColumn;
import io.conduitflow.tables.column.Column;
import io.conduitflow.units.number.Blanks;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads each row of a table as a request, in which options stand for what the row lacks. One for each thread. */
public final class RowReader {
    private final Signature defaults;
    private final Numbers defaultNumbers;
    private final Option[] options;
    private final int[] indexes;
    private final boolean[] isLaterDimension;

    /** The places of the columns that have several names of the trade, by option. A row is read from the first it fills. */
    private final Map<Integer, List<Integer>> choices = new HashMap<>();

    private final Map<String, String> shapesByTitle = new HashMap<>();

    // Most rows fill the same cells with the same words as the row before, and then share its signature.
    private final boolean[] wasFilled;
    private final @Nullable String[] depthWords;
    private final byte[][] lastWords;
    private @Nullable Signature last;

    /** Creates a reader of some columns, all of which the table has. */
    public RowReader(Request given, Table table, Map<Column, Option> columns) {
        Map<Option, String> headers = new HashMap<>();
        for (Map.Entry<Column, Option> column : columns.entrySet()) {
            headers.put(column.getValue(), table.headers().get(table.indexOf(column.getKey())));
        }
        defaults = given.signature().asDefaults(headers);
        options = columns.values().toArray(new Option[0]);
        defaultNumbers = table.hasUnreadUsUnits()
                ? given.numbers().besideUsUnits()
                : given.numbers().withRoomFor(options);
        indexes = columns.keySet().stream().mapToInt(table::indexOf).toArray();
        isLaterDimension = new boolean[options.length];
        for (int i = 0; i < options.length; i++) {
            isLaterDimension[i] = given.vocabulary().isLaterDimension(options[i]);
        }
        for (UnreadColumn repeat : table.repeats()) {
            int i = List.copyOf(columns.keySet()).indexOf(repeat.meant());
            if (i >= 0 && table.isUnderTradeName(repeat.meant())) {
                choices.computeIfAbsent(i, key -> new ArrayList<>(List.of(indexes[key])))
                        .add(repeat.index());
            }
        }
        wasFilled = new boolean[options.length];
        depthWords = new String[options.length];
        lastWords = new byte[options.length][0];
        if (columns.containsValue(Options.SHAPE)) {
            learnTitles(given.vocabulary().plugins().shapes());
        }
    }

    /** Returns the column that gives an option, under all the names that it is known by. */
    public static Column column(Option option, Vocabulary vocabulary) {
        String name = vocabulary.spelling(option);
        Column column;
        if (option.kind() != Option.Kind.NUMBER) {
            column = ColumnNames.named(Column.text(name));
        } else {
            // The level's label is only a name of the trade, as release 1.0.0 passed such a column through.
            column = name.equals(option.name())
                    ? ColumnNames.named(
                            option.equals(Options.WATER_LEVEL)
                                    ? Column.of(name, option.quantity())
                                    : Column.of(option.parameter()))
                    : Column.of(name, option.quantity());
        }
        // A header such as "Barrel" was passed through by release 1.0.0, and is no misspelling.
        boolean lenient = Options.mayBeRemark(option) || option.equals(Options.BARRELS);
        return lenient ? column.lenient() : column;
    }

    public Request read(Row row) {
        Text fault = row.fault();
        if (fault != null) {
            throw new InvalidInputException("", fault);
        }
        if (!choices.isEmpty()) {
            choices.forEach((i, places) ->
                    indexes[i] = places.stream().filter(row::has).findFirst().orElse(indexes[i]));
        }
        Numbers numbers = defaultNumbers.copy();
        // If a cell is refused, the next row must not be compared with half of this one.
        Signature signature = last;
        last = null;
        boolean same = true;
        for (int i = 0; i < options.length; i++) {
            boolean filled = isFilled(row, i);
            same &= filled == wasFilled[i];
            if (filled && options[i].kind() == Option.Kind.NUMBER) {
                String word = readNumber(row, i, numbers);
                same &= Objects.equals(word, depthWords[i]);
                depthWords[i] = word;
            } else if (filled) {
                same &= row.cellEquals(indexes[i], lastWords[i]);
            }
        }
        if (!same || signature == null) {
            signature = signatureOf(row);
        }
        last = signature;
        return new Request(signature, numbers);
    }

    /** Reads one cell into some numbers, and returns the word for a depth if it held one instead. */
    private @Nullable String readNumber(Row row, int i, Numbers numbers) {
        try {
            numbers.set(options[i], row.number(indexes[i]), row.hadUnit(), row.rounding())
                    .countUnit(options[i], row.wasCustomary());
            return null;
        } catch (InvalidInputException unreadable) {
            String word = Options.depthWord(options[i], row.cell(indexes[i]));
            if (word == null && !Options.mayBeRemark(options[i])) {
                throw unreadable;
            }
            numbers.set(options[i], Double.NaN, true, 0);
            return word;
        }
    }

    /** Release 1.0.0 passed a later dimension's column through, so a cell that is no number is a remark, not a fault. */
    private boolean isFilled(Row row, int i) {
        boolean filled = row.has(indexes[i]);
        if (!filled || !isLaterDimension[i]) {
            return filled;
        }
        try {
            row.number(indexes[i]);
            return true;
        } catch (InvalidInputException remark) {
            return shapeTakes(row, options[i]);
        }
    }

    private boolean shapeTakes(Row row, Option dimension) {
        int column = Arrays.asList(options).indexOf(Options.SHAPE);
        Signature named = column >= 0 && row.has(indexes[column])
                ? withWord(defaults, Options.SHAPE, Blanks.strip(row.cell(indexes[column])))
                : defaults;
        String id = named.word(Options.SHAPE);
        Vocabulary vocabulary = defaults.vocabulary();
        return id != null && vocabulary.optionsOf(vocabulary.shape(id)).contains(dimension);
    }

    private Signature signatureOf(Row row) {
        Signature signature = defaults;
        for (int i = 0; i < options.length; i++) {
            wasFilled[i] = isFilled(row, i);
            if (wasFilled[i] && options[i].kind() == Option.Kind.NUMBER) {
                signature = signature.with(options[i], Origin.GIVEN, depthWords[i]);
            } else if (wasFilled[i]) {
                String cell = row.cell(indexes[i]);
                lastWords[i] = cell.getBytes(StandardCharsets.UTF_8);
                signature = withWord(signature, options[i], Blanks.strip(cell));
            }
        }
        return signature;
    }

    private Signature withWord(Signature signature, Option option, String word) {
        if (option.kind() == Option.Kind.FLAG) {
            if (Options.mayBeRemark(option) && !Request.isYesOrNo(word)) {
                return signature;
            }
            Signature raised = signature.with(option, Origin.GIVEN, null);
            return Request.isYes(option, raised.name(option), word) ? raised : signature.without(option);
        }
        return signature.with(
                option,
                Origin.GIVEN,
                option.equals(Options.SHAPE) ? shapesByTitle.getOrDefault(Folding.fold(word), word) : word);
    }

    private void learnTitles(List<Shape> shapes) {
        for (Shape shape : shapes) {
            for (String title : Folding.translations(shape.title())) {
                shapesByTitle.putIfAbsent(Folding.fold(title), shape.id());
            }
        }
        for (Shape shape : shapes) {
            shapesByTitle.put(Folding.fold(shape.id()), shape.id());
        }
    }
}
