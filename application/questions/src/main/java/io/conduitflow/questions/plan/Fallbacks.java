package io.conduitflow.questions.plan;

import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.request.UnreadColumns;
import io.conduitflow.questions.result.Failure;
import io.conduitflow.tables.Row;
import io.conduitflow.tables.Table;
import io.conduitflow.tables.column.Column;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Settles which column gives way when a row fails on it. Only one under a name of the trade can, or, in a table of
 * earlier results, one that gives what is now sought. Immutable.
 *
 * <p>Such a column gives way to a rival that the row fills. It also gives way where the question cannot use it, whatever
 * it holds. A bad value never gives way to an option or to an assumption: its row fails.
 */
final class Fallbacks {
    private final Table table;
    private final Map<Column, Option> columns;
    private final Scope scope;
    private final Collection<Group> groups;

    private enum Need {
        USUAL,
        /** The question finds what the columns give. */
        SOUGHT,
        /** They count only along a length, and no row has one. */
        LACKS_LENGTH
    }

    /** Columns that give way together, as all the dimensions do, so that none is picked at random. */
    record Group(Need need, List<Column> columns, List<Option> options) {}

    Fallbacks(Question question, OptionTable rows) {
        table = rows.table();
        columns = rows.columns();
        scope = rows.scope();
        Map<Object, Group> byKind = new LinkedHashMap<>();
        for (Map.Entry<Column, Option> column : columns.entrySet()) {
            Option option = column.getValue();
            Need need = need(question, option);
            if (table.isUnderTradeName(column.getKey()) || (rows.earlier() != null && need == Need.SOUGHT)) {
                Group group = byKind.computeIfAbsent(
                        need == Need.SOUGHT ? need : kindOf(option),
                        any -> new Group(need, new ArrayList<>(), new ArrayList<>()));
                group.columns().add(column.getKey());
                group.options().add(option);
            }
        }
        groups = byKind.values();
    }

    private Need need(Question question, Option option) {
        String named = scope.fixed(Options.FOR);
        if (question.seeks(option, scope)
                && (named == null
                        || option.owner() == Option.Owner.LAW
                        || Spelling.canonical(named).equals(option.name()))) {
            return Need.SOUGHT;
        }
        return needsLength(option) && !scope.mayHave(Options.LENGTH) ? Need.LACKS_LENGTH : Need.USUAL;
    }

    private static boolean needsLength(Option option) {
        return isLevel(option) || option.equals(Options.MINOR_LOSS);
    }

    private static Object kindOf(Option option) {
        if (isLevel(option)) {
            return Options.UPSTREAM_LEVEL;
        }
        return option.owner() == Option.Owner.CONDUIT ? option : option.owner();
    }

    private static boolean isLevel(Option option) {
        return option.equals(Options.UPSTREAM_LEVEL) || option.equals(Options.DOWNSTREAM_LEVEL);
    }

    /**
     * Returns the columns that give way in a failed row; null if none do.
     *
     * @param culprit the option that it failed on; null if it names none
     * @param wasPlanRefused whether it failed before any of its numbers was looked at
     * @param left the columns that have given way already
     */
    @Nullable
    Group yielding(@Nullable Option culprit, boolean wasPlanRefused, Row row, Set<Column> left) {
        for (Group group : groups) {
            boolean isRead = !left.containsAll(group.columns())
                    && group.columns().stream().anyMatch(row::has);
            if (culprit != null
                    && isRead
                    && bearsOn(group, culprit, wasPlanRefused)
                    && (isUseless(group, wasPlanRefused) || hasRival(group, row, left))) {
                return group;
            }
        }
        return null;
    }

    /** Two cells that contradict each other are both at fault, whereas a bad value is so alone. */
    private static boolean bearsOn(Group group, Option culprit, boolean wasPlanRefused) {
        for (Option option : group.options()) {
            if (kindOf(option).equals(kindOf(culprit)) || (culprit.equals(Options.LENGTH) && needsLength(option))) {
                return true;
            }
        }
        return wasPlanRefused && UnreadColumns.overlaps(culprit, group.options());
    }

    private boolean isUseless(Group group, boolean wasPlanRefused) {
        // A word is looked at as the plan is made, so that refusal may be of a bad value.
        if (wasPlanRefused && group.options().get(0).kind() == Option.Kind.NUMBER) {
            return true;
        }
        return group.need() == Need.LACKS_LENGTH || (group.need() == Need.SOUGHT && !hasDefault(group));
    }

    private boolean hasDefault(Group group) {
        return group.options().stream().anyMatch(scope.given()::has);
    }

    private boolean hasRival(Group group, Row row, Set<Column> left) {
        if (group.options().get(0).owner() == Option.Owner.SHAPE && hasDefault(group)) {
            // A shape may need both dimensions, and the default would then take this one's place.
            return false;
        }
        for (Map.Entry<Column, Option> other : columns.entrySet()) {
            Column column = other.getKey();
            if (row.has(column)
                    && !left.contains(column)
                    && !group.columns().contains(column)
                    && UnreadColumns.overlaps(other.getValue(), group.options())) {
                return true;
            }
        }
        return false;
    }

    /** Says that some columns were left out and why, unless nobody would expect them to count. */
    List<Warning> warnings(Group group, Failure reason) {
        if (group.need() == Need.SOUGHT
                || (group.need() == Need.LACKS_LENGTH && isLevel(group.options().get(0)))) {
            return List.of();
        }
        List<String> headers = group.columns().stream()
                .map(column -> Excerpt.of(table.headers().get(table.indexOf(column))))
                .toList();
        Text message = Text.of(
                "the row was solved without {0}, with which it fails ({1}); --pass-through leaves a column unread",
                "la ligne a été résolue sans {0}, qui la ferait échouer ({1}) ; --pass-through écarte une colonne");
        return List.of(new Warning(QuestionCodes.UNREAD_COLUMN, message.with(headers, reason.message())));
    }
}
