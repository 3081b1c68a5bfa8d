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
import io.conduitflow.questions.request.Request;
import io.conduitflow.questions.request.RowReader;
import io.conduitflow.questions.request.Signature;
import io.conduitflow.questions.result.Failure;
import io.conduitflow.questions.result.Field;
import io.conduitflow.questions.result.Fields;
import io.conduitflow.questions.result.Response;
import io.conduitflow.questions.result.ResultColumns;
import io.conduitflow.report.Property;
import io.conduitflow.tables.Row;
import io.conduitflow.tables.Table;
import io.conduitflow.tables.column.Column;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One question made ready for an open table: the columns that it reads, and the fields that it adds. Thread-safe. */
public final class TablePlan implements AutoCloseable {
    /** Rows that fill other cells, or hold other words, need other plans. Each thread keeps this many. */
    private static final int MOST_PLANS = 64;

    private final Question question;
    private final Request given;
    private final Sources sources;
    private final OptionTable rows;
    private final Table table;
    private final Map<Column, Option> columns;
    private final Fallbacks fallbacks;

    /** Opens the table of a name, whose rows the request's values complete. Refuses options that no row could use. */
    public TablePlan(Question question, Request given, Sources sources, String name) {
        this.question = question;
        this.given = given;
        this.sources = sources;
        for (Option option : given.vocabulary().options()) {
            if (option.canBeColumn() && given.signature().has(option) && !question.takes(option)) {
                throw option.refusal(Text.of("{0} does not apply to batch {1}", "{0} ne s’applique pas à batch {1}")
                        .with(given.signature().name(option), question.id()));
            }
        }
        TableOpener.requireNamedTables(given.signature(), true);
        rows = new OptionTable(
                question,
                given,
                sources,
                new OptionTable.Wanted(name, null, question.columns(given.vocabulary()), List.of()));
        table = rows.table();
        columns = rows.columns();
        fallbacks = new Fallbacks(question, rows);
    }

    /** A table of several shapes has no result for a later dimension that it lacks, and the answer would be lost. */
    private void requireColumnOfSought(Signature ofRow) {
        String id = ofRow.word(Options.SHAPE);
        if (id == null || !columns.containsValue(Options.SHAPE)) {
            return;
        }
        Scope scope = rows.scope();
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
        return question.columns(vocabulary).stream()
                .map(option -> Spelling.key(vocabulary.spelling(option)))
                .toList();
    }

    public Table table() {
        return table;
    }

    /**
     * Returns the fields that {@code --results} names. Without it, returns those that a single request's table would
     * have, less those that could only repeat a cell of the row.
     */
    public List<Field> fields() {
        Scope scope = rows.scope();
        String names = given.signature().word(Options.RESULTS);
        if (names != null) {
            return ResultColumns.named(Plan.fields(question, scope), names);
        }
        List<Field> fields = ResultColumns.usual(Plan.fields(question, scope));
        fields.removeIf(field -> field.equals(Fields.SHAPE)
                || (field.isOfSelected() && !isChecked(field.members().get(0))));
        EarlierResults earlier = rows.earlier();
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
        Option culprit = common == null ? null : common.culprit(given.vocabulary());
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
        return rows.idleOptions();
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
        private final Map<Set<Column>, Attempt> others = new HashMap<>();

        private RowSolver() {}

        /** Answers a row. Whatever goes wrong costs that row only. */
        public Response solve(Row row) {
            Response response = usual.solve(row);
            if (response.failure() != null) {
                response = withFewerColumns(row, response);
            }
            List<Warning> unread = rows.unread(row);
            for (int i = 0; i < unread.size(); i++) {
                response = response.warning(unread.get(i));
            }
            return response;
        }

        /** Each turn leaves out more columns, so the turns are few. */
        private Response withFewerColumns(Row row, Response failed) {
            Set<Column> left = new HashSet<>();
            List<Warning> warnings = new ArrayList<>();
            Attempt attempt = usual;
            Response response = failed;
            for (Failure failure = failed.failure(); failure != null; failure = response.failure()) {
                Fallbacks.Group group = fallbacks.yielding(attempt.culprit, attempt.wasPlanRefused, row, left);
                if (group == null) {
                    // A bad value is the truer cause, where the columns that gave way hid one.
                    return attempt.wasPlanRefused ? failed : response;
                }
                left.addAll(group.columns());
                warnings.addAll(fallbacks.warnings(group, failure));
                attempt = others.computeIfAbsent(Set.copyOf(left), this::attemptWithout);
                response = attempt.solve(row);
            }
            for (Warning warning : warnings) {
                response = response.warning(warning);
            }
            return response;
        }

        private Attempt attemptWithout(Set<Column> left) {
            Map<Column, Option> read = new LinkedHashMap<>(columns);
            read.keySet().removeAll(left);
            return new Attempt(read);
        }
    }

    /** Answers rows from some of their columns, each by the plan of its signature. */
    private final class Attempt implements RowReader.Faults {
        private final RowReader reader;
        private final Recent<Signature, Plan> plans = new Recent<>(MOST_PLANS);
        private @Nullable Signature signature;
        private @Nullable Plan plan;
        private @Nullable InvalidInputException refusal;

        /** The option that the last row failed on, if it names one. */
        private @Nullable Option culprit;

        /** Whether that row failed on which cells it fills or on their words, before any number was looked at. */
        private boolean wasPlanRefused;

        Attempt(Map<Column, Option> read) {
            reader = rows.reader(read);
        }

        Response solve(Row row) {
            culprit = null;
            wasPlanRefused = false;
            try {
                Request request = rows.completed(reader.read(row, this), row);
                Response response = planOf(request.signature()).run(request.numbers());
                EarlierResults earlier = rows.earlier();
                response = earlier == null ? response : earlier.checkFluid(response, request, row);
                Text doubt = row.doubt();
                return doubt == null ? response : response.warning(new Warning(QuestionCodes.DOUBTFUL_ROW, doubt));
            } catch (RuntimeException thrown) {
                Failure failure = Failure.of(thrown);
                culprit = culprit == null ? failure.culprit(given.vocabulary()) : culprit;
                return Response.failed(failure);
            }
        }

        @Override
        public void add(Option option, InvalidInputException unreadable) {
            culprit = option;
            throw unreadable;
        }

        @SuppressWarnings("ReferenceEquality") // The reader hands out the same signature until a row differs.
        private Plan planOf(Signature ofRow) {
            if (ofRow != signature) {
                try {
                    plan = plans.get(ofRow, this::plan);
                    refusal = null;
                } catch (InvalidInputException unsound) {
                    refusal = unsound;
                }
                signature = ofRow;
            }
            if (refusal != null) {
                wasPlanRefused = true;
                throw refusal;
            }
            return Objects.requireNonNull(plan);
        }

        private Plan plan(Signature ofRow) {
            Plan made = Plan.of(question, ofRow, sources);
            requireColumnOfSought(ofRow);
            rows.noteUse(made.planner());
            return made;
        }
    }
}
