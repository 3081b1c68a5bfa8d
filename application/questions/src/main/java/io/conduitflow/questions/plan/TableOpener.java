package io.conduitflow.questions.plan;

import io.conduitflow.core.Text;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.request.TableSetting;
import io.conduitflow.tables.Table;
import io.conduitflow.tables.TableOptions;
import io.conduitflow.tables.column.Column;
import io.conduitflow.tables.column.Renaming;
import io.conduitflow.tables.column.ResultFinder;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Opens one table, by the settings that hold for every table and those that name it. */
public final class TableOpener {
    private final Sources sources;
    private final TableOptions options;
    private final List<Renaming> ownRenamings;

    /**
     * Claims the settings.
     *
     * @param table the option that names the table; null for that of a batch
     */
    public TableOpener(Planner planner, @Nullable Option table) {
        sources = planner.sources();
        TableOptions plain = TableOptions.of(
                setting(planner, Options.SHEET, table),
                setting(planner, Options.DECIMAL, table),
                setting(planner, Options.ENCODING, table),
                setting(planner, Options.PASS_THROUGH, table));
        TableSetting renamings = claim(planner, Options.READ_AS);
        ownRenamings = renamings(renamings.byTable().get(table));
        // Beside a batch, the renamings for every table are those that its own table had no use for.
        options = plain.readingAs(
                Question.join(renamings(renamings.ofAll()), ownRenamings), isOneOfSeveral(planner.given()));
    }

    /** What is said of every table beside a batch describes its own table, and not those that its rows name. */
    private static @Nullable String setting(Planner planner, Option option, @Nullable Option table) {
        TableSetting setting = claim(planner, option);
        return setting.byTable().getOrDefault(table, planner.given().isExplicit(option) ? setting.ofAll() : null);
    }

    private static TableSetting claim(Planner planner, Option option) {
        return TableSetting.parse(planner.has(option) ? planner.word(option) : null, planner.vocabulary());
    }

    private static List<Renaming> renamings(@Nullable String lines) {
        return lines == null ? List.of() : Renaming.parse(lines);
    }

    private static boolean isOneOfSeveral(Signature given) {
        List<Option> tables = given.tables();
        return !given.isRow() && tables.size() > 1 && tables.stream().anyMatch(Option::namesQuestionsTable);
    }

    /** Refuses a setting for a table that neither an option nor, where there are rows, a cell can name. */
    static void requireNamedTables(Signature given, boolean hasRows) {
        for (Option option : Options.TABLE_SETTINGS) {
            if (!given.isExplicit(option)) {
                continue;
            }
            boolean hasCells = hasRows || given.tables().stream().anyMatch(Option::namesQuestionsTable);
            for (Option table : TableSetting.parse(given.word(option), given.vocabulary())
                    .byTable()
                    .keySet()) {
                if (!given.has(table) && !(hasCells && table.canBeColumn())) {
                    throw option.refusal(Text.of(
                                    "{0} is for the table of {1}, and none is given",
                                    "{0} vise le tableau {1}, qui n’est pas donné")
                            .with(given.name(option), table.name()));
                }
            }
        }
    }

    public Table open(String name, List<Column> columns) {
        return open(name, options, columns);
    }

    /** Opens a table that may hold earlier results, and leaves to the caller the renamings that name none of its headers. */
    Table open(String name, List<Column> columns, ResultFinder results) {
        return open(name, options.finding(results, true), columns);
    }

    private Table open(String name, TableOptions settings, List<Column> columns) {
        Table table = sources.tables().open(name, settings, columns);
        for (Renaming renaming : table.unmatchedRenamings()) {
            if (ownRenamings.contains(renaming)) {
                table.close();
                throw Options.READ_AS.refusal(renaming.namesNoneOf(table.headers()));
            }
        }
        sources.noteUnmatched(table.unmatchedRenamings());
        return table;
    }
}
