package io.conduitflow.questions.read;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Measure;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.spelling.Excerpt;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.plan.Planner;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.questions.plan.Sources;
import io.conduitflow.questions.plan.TableOpener;
import io.conduitflow.questions.request.Numbers;
import io.conduitflow.questions.request.OptionColumns;
import io.conduitflow.questions.request.Origin;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.request.RowReader;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.request.UnreadColumns;
import io.conduitflow.questions.result.Location;
import io.conduitflow.questions.rows.Cells;
import io.conduitflow.questions.rows.RowPlans;
import io.conduitflow.questions.rows.Rows;
import io.conduitflow.tables.Row;
import io.conduitflow.tables.Table;
import io.conduitflow.tables.column.Column;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads a table of measured flows and heads. Options give the value of any column that it lacks. */
public final class ReadingsReader {
    /** What describes a reading, as an option or as a column. */
    private static final List<Option> MEASURED = Question.join(
            FillingReader.OPTIONS,
            HeadReader.OPTIONS,
            EndsReader.PRESSURES,
            FluidReader.OPTIONS,
            FlowReader.OPTIONS,
            List.of(Options.PRESSURE_DROP, Options.BARRELS, Options.MINOR_LOSS));

    public static final List<Option> OPTIONS =
            Question.join(SectionReader.OPTIONS, MEASURED, List.of(Options.READINGS, Options.BY));

    private static final Rows.Kind KIND = new Rows.Kind(
            "file", 20_000, Text.of("a table has at most {0} readings", "un tableau compte au plus {0} mesures"));

    private final Question question;
    private final Signature given;
    private final Sources sources;
    private final Shape shape;
    private final List<Warning> ofPoints;
    private final String file;
    private final TableOpener opener;
    private final @Nullable String by;
    private final Map<Column, Option> wanted = new LinkedHashMap<>();

    /** Claims the file and every value of a reading. Whether a row uses them is known only once it is read. */
    public ReadingsReader(Planner planner, Question question) {
        this.question = question;
        given = planner.given();
        sources = planner.sources();
        shape = SectionReader.shape(planner);
        ofPoints = planner.remarks().amongUsUnits();
        file = planner.word(Options.READINGS);
        opener = new TableOpener(planner, Options.READINGS);
        by = planner.has(Options.BY) ? planner.word(Options.BY) : null;
        for (Option option : given.vocabulary().options()) {
            if (option.equals(Options.WATER_LEVEL) && !shape.dimensions().isEmpty()) {
                continue;
            }
            if (MEASURED.contains(option) || given.vocabulary().optionsOf(shape).contains(option)) {
                wanted.put(OptionColumns.of(option, given, question.leniency()), option);
                planner.flag(option);
            }
        }
    }

    public Shape shape() {
        return shape;
    }

    /**
     * Returns at least one group, in the order of their first rows.
     *
     * @throws InvalidInputException naming every bad row: a fit to the others would mislead
     */
    public List<ReadingGroup> in(Numbers numbers, Remarks remarks) {
        try (Table table = opener.open(file, List.copyOf(wanted.keySet()))) {
            return new Pass(table, numbers, remarks).groups();
        }
    }

    /** One reading of the table, from top to bottom. */
    private final class Pass {
        private final Table table;
        private final Remarks remarks;
        private final Map<Column, Option> columns = new LinkedHashMap<>(wanted);
        private final RowPlans<ReadingReader> plans;
        private final SummaryRows summaries;
        private final UnreadColumns unread;

        private final List<Option> idle = new ArrayList<>(wanted.values());
        private final Map<Object, ReadingGroup> groups = new LinkedHashMap<>();
        private final Map<Option, Warning> slips = new LinkedHashMap<>();

        Pass(Table table, Numbers numbers, Remarks remarks) {
            this.table = table;
            this.remarks = remarks;
            columns.keySet().removeIf(column -> !table.has(column));
            leaveRivals();
            unread = new UnreadColumns(table, wanted, columns.values());
            idle.removeIf(option -> !given.has(option));
            RowReader rows = new RowReader(new Request(given, numbers), table, columns, question.leniency());
            plans = new RowPlans<>(rows, (request, row) -> request, sources, question.leniency(), this::plan);
            summaries = new SummaryRows(table.headers().size());
        }

        /** One bad row refuses a whole fit, so a name of the trade gives way to whatever else says the same. */
        private void leaveRivals() {
            List<Option> stated = new ArrayList<>(wanted.values());
            stated.removeIf(option -> !given.has(option));
            columns.forEach((column, option) -> {
                if (!table.isUnderTradeName(column)) {
                    stated.add(option);
                }
            });
            for (Map.Entry<Column, Option> column : List.copyOf(columns.entrySet())) {
                if (table.isUnderTradeName(column.getKey()) && UnreadColumns.overlaps(column.getValue(), stated)) {
                    table.leave(column.getKey());
                }
            }
            columns.keySet().removeIf(column -> !table.has(column));
        }

        List<ReadingGroup> groups() {
            Column grouping = by == null ? null : table.find(by);
            table.notes().forEach(sources.tables()::tell);
            if (Rows.read(table, KIND, cells -> read(cells, grouping)).values().isEmpty()) {
                throw new InvalidInputException(
                        "file",
                        Text.of("{0} has no reading", "{0} ne contient aucune mesure")
                                .with(file));
            }
            if (!idle.isEmpty()) {
                throw columns.containsValue(idle.get(0))
                        ? given.refusal(
                                Text.of(
                                        "{0} would have no effect, as every row gives its own",
                                        "{0} serait sans effet : chaque ligne donne sa propre valeur"),
                                idle.get(0))
                        : given.idle(idle.get(0));
            }
            remarks.warn(List.copyOf(slips.values()));
            return List.copyOf(groups.values());
        }

        /** Numbers group by value, so that 49 and 49.0 are one pipe. */
        private ReadingGroup group(Row row, @Nullable Column grouping) {
            if (grouping == null) {
                return groups.computeIfAbsent("", any -> new ReadingGroup(null));
            }

            Option option = columns.get(grouping);
            String cell = row.text(grouping);
            Measure measure = option == null ? null : option.quantity().of(row.number(grouping));
            Text column = option == null
                    ? Text.of("{0}").with(Excerpt.of(grouping.name()))
                    : option.parameter().label();
            return groups.computeIfAbsent(
                    measure == null ? cell : measure,
                    any -> new ReadingGroup(new ReadingGroup.Key(column, cell, measure)));
        }

        private ReadingGroup.@Nullable Member read(Cells cells, @Nullable Column grouping) {
            Row row = cells.row();
            Text summary = summaries.of(row);
            if (summary != null) {
                remarks.warn(QuestionCodes.DOUBTFUL_ROW, cells.location().before(summary));
                return null;
            }
            if (grouping != null && !row.has(grouping)) {
                Text message = Text.of(
                        "{0} is empty, so the reading is in no group",
                        "{0} est vide : la mesure n’est dans aucun groupe");
                cells.refuse(grouping, message.with(grouping));
            }
            ReadingGroup.Member member =
                    plans.read(cells, (reader, request) -> checked(reader, request, cells.location()));
            if (member != null) {
                group(row, grouping).add(member);
            }
            remarks.warn(unread.of(row));
            Text doubt = row.doubt();
            if (doubt != null) {
                remarks.warn(QuestionCodes.DOUBTFUL_ROW, cells.location().before(doubt));
            }
            return member;
        }

        private ReadingGroup.Member checked(ReadingReader reader, Request request, Location location) {
            ReadingGroup.Member member = reader.in(location.line(), request.numbers(), remarks);
            noteSlips(location, reader.slips(), request);
            for (Warning warning : reader.disagreements(member.reading(), request.numbers())) {
                remarks.warn(warning.code(), location.before(warning.message()));
            }
            return member;
        }

        /** A fit has one answer, so each column is named once, at its first doubtful line. */
        private void noteSlips(Location location, UnitSlip watch, Request request) {
            for (Option option : watch.options()) {
                Text slip = slips.containsKey(option) ? null : watch.of(option, request.numbers(), null);
                if (slip != null) {
                    boolean isCell = request.signature().isExplicit(option);
                    slips.put(option, new Warning(QuestionCodes.UNIT_SLIP, isCell ? location.before(slip) : slip));
                }
            }
            if (watch.isAmongUsUnits(request.numbers())) {
                remarks.warn(ofPoints);
            }
        }

        private ReadingReader plan(Planner planner) {
            ReadingReader reader = new ReadingReader(planner, question, shape);
            idle.removeIf(option -> planner.given().origin(option) == Origin.DEFAULT && planner.uses(option));
            return reader;
        }
    }
}
