package io.conduitflow.questions.result;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.design.Selection;
import io.conduitflow.report.Property;
import io.conduitflow.report.Working;
import io.conduitflow.solvers.Continuity;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Methods;
import io.conduitflow.solvers.Solution;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** One solution: a state of flow where there is one, and whatever is stated beside it. Immutable. */
public final class Result {
    private static final Result EMPTY = new Result(new Basis(null, Map.of(), null, null), null, null, null);

    private final Basis basis;
    private final @Nullable Statement stated;
    private final @Nullable Result selected;
    private final @Nullable Selection selection;
    private final @Nullable Working working;

    /** A field's value, of the type that its kind calls for, in front of the earlier statements. */
    private record Statement(
            Field field,
            double number,
            @Nullable DoubleSupplier later,
            @Nullable Term term,
            List<Result> parts,
            @Nullable Statement earlier) {}

    /** What the library found. Few rows of a table need all that follows from it, so that is derived on first use. */
    private static final class Basis {
        final @Nullable Shape shape;
        final @Nullable FlowState state;
        final @Nullable Solution solution;

        @Nullable
        Continuity continuity;

        @Nullable
        Selection chosen;

        @Nullable
        Map<String, Double> dimensions;

        @Nullable
        Map<String, Double> wall;

        @Nullable
        List<Double> criticalDepths;

        Basis(
                @Nullable Shape shape,
                @Nullable Map<String, Double> dimensions,
                @Nullable FlowState state,
                @Nullable Solution solution) {
            this.shape = shape;
            this.dimensions = dimensions;
            this.state = state;
            this.solution = solution;
        }
    }

    private Result(Basis basis, @Nullable Statement stated, @Nullable Result selected, @Nullable Selection selection) {
        this(basis, stated, selected, selection, null);
    }

    private Result(
            Basis basis,
            @Nullable Statement stated,
            @Nullable Result selected,
            @Nullable Selection selection,
            @Nullable Working working) {
        this.working = working;
        this.basis = basis;
        this.stated = stated;
        this.selected = selected;
        this.selection = selection;
    }

    public static Result of(Solution solution) {
        Result result =
                new Result(new Basis(solution.problem().shape(), null, solution.state(), solution), null, null, null);
        if (solution.deviation().isPresent()) {
            result = result.with(Fields.DEVIATION, solution.deviation().getAsDouble());
        }
        return solution.problem().keepsProportions() ? result.with(Fields.SCALE, solution.answer()) : result;
    }

    public static Result of(Shape shape, Map<String, Double> dimensions, FlowState state) {
        return new Result(new Basis(shape, dimensions, state, null), null, null, null);
    }

    /** Returns the state in a catalogue's size. */
    public static Result of(Shape shape, Selection chosen) {
        Basis basis = new Basis(shape, chosen.dimensions(), chosen.state(), null);
        basis.chosen = chosen;
        return new Result(basis, null, null, null);
    }

    /** Returns the result for a section under no friction law, with the critical depths of its flow if it has one. */
    public static Result of(Shape shape, Map<String, Double> dimensions, List<Double> criticalDepths) {
        Basis basis = new Basis(shape, dimensions, null, null);
        basis.criticalDepths = criticalDepths;
        return new Result(basis, null, null, null);
    }

    /** Returns the result for an answer that needed no friction law, with the critical depths of its flow. */
    public static Result of(Continuity answer, List<Double> criticalDepths) {
        Result result = of(answer.problem().shape(), answer.dimensions(), criticalDepths);
        result.basis.continuity = answer;
        return answer.problem().keepsProportions() ? result.with(Fields.SCALE, answer.answer()) : result;
    }

    /** Returns a result that holds only what is stated on it. */
    public static Result empty() {
        return EMPTY;
    }

    public Result with(Field field, double number) {
        return with(new Statement(field, number, null, null, List.of(), stated));
    }

    /** States a number that is worked out only if it is written, since few tables have its column. */
    public Result withLater(Field field, DoubleSupplier number) {
        return with(new Statement(field, Double.NaN, number, null, List.of(), stated));
    }

    public Result with(Field field, Term word) {
        return with(new Statement(field, Double.NaN, null, word, List.of(), stated));
    }

    public Result with(Field flag, boolean truth) {
        return with(flag, Term.of(String.valueOf(truth)));
    }

    public Result with(Field field, List<Result> parts) {
        return with(new Statement(field, Double.NaN, null, null, List.copyOf(parts), stated));
    }

    private Result with(Statement statement) {
        return new Result(basis, statement, selected, selection, working);
    }

    /** Returns this result with the state in a catalogue's size, and how it was chosen if that is to be shown. */
    public Result withSelected(Result size, @Nullable Selection choice) {
        return new Result(basis, stated, size, choice);
    }

    /** Returns this result with its own steps and checks, as a point of a sweep has them, there being no one note. */
    public Result withWorking(Working own) {
        return new Result(basis, stated, selected, selection, own);
    }

    public @Nullable Working working() {
        return working;
    }

    public @Nullable Shape shape() {
        return basis.shape;
    }

    public @Nullable FlowState state() {
        return basis.state;
    }

    /** Returns the state of a result that is known to be a flow's. */
    public FlowState requireState() {
        return Objects.requireNonNull(basis.state);
    }

    /** Returns the solution of the problem, or null if the question stated none. */
    public @Nullable Solution solution() {
        return basis.chosen == null ? basis.solution : basis.chosen.solution();
    }

    /** Returns the problem that this answers, with or without a friction law; null if the question stated none. */
    public @Nullable Problem problem() {
        Solution solution = solution();
        if (solution != null) {
            return solution.problem();
        }
        return basis.continuity == null ? null : basis.continuity.problem();
    }

    /** Returns the unknown of a result that is known to have a {@link #problem}. */
    public double answer() {
        Solution solution = solution();
        return solution != null
                ? solution.answer()
                : Objects.requireNonNull(basis.continuity).answer();
    }

    public @Nullable Result selected() {
        return selected;
    }

    /** Returns why the sizes below the selected one were ruled out. */
    public List<Text> ruledOut() {
        return selection == null ? List.of() : selection.reasons();
    }

    public Map<String, Double> dimensions() {
        if (basis.dimensions == null) {
            basis.dimensions = Objects.requireNonNull(basis.solution).dimensions();
        }
        return basis.dimensions;
    }

    /** Returns every critical depth, lowest first. */
    public List<Double> criticalDepths() {
        if (basis.criticalDepths == null) {
            basis.criticalDepths = basis.state == null ? List.of() : basis.state.criticalDepths();
        }
        return basis.criticalDepths;
    }

    public boolean has(Field field) {
        if (field.kind() == Field.Kind.PARTS) {
            return statement(field) != null || dividedState(field) != null;
        }
        return field.isNumber() ? Double.isFinite(number(field)) : word(field) != null;
    }

    /** Returns a number in SI; NaN where it does not apply. */
    public double number(Field field) {
        return number(field, Fields.propertyOf(field));
    }

    /** Does the same for a caller that asks every row, and has looked up the field's property once. */
    double number(Field field, @Nullable Property property) {
        Statement statement = statement(field);
        if (statement != null) {
            return statement.later() == null
                    ? statement.number()
                    : statement.later().getAsDouble();
        }
        return switch (field.source()) {
            case STATED -> Double.NaN;
            case STATE -> ofState(field, property);
            case DIMENSION -> dimension(field.name());
            case WALL -> wall(field.name());
            case SELECTED ->
                selected == null ? Double.NaN : selected.number(field.members().get(0));
        };
    }

    /** Returns a word's id; null where it does not apply. */
    public @Nullable String word(Field field) {
        Statement statement = statement(field);
        if (statement != null && statement.term() != null) {
            return statement.term().id();
        }
        if (field.isOfSelected()) {
            return selected == null ? null : selected.word(field.members().get(0));
        }
        if (field.equals(Fields.SHAPE)) {
            return basis.shape == null ? null : basis.shape.id();
        }
        return basis.state == null ? null : wordOf(basis.state, field);
    }

    /** Returns a word as people read it. The result must have it. */
    public Text label(Field field) {
        Statement statement = statement(field);
        if (statement != null && statement.term() != null) {
            return statement.term().label();
        }
        if (basis.state != null && (field.equals(Fields.REGIME) || field.equals(Fields.LAW))) {
            return field.equals(Fields.LAW)
                    ? basis.state.friction().law().title()
                    : basis.state.regime().label();
        }
        return Text.of(Objects.requireNonNull(word(field)));
    }

    public List<Result> parts(Field field) {
        Statement statement = statement(field);
        FlowState divided = dividedState(field);
        return statement != null ? statement.parts() : divided == null ? List.of() : ZoneFields.in(divided);
    }

    /** Returns the state if a field asks for its zones and it has some. */
    private @Nullable FlowState dividedState(Field field) {
        FlowState state = basis.state;
        return state != null
                        && field.name().equals(Fields.ZONES)
                        && state.section().isDivided()
                ? state
                : null;
    }

    /** Tells whether some fields include all that is stated here. No format would write the others. */
    public boolean statesOnly(List<Field> fields) {
        for (Statement each = stated; each != null; each = each.earlier()) {
            if (!fields.contains(each.field())) {
                return false;
            }
        }
        return true;
    }

    private @Nullable Statement statement(Field field) {
        Statement each = stated;
        while (each != null && !each.field().equals(field)) {
            each = each.earlier();
        }
        return each;
    }

    private @Nullable String wordOf(FlowState state, Field field) {
        if (field.equals(Fields.LAW)) {
            return state.friction().law().id();
        }
        if (field.equals(Fields.METHOD)) {
            return basis.solution == null ? Methods.EXACT.id() : basis.solution.methodId();
        }
        if (field.equals(Fields.PRESSURISED)) {
            return String.valueOf(state.isPressurised());
        }
        return field.equals(Fields.REGIME) ? state.regime().id() : null;
    }

    private double ofState(Field field, @Nullable Property property) {
        if (property == Property.CRITICAL_DEPTH) {
            return criticalDepths().isEmpty() ? Double.NaN : criticalDepths().get(0);
        }
        if (basis.state == null) {
            return Double.NaN;
        }
        if (property == null) {
            double equivalent = basis.state.manningN();
            return Math.abs(equivalent / wall(Parameters.MANNING_N.name()) - 1) >= 1e-9 ? equivalent : Double.NaN;
        }
        double given = Fields.isCoefficient(property) ? wall(field.name()) : Double.NaN;
        return Double.isNaN(given) ? property.in(basis.state).orElse(Double.NaN) : given;
    }

    private double wall(String name) {
        if (basis.wall == null) {
            basis.wall = basis.state == null
                    ? Map.of()
                    : basis.state.friction().parameters().asMap();
        }
        Double value = basis.wall.get(name);
        return value == null ? Double.NaN : value;
    }

    /** The sought dimension is at hand, without deriving the others. */
    private double dimension(String name) {
        Solution solution = basis.solution;
        if (solution != null && solution.problem().unknown() == Unknown.SIZE) {
            Optional<Parameter> sought = solution.problem().sought();
            if (sought.isPresent() && sought.get().name().equals(name)) {
                return solution.answer();
            }
        }
        return dimensions().getOrDefault(name, Double.NaN);
    }
}
