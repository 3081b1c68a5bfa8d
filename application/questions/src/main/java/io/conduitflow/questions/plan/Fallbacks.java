package io.conduitflow.questions.plan;

import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.result.Failure;
import io.conduitflow.tables.Table;
import io.conduitflow.tables.column.Column;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The columns that a row may do without when it fails with them: those under a name of the trade, and in a table of
 * earlier results, those that give what is now sought. They go in groups, so that no dimension is picked at random.
 * A choice of groups is a mask, with a bit for each. Immutable.
 */
final class Fallbacks {
    private final Table table;
    private final Map<Column, Option> columns;
    private final List<List<Column>> groups = new ArrayList<>();
    private final List<Integer> masks = new ArrayList<>();
    private int needless;

    Fallbacks(Question question, Scope scope, Table table, Map<Column, Option> columns, boolean hasResults) {
        this.table = table;
        this.columns = columns;
        String named = scope.fixed(Options.FOR);
        Map<String, List<Column>> byKind = new LinkedHashMap<>();
        for (Map.Entry<Column, Option> column : columns.entrySet()) {
            Option option = column.getValue();
            boolean sought = isSought(question, option, scope)
                    && (named == null
                            || option.owner() == Option.Owner.LAW
                            || Spelling.canonical(named).equals(option.name()));
            boolean level =
                    List.of(Options.UPSTREAM_LEVEL, Options.DOWNSTREAM_LEVEL).contains(option);
            if (table.isUnderTradeName(column.getKey()) || (hasResults && sought)) {
                String kind = sought ? "sought" : level ? "levels" : kindOf(option);
                if (!byKind.containsKey(kind)) {
                    // Levels give no slope without a length, so it is no surprise that they are left.
                    boolean idle = sought || (level && !scope.mayHave(Options.LENGTH));
                    needless |= idle ? 1 << groups.size() : 0;
                    groups.add(new ArrayList<>());
                    byKind.put(kind, groups.get(groups.size() - 1));
                }
                byKind.getOrDefault(kind, new ArrayList<>()).add(column.getKey());
            }
        }
        for (int mask = 0; mask < 1 << groups.size(); mask++) {
            masks.add(mask);
        }
        if (masks.size() > 2) {
            masks.sort(Comparator.comparingInt(Integer::bitCount));
        }
    }

    private static String kindOf(Option option) {
        return option.owner() == Option.Owner.CONDUIT
                ? option.toString()
                : option.owner().name();
    }

    /** Tells whether an option is a dimension or a law's parameter that the question may find. */
    static boolean isSought(Question question, Option option, Scope scope) {
        return option.owner() != Option.Owner.CONDUIT && question.mayFind(option, scope);
    }

    /** Returns every choice of groups to leave out, the fewest first. The first leaves none. */
    List<Integer> masks() {
        return masks;
    }

    Map<Column, Option> columnsWithout(int mask) {
        Map<Column, Option> left = new LinkedHashMap<>(columns);
        left.keySet().removeAll(leftOut(mask));
        return left;
    }

    /** Returns the part of a mask whose groups nobody expects to be read. */
    int needless(int mask) {
        return mask & needless;
    }

    /** Says which columns were left out that a reader would expect to count, and why. */
    Warning warning(int mask, Failure reason) {
        List<String> headers = new ArrayList<>();
        for (Column column : leftOut(mask & ~needless)) {
            headers.add(Excerpt.of(table.headers().get(table.indexOf(column))));
        }
        Text message = Text.of(
                "the row was solved without {0}, with which it fails ({1}); --pass-through leaves a column unread",
                "la ligne a été résolue sans {0}, qui la ferait échouer ({1}) ; --pass-through écarte une colonne");
        return new Warning(QuestionCodes.UNREAD_COLUMN, message.with(headers, reason.message()));
    }

    private List<Column> leftOut(int mask) {
        List<Column> left = new ArrayList<>();
        for (int group = 0; group < groups.size(); group++) {
            if ((mask >> group & 1) != 0) {
                left.addAll(groups.get(group));
            }
        }
        return left;
    }
}
