package io.conduitflow.questions.request;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.spelling.Folding;
import io.conduitflow.questions.option.Leniency;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.tables.Row;
import io.conduitflow.tables.Table;
import io.conduitflow.tables.UnreadColumn;
import io.conduitflow.tables.column.Column;
import io.conduitflow.units.number.Blanks;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads each row of a table as a request, in which options stand for what the row lacks. One for each thread. */
public final class RowReader {
    private final Signature defaults;
    private final Numbers defaultNumbers;
    private final Option[] options;
    private final int[] indexes;
    private final Set<Option> lenient = new HashSet<>();

    /** The places of the columns that have several names of the trade, by option. A row is read from the first it fills. */
    private final Map<Integer, List<Integer>> choices = new HashMap<>();

    private final Map<String, String> shapesByTitle = new HashMap<>();

    // Most rows fill the same cells with the same words as the row before, and then share its signature.
    private final boolean[] wasFilled;
    private final @Nullable String[] depthWords;
    private final byte[][] lastWords;
    private @Nullable Signature last;

    /** Is told of each cell that should be a number and is none. Reading goes on unless it throws. */
    public interface Faults {
        void add(Option option, InvalidInputException refusal);
    }

    /** Creates a reader of some columns, all of which the table has. */
    public RowReader(Request given, Table table, Map<Column, Option> columns, Leniency leniency) {
        Map<Option, String> headers = new HashMap<>();
        for (Map.Entry<Column, Option> column : columns.entrySet()) {
            headers.put(column.getValue(), table.headers().get(table.indexOf(column.getKey())));
            if (leniency.covers(column.getValue(), given.vocabulary())) {
                lenient.add(column.getValue());
            }
        }
        defaults = given.signature().asDefaults(headers, lenient);
        options = columns.values().toArray(new Option[0]);
        defaultNumbers = table.hasUnreadUsUnits()
                ? given.numbers().besideUsUnits()
                : given.numbers().withRoomFor(options);
        indexes = columns.keySet().stream().mapToInt(table::indexOf).toArray();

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

    /** Returns the place of the cell from which the last row's option was read; −1 if no column gives it. */
    public int indexOf(Option option) {
        int i = Arrays.asList(options).indexOf(option);
        return i < 0 ? -1 : indexes[i];
    }

    public Request read(Row row, Faults faults) {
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
            boolean filled = row.has(indexes[i]);
            same &= filled == wasFilled[i];
            if (filled && options[i].kind() == Option.Kind.NUMBER) {
                String word = readNumber(row, i, numbers, faults);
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
    private @Nullable String readNumber(Row row, int i, Numbers numbers, Faults faults) {
        try {
            numbers.set(options[i], row.number(indexes[i]), row.hadUnit(), row.rounding())
                    .countUnit(options[i], row.wasCustomary());
            return null;
        } catch (InvalidInputException unreadable) {
            String word = Options.depthWord(options[i], row.cell(indexes[i]));
            if (word == null && !lenient.contains(options[i])) {
                faults.add(options[i], unreadable);
            }
            numbers.setUnreadable(options[i], unreadable.text());
            return word;
        }
    }

    private Signature signatureOf(Row row) {
        Signature signature = defaults;
        for (int i = 0; i < options.length; i++) {
            wasFilled[i] = row.has(indexes[i]);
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
            if (lenient.contains(option) && !Request.isYesOrNo(word)) {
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
