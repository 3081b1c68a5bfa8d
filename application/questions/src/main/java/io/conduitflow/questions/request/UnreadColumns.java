package io.conduitflow.questions.request;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.option.Topic;
import io.conduitflow.tables.Row;
import io.conduitflow.tables.Table;
import io.conduitflow.tables.UnreadColumn;
import io.conduitflow.tables.column.Column;
import io.conduitflow.tables.column.Renaming;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;

/** The warnings about columns that are not read, although they may change a row's answer. Immutable. */
public final class UnreadColumns {

    private final Table table;
    private final List<UnreadColumn> suspects = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private final List<UnreadColumn> repeats;

    /**
     * Keeps the suspects that would give something new.
     *
     * @param wanted the options that would bear on the answer, by their columns
     * @param read the options that the table gives
     */
    public UnreadColumns(Table table, Map<Column, Option> wanted, Collection<Option> read) {
        this.table = table;
        for (UnreadColumn suspect : table.suspects()) {
            Option meant = wanted.get(suspect.meant());
            if (meant != null && !overlaps(meant, read)) {
                suspects.add(suspect);
                warnings.add(new Warning(QuestionCodes.UNREAD_COLUMN, suspect.doubt()));
            }
        }
        repeats = table.repeats();
    }

    /** Tells whether one of some options says what another would: the size, the wall, the head, the level or the fluid. */
    public static boolean overlaps(Option option, Collection<Option> others) {
        for (Option other : others) {
            boolean alike = option.owner() == Option.Owner.CONDUIT
                    ? (isHead(option) && isHead(other))
                            || (isLevel(option) && isLevel(other))
                            || (isFluid(option) && isFluid(other))
                    : other.owner() == option.owner();
            if (alike || other.equals(option)) {
                return true;
            }
        }
        return false;
    }

    private static boolean isHead(Option option) {
        return option.topic() == Topic.HEAD && !option.equals(Options.LENGTH) && !option.equals(Options.MINOR_LOSS);
    }

    private static boolean isLevel(Option option) {
        return option.equals(Options.DEPTH) || option.equals(Options.FILL) || option.equals(Options.WATER_LEVEL);
    }

    private static boolean isFluid(Option option) {
        return option.topic() == Topic.FLUID && !option.equals(Options.GRAVITY) && !option.equals(Options.DENSITY);
    }

    public boolean isEmpty() {
        return suspects.isEmpty() && repeats.isEmpty();
    }

    /** Returns the warnings for a row. */
    public List<Warning> of(Row row) {
        List<Warning> found = new ArrayList<>();
        for (int i = 0; i < suspects.size(); i++) {
            if (row.has(suspects.get(i).index())) {
                found.add(warnings.get(i));
            }
        }
        for (UnreadColumn repeat : repeats) {
            int read = table.indexOf(repeat.meant());
            boolean standsIn = !row.has(read) && table.isUnderTradeName(repeat.meant());
            if (row.has(repeat.index()) && !standsIn && !agrees(row, repeat, read)) {
                Text message = Text.of(
                        "columns “{0}” and “{1}” differ, and only the first was read: read the other with {2}, or name it in --pass-through",
                        "les colonnes « {0} » et « {1} » diffèrent et seule la première a été lue : lisez l’autre avec {2}, ou nommez-la dans --pass-through");
                found.add(new Warning(
                        QuestionCodes.UNREAD_COLUMN,
                        message.with(
                                Excerpt.of(table.headers().get(read)),
                                Excerpt.of(repeat.header()),
                                Renaming.suggestion(repeat.header(), repeat.meant()))));
            }
        }
        return found;
    }

    /** Words are not compared, and neither is a cell that holds no such number: it says something else. */
    private static boolean agrees(Row row, UnreadColumn repeat, int read) {
        if (repeat.meant().quantity() == null) {
            return true;
        }
        try {
            double repeated = row.number(repeat.index());
            double rounding = row.rounding();
            return row.has(read)
                    && Math.abs(row.number(read) - repeated)
                            <= Math.max(rounding, row.rounding()) + 1e-9 * Math.abs(repeated);
        } catch (InvalidInputException noNumber) {
            return true;
        }
    }
}
