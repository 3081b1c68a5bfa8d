package io.conduitflow.questions.result;

import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Problem;
import io.conduitflow.design.Selection;
import io.conduitflow.report.Working;
import io.conduitflow.solvers.Continuity;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Solution;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** One solution: a state of flow where there is one, and whatever is stated beside it. Immutable. */
public final class Result {
    private static final Result EMPTY = new Result(Basis.NOTHING);

    private final Basis basis;
    private final @Nullable Statement stated;
    private final @Nullable Selected selected;
    private final @Nullable Working working;

    /** A field's value, which takes the place of its getter, in front of the earlier statements. */
    private record Statement(
            Field field, Getter value, @Nullable Statement earlier) {}

    private record Selected(Result size, @Nullable Selection choice) {}

    private record StatedNumber(double value) implements Getter {
        @Override
        public double number(Result result) {
            return value;
        }
    }

    private record LaterNumber(DoubleSupplier value) implements Getter {
        @Override
        public double number(Result result) {
            return value.getAsDouble();
        }
    }

    private record StatedWord(Term term) implements Getter {
        @Override
        public String word(Result result) {
            return term.id();
        }

        @Override
        public Text label(Result result) {
            return term.label();
        }
    }

    private record StatedParts(List<Result> items) implements Getter {
        @Override
        public List<Result> parts(Result result) {
            return items;
        }
    }

    private Result(Basis basis) {
        this(basis, null, null, null);
    }

    private Result(Basis basis, @Nullable Statement stated, @Nullable Selected selected, @Nullable Working working) {
        this.basis = basis;
        this.stated = stated;
        this.selected = selected;
        this.working = working;
    }

    public static Result of(Solution solution) {
        Result result = new Result(new Basis(solution.problem().shape(), null, solution.state(), solution));
        if (solution.deviation().isPresent()) {
            result = result.with(Fields.DEVIATION, solution.deviation().getAsDouble());
        }
        return solution.problem().keepsProportions() ? result.with(Fields.SCALE, solution.answer()) : result;
    }

    public static Result of(Shape shape, Map<String, Double> dimensions, FlowState state) {
        return new Result(new Basis(shape, dimensions, state, null));
    }

    /** Returns the state in a catalogue's size. */
    public static Result of(Shape shape, Selection chosen) {
        return new Result(new Basis(shape, chosen.dimensions(), chosen.state(), chosen));
    }

    /** Returns the result for a section under no friction law, with the critical depths of its flow if it has one. */
    public static Result of(Shape shape, Map<String, Double> dimensions, List<Double> criticalDepths) {
        return new Result(Basis.ofSection(shape, dimensions, criticalDepths, null));
    }

    /** Returns the result for an answer that needed no friction law, with the critical depths of its flow. */
    public static Result of(Continuity answer, List<Double> criticalDepths) {
        Result result =
                new Result(Basis.ofSection(answer.problem().shape(), answer.dimensions(), criticalDepths, answer));
        return answer.problem().keepsProportions() ? result.with(Fields.SCALE, answer.answer()) : result;
    }

    /** Returns a result that holds only what is stated on it. */
    public static Result empty() {
        return EMPTY;
    }

    public Result with(Field field, double number) {
        return stating(field, new StatedNumber(number));
    }

    /** States a number that is worked out only if it is written, since few tables have its column. */
    public Result withLater(Field field, DoubleSupplier number) {
        return stating(field, new LaterNumber(number));
    }

    public Result with(Field field, Term word) {
        return stating(field, new StatedWord(word));
    }

    public Result with(Field flag, boolean truth) {
        return with(flag, Term.of(String.valueOf(truth)));
    }

    public Result with(Field field, List<Result> parts) {
        return stating(field, new StatedParts(List.copyOf(parts)));
    }

    private Result stating(Field field, Getter value) {
        return new Result(basis, new Statement(field, value, stated), selected, working);
    }

    /** Returns this result with the state in a catalogue's size, and how it was chosen if that is to be shown. */
    public Result withSelected(Result size, @Nullable Selection choice) {
        return new Result(basis, stated, new Selected(size, choice), null);
    }

    /** Returns this result with its own steps and checks, as a point of a sweep has them, there being no one note. */
    public Result withWorking(Working own) {
        return new Result(basis, stated, selected, own);
    }

    Basis basis() {
        return basis;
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
        return basis.solution();
    }

    /** Returns the problem that this answers, with or without a friction law; null if the question stated none. */
    public @Nullable Problem problem() {
        if (basis.answer instanceof Continuity continuity) {
            return continuity.problem();
        }
        Solution solution = solution();
        return solution == null ? null : solution.problem();
    }

    /** Returns the unknown of a result that is known to have a {@link #problem}. */
    public double answer() {
        return basis.answer instanceof Continuity continuity
                ? continuity.answer()
                : Objects.requireNonNull(solution()).answer();
    }

    public @Nullable Result selected() {
        return selected == null ? null : selected.size();
    }

    /** Returns why the sizes below the selected one were ruled out. */
    public List<Text> ruledOut() {
        Selection choice = selected == null ? null : selected.choice();
        return choice == null ? List.of() : choice.reasons();
    }

    public Map<String, Double> dimensions() {
        return basis.dimensions();
    }

    /** Returns every critical depth, lowest first. */
    public List<Double> criticalDepths() {
        return basis.criticalDepths();
    }

    public boolean has(Field field) {
        if (field.kind() == Field.Kind.PARTS) {
            return getter(field).parts(this) != null;
        }
        return field.isNumber() ? Double.isFinite(number(field)) : word(field) != null;
    }

    /** Returns a number in SI; NaN where it does not apply. */
    public double number(Field field) {
        return getter(field).number(this);
    }

    /** Returns a word's id; null where it does not apply. */
    public @Nullable String word(Field field) {
        return getter(field).word(this);
    }

    /** Returns a word as people read it. The result must have it. */
    public Text label(Field field) {
        return getter(field).label(this);
    }

    public List<Result> parts(Field field) {
        return Objects.requireNonNullElse(getter(field).parts(this), List.of());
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

    private Getter getter(Field field) {
        for (Statement each = stated; each != null; each = each.earlier()) {
            if (each.field().equals(field)) {
                return each.value();
            }
        }
        return field.getter();
    }
}
