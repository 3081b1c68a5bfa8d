package io.conduitflow.questions.plan;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.spelling.Spelling;
import io.conduitflow.questions.option.Option;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.option.QuestionCodes;
import io.conduitflow.questions.option.Topic;
import io.conduitflow.questions.option.Vocabulary;
import io.conduitflow.questions.request.Origin;
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.request.RowReader;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.request.UnreadColumns;
import io.conduitflow.questions.result.Failure;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Response;
import io.conduitflow.questions.result.ResultColumns;
import io.conduitflow.report.Property;
import io.conduitflow.tables.Row;
import io.conduitflow.tables.Table;
import io.conduitflow.tables.column.Column;
import io.conduitflow.tables.column.Renaming;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** One question made ready for an open table: the columns that it reads, and the fields that it adds. Thread-safe. */
public final class TablePlan implements AutoCloseable {
    /** Rows that fill other cells, or hold other words, need other plans. Each thread keeps this many. */
    private static final int MOST_PLANS = 64;

    private final Question question;
    private final Request given;
    private final Sources sources;
    private final Table table;
    private final Map<Column, Option> columns;
    private final Request ofRows;
    private final @Nullable EarlierResults earlier;
    private final Fallbacks fallbacks;
    private final UnreadColumns unread;
    private final Set<Option> idle = Collections.synchronizedSet(new LinkedHashSet<>());

    /** Opens the table of a name, whose rows the request's values complete. Refuses options that no row could use. */
    public TablePlan(Question question, Request given, Sources sources, String name) {
        this.question = question;
        this.given = given;
        this.sources = sources;
        this.columns = new LinkedHashMap<>();
        Planner planner = new Planner(given.signature(), sources);
        for (Option option : given.vocabulary().options()) {
            if (option.canBeColumn() && given.signature().has(option)) {
                check(option, planner);
                idle.add(option);
            }
            if (option.canBeColumn() && question.takes(option)) {
                columns.put(column(option), option);
            }
        }
        ResultHeaders results = new ResultHeaders(given.vocabulary());
        table = sources.tables()
                .open(name, planner.tableOptions().finding(results, true), List.copyOf(columns.keySet()));
        Map<Column, Option> wanted = new LinkedHashMap<>(columns);
        columns.keySet().removeIf(column -> !table.has(column));
        leaveTradeMaterial();
        leaveSurveyColumns();
        idle.removeAll(columns.values());
        ofRows = withUnmatchedRenamings();
        earlier = results.columns().isEmpty()
                ? null
                : new EarlierResults(question, given.signature(), table, results, columns);
        Scope scope = scope();
        fallbacks = new Fallbacks(question, scope, table, columns, earlier != null);
        wanted.values().removeIf(option -> Fallbacks.isSought(question, option, scope));
        unread = new UnreadColumns(table, wanted, scope.columns());
        Text tradeNote = table.tradeNote();
        if (tradeNote != null) {
            sources.tables().tell(tradeNote);
        }
        table.notes().forEach(sources.tables()::tell);
        if (earlier != null) {
            sources.tables()
                    .tell(
                            Text.of(
                                    "The table holds earlier results. They supply what its rows and the options lack, and are replaced.",
                                    "Le tableau contient des résultats précédents. Ils complètent ses lignes et les options, puis sont remplacés."));
        }
    }

    /** An inventory's material is only a label where the wall is given as well. */
    private void leaveTradeMaterial() {
        Scope scope = new Scope(given.signature(), List.copyOf(columns.values()));
        boolean hasWall = given.signature().has(Options.MATERIAL)
                || scope.asks(question, given.vocabulary().optionsOf(Option.Owner.LAW));
        for (Column column : List.copyOf(columns.keySet())) {
            if (hasWall && Options.MATERIAL.equals(columns.get(column)) && table.isUnderTradeName(column)) {
                table.leave(column);
                columns.remove(column);
            }
        }
    }

    /** A level or a section's name is only a label in a table that has no survey. */
    private void leaveSurveyColumns() {
        if (given.signature().has(Options.POINTS) || columns.containsValue(Options.POINTS)) {
            return;
        }
        for (Column column : List.copyOf(columns.keySet())) {
            if (Options.WATER_LEVEL.equals(columns.get(column)) || Options.CROSS_SECTION.equals(columns.get(column))) {
                table.leave(column);
                columns.remove(column);
            }
        }
    }

    /** Returns the options with only the renamings that are left for a row's catalogue or points. */
    private Request withUnmatchedRenamings() {
        Signature signature = given.signature().without(Options.READ_AS);
        StringJoiner lines = new StringJoiner("\n");
        for (Renaming renaming : table.unmatchedRenamings()) {
            lines.add(renaming.toString());
        }
        if (lines.length() == 0) {
            return new Request(signature, given.numbers());
        }
        Scope scope = new Scope(signature, List.copyOf(columns.values()));
        if (!scope.mayHave(Options.CATALOGUE) && !scope.mayHave(Options.POINTS)) {
            table.close();
            throw Options.READ_AS.refusal(table.unmatchedRenamings().get(0).namesNoneOf(table.headers()));
        }
        idle.add(Options.READ_AS);
        return new Request(signature.with(Options.READ_AS, Origin.GIVEN, lines.toString()), given.numbers());
    }

    /** Returns what a row may give, in its cells or through its earlier results. */
    private Scope scope() {
        List<Option> options = new ArrayList<>(columns.values());
        if (earlier != null) {
            options.addAll(earlier.options());
            options.removeIf(option -> option.equals(Options.LAW) && !columns.containsValue(option));
        }
        return new Scope(given.signature(), options);
    }

    private void check(Option option, Planner planner) {
        if (!question.takes(option)) {
            throw option.refusal(Text.of("{0} does not apply to batch {1}", "{0} ne s’applique pas à batch {1}")
                    .with(planner.given().name(option), question.id()));
        }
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

    /** Release 1.0.0 passed through a header like that of a later dimension, so it is strict only for its own shape. */
    private Column column(Option option) {
        Vocabulary vocabulary = given.vocabulary();
        Column column = RowReader.column(option, vocabulary);
        String id = given.signature().word(Options.SHAPE);
        if (!vocabulary.isLaterDimension(option)
                || (id != null && vocabulary.optionsOf(vocabulary.shape(id)).contains(option))) {
            return column;
        }
        return Column.of(column.name(), column.quantity())
                .with(Column.Naming.TRADE, column.name())
                .with(Column.Naming.TRADE, column.names(Column.Naming.ALIAS).toArray(new String[0]));
    }

    /** A table of several shapes has no result for a later dimension that it lacks, and the answer would be lost. */
    private void requireColumnOfSought(Signature ofRow) {
        String id = ofRow.word(Options.SHAPE);
        if (id == null || !columns.containsValue(Options.SHAPE)) {
            return;
        }
        Scope scope = scope();
        for (Option dimension : given.vocabulary().optionsOf(given.vocabulary().shape(id))) {
            if (!scope.mayWrite(dimension)) {
                throw dimension.refusal(Text.of(
                                "to find {0} in a table of several shapes, add an empty column of that name",
                                "pour chercher {0} dans un tableau de plusieurs formes, ajoutez une colonne vide de ce nom")
                        .with(Spelling.key(dimension.name())));
            }
        }
    }

    /** Returns the key of the option that a column of the table gives; null if it is not read. */
    public @Nullable String keyAt(int index) {
        for (Map.Entry<Column, Option> column : columns.entrySet()) {
            if (table.indexOf(column.getKey()) == index) {
                return Spelling.key(given.vocabulary().spelling(column.getValue()));
            }
        }
        return null;
    }

    /** Returns the keys that a column can be read as. */
    public static List<String> readable(Question question, Vocabulary vocabulary) {
        return vocabulary.options().stream()
                .filter(option -> option.canBeColumn() && question.takes(option))
                .map(option -> Spelling.key(vocabulary.spelling(option)))
                .toList();
    }

    /** Tells whether the column at a place gives an option. */
    public boolean reads(int index) {
        return keyAt(index) != null;
    }

    public Table table() {
        return table;
    }

    /**
     * Returns the fields that {@code --results} names. Without it, returns those that a single request's table would
     * have, less those that could only repeat a cell of the row.
     */
    public List<Field> fields() {
        Scope scope = scope();
        String names = given.signature().word(Options.RESULTS);
        if (names != null) {
            return ResultColumns.named(Plan.fields(question, scope), names);
        }
        List<Field> fields = ResultColumns.usual(Plan.fields(question, scope));
        fields.removeIf(field -> field.equals(Fields.SHAPE)
                || (field.isOfSelected() && !isChecked(field.members().get(0))));
        for (Option column :
                Question.join(List.copyOf(columns.values()), earlier == null ? List.<Option>of() : earlier.kept())) {
            if (!scope.mayHave(Options.SWEEP) && !question.mayFind(column, scope) && !hasRival(column, scope)) {
                fields.remove(Fields.of(column));
            }
        }
        return fields;
    }

    /** A table has all the computed size's columns already, so the selected one adds only what a designer checks. */
    private static boolean isChecked(Field field) {
        List<Field> checked = Fields.of(
                Property.GRADIENT,
                Property.DEPTH,
                Property.FILL,
                Property.VELOCITY,
                Property.SHEAR_STRESS,
                Property.FROUDE,
                Property.FULL_FLOW,
                Property.FLOW_RATIO);
        return field.isDimension()
                || field.place() == Field.Place.LOSSES
                || field.equals(Fields.SIZE_NAME)
                || field.group().equals(Fields.LOW_FLOW)
                || checked.contains(field);
    }

    /** Tells whether a row may leave an option's cell empty, give a rival, and get the option's value as a result. */
    private boolean hasRival(Option option, Scope scope) {
        if (option.equals(Options.WATER_LEVEL)) {
            return scope.mayHave(Options.DEPTH) || scope.mayHave(Options.FILL);
        }
        if (option.equals(Options.DEPTH) || option.equals(Options.FILL)) {
            return (scope.mayHave(Options.DEPTH) && scope.mayHave(Options.FILL)) || scope.mayHave(Options.WATER_LEVEL);
        }
        if (option.equals(Options.VELOCITY)) {
            return scope.mayHave(Options.FLOW) || !question.takes(Options.FLOW);
        }
        return List.of(Topic.HEAD, Topic.WALL, Topic.FLUID).contains(option.topic())
                && given.vocabulary().options().stream()
                        .anyMatch(rival ->
                                rival.topic() == option.topic() && !rival.equals(option) && scope.mayHave(rival));
    }

    /** Throws the refusal that all the first rows meet alike, if no column bears on it: one mistake, one message. */
    public void requireSolvable() {
        RowSolver solver = solver();
        Failure common = null;
        for (Row row = table.preview(); row.advance(); ) {
            Failure failure = solver.solve(row).failure();
            if (failure == null || (common != null && !common.equals(failure))) {
                return;
            }
            common = failure;
        }
        Option culprit = common == null ? null : given.vocabulary().find(Spelling.canonical(common.parameter()));
        if (common != null
                && culprit != null
                && columns.values().stream().noneMatch(column -> bearsOn(column, culprit))) {
            Text advice = given.signature().has(culprit) || !table.hasUnread()
                    ? Text.of("")
                    : Text.of(
                                    ". If a column gives it, name that with --read-as \"HEADER={0}\"",
                                    ". Si une colonne le donne, nommez-la avec --read-as \"EN-TÊTE={0}\"")
                            .with(Spelling.key(given.vocabulary().spelling(culprit)));
            throw culprit.refusal(Text.of("no row can be solved: {0}{1}", "aucune ligne ne peut être résolue : {0}{1}")
                    .with(common.message(), advice));
        }
    }

    private static boolean bearsOn(Option column, Option culprit) {
        return culprit.equals(Options.SHAPE) ? column.equals(culprit) : column.topic() == culprit.topic();
    }

    /** Returns the names of the options that are not columns, and that no row has used so far. */
    public List<String> idleOptions() {
        return given.signature().names(List.copyOf(idle));
    }

    /** Returns a solver for one thread. */
    public RowSolver solver() {
        return new RowSolver();
    }

    @Override
    public void close() {
        table.close();
    }

    /** Answers rows. */
    public final class RowSolver {
        private final Attempt usual = new Attempt(columns);
        private final Map<Integer, Attempt> others = new HashMap<>();
        private final boolean hasDoubts = !unread.isEmpty();

        private RowSolver() {}

        /** Answers a row. Whatever goes wrong costs that row only. */
        public Response solve(Row row) {
            Response response = usual.solve(row);
            if (response.failure() != null && fallbacks.masks().size() > 1) {
                response = withFewerColumns(row, response);
            }
            if (hasDoubts) {
                for (Warning warning : unread.of(row)) {
                    response = response.warning(warning);
                }
            }
            return response;
        }

        private Response withFewerColumns(Row row, Response failed) {
            Map<Integer, Response> tried = new HashMap<>(Map.of(0, failed));
            for (int mask : fallbacks.masks().subList(1, fallbacks.masks().size())) {
                Response response = others.computeIfAbsent(mask, key -> new Attempt(fallbacks.columnsWithout(key)))
                        .solve(row);
                tried.put(mask, response);
                if (response.failure() == null) {
                    Failure reason =
                            tried.getOrDefault(fallbacks.needless(mask), failed).failure();
                    return reason == null ? response : response.warning(fallbacks.warning(mask, reason));
                }
            }
            return failed;
        }
    }

    /** Answers rows from some of their columns, each by the plan of its signature. */
    private final class Attempt {
        private final RowReader reader;
        private final Recent<Signature, Plan> plans = new Recent<>(MOST_PLANS);
        private @Nullable Signature signature;
        private @Nullable Plan plan;
        private @Nullable Signature refused;
        private @Nullable Response refusal;

        Attempt(Map<Column, Option> read) {
            reader = new RowReader(ofRows, table, read);
        }

        @SuppressWarnings("ReferenceEquality") // The reader hands out the same signature until a row differs.
        Response solve(Row row) {
            try {
                Request request = earlier == null ? reader.read(row) : earlier.complete(reader.read(row), row);
                if (plan == null || request.signature() != signature) {
                    if (refusal != null && request.signature() == refused) {
                        return refusal;
                    }
                    try {
                        plan = plans.get(request.signature(), this::plan);
                    } catch (InvalidInputException unsound) {
                        refused = request.signature();
                        refusal = Response.failed(Failure.of(unsound));
                        return refusal;
                    }
                    signature = request.signature();
                }
                Response response = plan.run(request.numbers());
                response = earlier == null ? response : earlier.checkFluid(response, request, row);
                Text doubt = row.doubt();
                return doubt == null ? response : response.warning(new Warning(QuestionCodes.DOUBTFUL_ROW, doubt));
            } catch (RuntimeException failure) {
                return Response.failed(Failure.of(failure));
            }
        }

        private Plan plan(Signature ofRow) {
            Plan made = Plan.of(question, ofRow, sources);
            requireColumnOfSought(ofRow);
            idle.removeIf(made::uses);
            return made;
        }
    }
}
