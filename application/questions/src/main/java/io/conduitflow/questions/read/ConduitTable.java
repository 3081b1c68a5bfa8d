package io.conduitflow.questions.read;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.option.Topic;
import io.conduitflow.questions.plan.OptionTable;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.plan.Sources;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.rows.Cells;
import io.conduitflow.questions.rows.RowPlans;
import io.conduitflow.questions.rows.Rows;
import io.conduitflow.questions.wall.MaterialWall;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A table with a conduit in each row, read as a batch reads its rows: options supply what a row lacks, a material
 * supplies its wall, and cells that repeat others are set aside to be {@linkplain Conduits#check checked}. No column
 * gives way, so that no cell is dropped.
 */
public final class ConduitTable<T> {
    private final Question question;
    private final Sources sources;
    private final Signature defaults;
    private final OptionTable.Wanted wanted;
    private final Function<Planner, Reader<T>> planning;

    /** Reads the conduits of the rows that share a signature. */
    public interface Reader<T> {
        T in(Cells cells, Numbers numbers, Remarks remarks);
    }

    /**
     * Claims a table, and the options that its rows may give. Whether a row uses them is known only once it is read.
     *
     * @param shared further columns, whose options hold for all the conduits at once and so are no defaults of a row
     * @param planning claims the options of one row
     */
    public ConduitTable(
            Planner planner,
            Question question,
            OptionTable.Wanted wanted,
            List<Option> shared,
            Function<Planner, Reader<T>> planning) {
        this.question = question;
        this.sources = planner.sources();
        this.wanted = new OptionTable.Wanted(
                wanted.name(), wanted.namedBy(), Question.join(wanted.options(), shared), wanted.others());
        this.planning = planning;
        Signature rest = planner.given();
        for (Option option : planner.vocabulary().options()) {
            if (wanted.options().contains(option) || Options.TABLE_SETTINGS.contains(option)) {
                planner.flag(option);
            } else if (option.topic() != Topic.OUTPUT && !option.namesQuestionsTable()) {
                rest = rest.without(option);
            }
        }
        defaults = rest;
    }

    /**
     * Reads the table.
     *
     * @param unused the refusal of an option that no row uses, whose name fills its placeholder
     * @param filter given the open table, tells of each row in turn whether it is a conduit
     */
    public Conduits<T> read(
            Numbers numbers, Rows.Kind kind, Text unused, Function<OptionTable, Predicate<Cells>> filter) {
        try (OptionTable table = new OptionTable(question, new Request(defaults, numbers), sources, wanted)) {
            Predicate<Cells> isConduit = filter.apply(table);
            RowPlans<RowPlan> plans = new RowPlans<>(
                    table.reader(table.columns()),
                    table::completed,
                    sources,
                    question.leniency(),
                    planner -> new RowPlan(planner, table));
            Rows<Conduits.Unchecked<T>> rows = Rows.read(
                    table.table(),
                    kind,
                    cells -> isConduit.test(cells)
                            ? plans.read(cells, (plan, request) -> plan.read(cells, request.numbers()))
                            : null);
            List<String> idle = table.idleOptions();
            return new Conduits<>(
                    rows, idle.isEmpty() ? null : new InvalidInputException(idle.get(0), unused.with(idle.get(0))));
        }
    }

    private final class RowPlan {
        private final OptionTable table;
        private final Remarks planned;
        private final Repeats repeats;
        private final @Nullable MaterialWall material;
        private final Reader<T> reader;
        private final UnitSlip slips;

        RowPlan(Planner planner, OptionTable table) {
            this.table = table;
            planned = planner.remarks();
            repeats = new Repeats(planner, question);
            material = MaterialWall.ifGiven(repeats.planner());
            reader = planning.apply(material == null ? repeats.planner() : material.planner());
            slips = new UnitSlip(planner);
            table.noteUse(planner);
        }

        Conduits.Unchecked<T> read(Cells cells, Numbers numbers) {
            Remarks remarks = planned.copy();
            T conduit = reader.in(cells, material == null ? numbers : material.supply(numbers), remarks);
            Text doubt = cells.row().doubt();
            List<Warning> unread = table.unread(cells.row());
            return new Conduits.Unchecked<>(conduit, answer -> {
                if (material != null) {
                    material.check(List.of(answer), remarks);
                }
                repeats.check(numbers, List.of(answer), remarks);
                slips.warn(numbers, answer, remarks);
                if (doubt != null) {
                    remarks.warn(QuestionCodes.DOUBTFUL_ROW, doubt);
                }
                remarks.warn(unread);
                return remarks;
            });
        }
    }
}
