package io.conduitflow.questions.plan;

import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.request.OptionColumns;
import io.conduitflow.questions.request.Origin;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.request.RowReader;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.request.TableSetting;
import io.conduitflow.questions.request.UnreadColumns;
import io.conduitflow.tables.Row;
import io.conduitflow.tables.Table;
import io.conduitflow.tables.column.Column;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** An open table whose columns are options, so that each row is a request. The options beside it are the defaults. */
public final class OptionTable implements AutoCloseable {
    private final Question question;
    private final Request given;
    private final Table table;
    private final Map<Column, Option> columns = new LinkedHashMap<>();
    private final Request ofRows;
    private final @Nullable EarlierResults earlier;
    private final UnreadColumns unread;
    private final Set<Option> idle = Collections.synchronizedSet(new LinkedHashSet<>());

    /**
     * Which table to open, and what to look for in it.
     *
     * @param namedBy the option that names it; null for the table of a batch
     * @param options those that a row may give
     * @param others further columns, which the caller reads itself
     */
    public record Wanted(String name, @Nullable Option namedBy, List<Option> options, List<Column> others) {}

    /** Opens a table, and tells the user how it is read. Refuses a default that no row could use. */
    public OptionTable(Question question, Request given, Sources sources, Wanted wanted) {
        this.question = question;
        this.given = given;
        Planner planner = new Planner(given.signature(), sources);
        for (Option option : wanted.options()) {
            if (planner.has(option)) {
                checkDefault(option, planner);
                idle.add(option);
            }
            columns.put(OptionColumns.of(option, given.signature(), question.leniency()), option);
        }
        ResultHeaders results = new ResultHeaders(given.vocabulary());
        table = new TableOpener(planner, wanted.namedBy())
                .open(wanted.name(), Question.join(List.copyOf(columns.keySet()), wanted.others()), results);
        Map<Column, Option> bearing = new LinkedHashMap<>(columns);
        columns.keySet().removeIf(column -> !table.has(column));
        leaveTradeMaterial();
        leaveSurveyColumns();
        idle.removeAll(columns.values());
        ofRows = withUnmatchedRenamings(wanted.namedBy());
        earlier = results.columns().isEmpty()
                ? null
                : new EarlierResults(question, given.signature(), table, results, columns);
        Scope scope = scope();
        bearing.values().removeIf(option -> question.seeks(option, scope));
        unread = new UnreadColumns(table, bearing, scope.columns());
        tellHowItIsRead(sources.tables());
    }

    private void checkDefault(Option option, Planner planner) {
        if (option.equals(Options.SHAPE)) {
            given.vocabulary().shape(planner.word(option));
        } else if (option.equals(Options.LAW)) {
            given.vocabulary().law(planner.word(option));
        } else if (option.kind() == Option.Kind.NUMBER
                && option.owner() == Option.Owner.CONDUIT
                && !(option.equals(Options.GRADIENT) && question.followsBed())
                && given.signature().word(option) == null) {
            planner.number(option).in(given.numbers());
        }
    }

    /** An inventory's material is only a label where the wall is given as well. */
    private void leaveTradeMaterial() {
        Scope scope = new Scope(given.signature(), List.copyOf(columns.values()));
        boolean hasWall = given.signature().has(Options.MATERIAL)
                || scope.asks(question, given.vocabulary().optionsOf(Option.Owner.LAW));
        if (hasWall) {
            leave((column, option) -> option.equals(Options.MATERIAL) && table.isUnderTradeName(column));
        }
    }

    /** A level or a section's name is only a label in a table that has no survey. */
    private void leaveSurveyColumns() {
        if (!given.signature().has(Options.POINTS) && !columns.containsValue(Options.POINTS)) {
            leave((column, option) -> option.equals(Options.WATER_LEVEL) || option.equals(Options.CROSS_SECTION));
        }
    }

    private void leave(BiPredicate<Column, Option> isLabel) {
        for (Column column : List.copyOf(columns.keySet())) {
            if (isLabel.test(column, Objects.requireNonNull(columns.get(column)))) {
                table.leave(column);
                columns.remove(column);
            }
        }
    }

    /** Returns the options with only the renamings that are left for a row's catalogue or points. */
    private Request withUnmatchedRenamings(@Nullable Option namedBy) {
        Signature signature = given.signature();
        List<String> lines = TableSetting.parse(signature.word(Options.READ_AS), given.vocabulary())
                .namedLines();
        boolean hasOtherTable =
                signature.tables().stream().anyMatch(other -> other.namesQuestionsTable() && !other.equals(namedBy));
        if (!table.unmatchedRenamings().isEmpty() && !hasOtherTable) {
            Scope scope = new Scope(signature, List.copyOf(columns.values()));
            if (given.vocabulary().options().stream()
                    .noneMatch(option -> option.namesTable() && option.canBeColumn() && scope.mayHave(option))) {
                table.close();
                throw Options.READ_AS.refusal(table.unmatchedRenamings().get(0).namesNoneOf(table.headers()));
            }
            idle.add(Options.READ_AS);
            table.unmatchedRenamings().forEach(renaming -> lines.add(renaming.toString()));
        }
        return new Request(
                lines.isEmpty()
                        ? signature.without(Options.READ_AS)
                        : signature.with(Options.READ_AS, Origin.GIVEN, String.join("\n", lines)),
                given.numbers());
    }

    private void tellHowItIsRead(TableSource user) {
        Text tradeNote = table.tradeNote();
        if (tradeNote != null) {
            user.tell(tradeNote);
        }
        table.notes().forEach(user::tell);
        if (earlier != null) {
            user.tell(
                    Text.of(
                            "The table holds earlier results. They supply what its rows and the options lack, and are replaced.",
                            "Le tableau contient des résultats précédents. Ils complètent ses lignes et les options, puis sont remplacés."));
        }
    }

    public Table table() {
        return table;
    }

    /** Returns the option that each column gives. */
    public Map<Column, Option> columns() {
        return Collections.unmodifiableMap(columns);
    }

    /** Returns what a row may give, in its cells or through its earlier results. */
    Scope scope() {
        List<Option> options = new ArrayList<>(columns.values());
        if (earlier != null) {
            options.addAll(earlier.options());
            options.removeIf(option -> option.equals(Options.LAW) && !columns.containsValue(option));
        }
        return new Scope(given.signature(), options);
    }

    @Nullable
    EarlierResults earlier() {
        return earlier;
    }

    /** Returns a reader of some of the columns, for one thread. */
    public RowReader reader(Map<Column, Option> some) {
        return new RowReader(ofRows, table, some, question.leniency());
    }

    /** Returns a row's request with what it lacks and its earlier results supply. */
    public Request completed(Request request, Row row) {
        return earlier == null ? request : earlier.complete(request, row);
    }

    /** Returns the warnings about a row's cells that are not read. */
    public List<Warning> unread(Row row) {
        return unread.isEmpty() ? List.of() : unread.of(row);
    }

    /** Notes which of the defaults a row's plan uses. */
    public void noteUse(Planner ofRow) {
        idle.removeIf(ofRow::uses);
    }

    /** Returns the names of the options that are not columns, and that no row has used so far. */
    public List<String> idleOptions() {
        return given.signature().names(List.copyOf(idle));
    }

    @Override
    public void close() {
        table.close();
    }
}
