package io.conduitflow.questions.result;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.design.Selection;
import io.conduitflow.solvers.Continuity;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Solution;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the library found. Few rows of a table need all that follows from it, so that is derived on first use. */
final class Basis {
    static final Basis NOTHING = new Basis(null, Map.of(), null, null);

    final @Nullable Shape shape;
    final @Nullable FlowState state;

    /** The {@link Solution}, {@link Selection} or {@link Continuity} that answered a problem; null if none was stated. */
    final @Nullable Object answer;

    private @Nullable Map<String, Double> dimensions;
    private @Nullable Map<String, Double> wall;
    private @Nullable List<Double> criticalDepths;

    /** Takes the dimensions, unless they are to be derived from a solution. */
    Basis(
            @Nullable Shape shape,
            @Nullable Map<String, Double> dimensions,
            @Nullable FlowState state,
            @Nullable Object answer) {
        this.shape = shape;
        this.dimensions = dimensions;
        this.state = state;
        this.answer = answer;
    }

    /** Returns a section under no friction law. */
    static Basis ofSection(
            Shape shape, Map<String, Double> dimensions, List<Double> criticalDepths, @Nullable Continuity answer) {
        Basis basis = new Basis(shape, dimensions, null, answer);
        basis.criticalDepths = criticalDepths;
        return basis;
    }

    @Nullable
    Solution solution() {
        if (answer instanceof Selection chosen) {
            return chosen.solution();
        }
        return answer instanceof Solution solution ? solution : null;
    }

    Map<String, Double> dimensions() {
        if (dimensions == null) {
            dimensions = Objects.requireNonNull(solution()).dimensions();
        }
        return dimensions;
    }

    /** The sought dimension is at hand, without deriving the others. */
    double dimension(String name) {
        if (answer instanceof Solution solution && solution.problem().unknown() == Unknown.SIZE) {
            Optional<Parameter> sought = solution.problem().sought();
            if (sought.isPresent() && sought.get().name().equals(name)) {
                return solution.answer();
            }
        }
        return dimensions().getOrDefault(name, Double.NaN);
    }

    List<Double> criticalDepths() {
        if (criticalDepths == null) {
            criticalDepths = state == null ? List.of() : state.criticalDepths();
        }
        return criticalDepths;
    }

    /** Returns a parameter of the law; NaN if it has none of that name. */
    double wall(String name) {
        if (wall == null) {
            wall = state == null ? Map.of() : state.friction().parameters().asMap();
        }
        Double value = wall.get(name);
        return value == null ? Double.NaN : value;
    }
}
