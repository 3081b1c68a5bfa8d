package io.conduitflow.cli.result;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Solution;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One solution as the command reports it: a state of flow where there is one, and whatever is stated beside it. */
public final class Result {
    private final @Nullable Shape shape;
    private final @Nullable FlowState state;
    private final @Nullable Solution solution;
    private @Nullable Map<String, Double> dimensions;
    private @Nullable Map<String, Double> wall;
    private @Nullable Map<Field, Object> stated;
    private @Nullable Result selected;
    private List<Object> attachments = List.of();
    private @Nullable List<Double> criticalDepths;

    private Result(
            @Nullable Shape shape,
            @Nullable Map<String, Double> dimensions,
            @Nullable FlowState state,
            @Nullable Solution solution) {
        this.shape = shape;
        this.dimensions = dimensions;
        this.state = state;
        this.solution = solution;
    }

    /** Returns the result of a problem. */
    public static Result of(Solution solution) {
        Result result = new Result(solution.problem().shape(), null, solution.state(), solution);
        if (solution.deviation().isPresent()) {
            result.with(Fields.DEVIATION, solution.deviation().getAsDouble());
        }
        return solution.problem().keepsProportions() ? result.with(Fields.SCALE, solution.answer()) : result;
    }

    /** Returns the result for a section, with its state of flow if it has one. */
    public static Result of(Shape shape, Map<String, Double> dimensions, @Nullable FlowState state) {
        return new Result(shape, dimensions, state, null);
    }

    /** Returns a result that holds only what is stated on it. */
    public static Result empty() {
        return new Result(null, Map.of(), null, null);
    }

    /** States a number, and returns this result. */
    public Result with(Field field, double value) {
        return state(field, value);
    }

    /** States a word, and returns this result. */
    public Result with(Field field, String word) {
        return state(field, word);
    }

    /** Attaches the state in the chosen catalogue size, and returns this result. */
    public Result withSelected(Result size) {
        selected = size;
        return this;
    }

    /** States the critical depths of a result that has no state of flow, and returns this result. */
    public Result withCriticalDepths(List<Double> depths) {
        criticalDepths = depths;
        return this;
    }

    /** Keeps the library's object behind this result for a calculation note, and returns this result. */
    public Result attach(Object attachment) {
        List<Object> more = new ArrayList<>(attachments);
        more.add(attachment);
        attachments = more;
        return this;
    }

    /** Returns the attachment of a type, or null. */
    public <T> @Nullable T attached(Class<T> type) {
        for (Object attachment : attachments) {
            if (type.isInstance(attachment)) {
                return type.cast(attachment);
            }
        }
        return null;
    }

    /** Returns every critical depth, lowest first. */
    public List<Double> criticalDepths() {
        if (criticalDepths == null) {
            criticalDepths = state == null ? List.of() : state.criticalDepths();
        }
        return criticalDepths;
    }

    private Result state(Field field, Object value) {
        if (stated == null) {
            stated = new LinkedHashMap<>();
        }
        stated.put(field, value);
        return this;
    }

    /** Returns the shape, or null. */
    public @Nullable Shape shape() {
        return shape;
    }

    /** Returns the state of flow, or null. */
    public @Nullable FlowState state() {
        return state;
    }

    /** Returns the solution of the problem, or null if the question stated none. */
    public @Nullable Solution solution() {
        return solution;
    }

    /** Returns the state in the chosen catalogue size, or null. */
    public @Nullable Result selected() {
        return selected;
    }

    /** Returns every dimension by name. */
    public Map<String, Double> dimensions() {
        if (dimensions == null) {
            dimensions = Objects.requireNonNull(solution).dimensions();
        }
        return dimensions;
    }

    /** Returns one dimension, or NaN. The one that was sought is at hand, without deriving the others. */
    double dimension(String name) {
        if (solution != null && solution.problem().unknown() == Unknown.SIZE) {
            Optional<Parameter> sought = solution.problem().sought();
            if (sought.isPresent() && sought.get().name().equals(name)) {
                return solution.answer();
            }
        }
        return dimensions().getOrDefault(name, Double.NaN);
    }

    /** Returns the fields that were stated, in that order. */
    public List<Field> statedFields() {
        return stated == null ? List.of() : List.copyOf(stated.keySet());
    }

    Map<String, Double> wall() {
        if (wall == null) {
            wall = state == null ? Map.of() : state.friction().parameters().asMap();
        }
        return wall;
    }

    @Nullable
    Object stated(Field field) {
        return stated == null ? null : stated.get(field);
    }

    @Nullable
    String wordOfState(String key) {
        if (state == null) {
            return shape != null && key.equals("shape") ? shape.id() : null;
        }
        return switch (key) {
            case "shape" -> shape == null ? null : shape.id();
            case "law" -> state.friction().law().id();
            case "method" -> solution == null ? "exact" : solution.methodId();
            case "pressurised" -> String.valueOf(state.isPressurised());
            case "regime" -> state.regime().id();
            default -> null;
        };
    }
}
