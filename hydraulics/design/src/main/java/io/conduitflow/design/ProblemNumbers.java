package io.conduitflow.design;

import static io.conduitflow.core.Parameters.GRAVITY;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Reads and replaces the numbers of a problem by name. */
final class ProblemNumbers {

    private static final List<Parameter> COMMON = List.of(
            Parameters.FLOW,
            Parameters.VELOCITY,
            Parameters.GRADIENT,
            Parameters.DEPTH,
            Parameters.FILL,
            Parameters.VISCOSITY,
            GRAVITY);

    private ProblemNumbers() {}

    /** Returns an error under the name that a problem gives to its input. */
    static InputError labelled(Problem problem, InputError error) {
        return Stream.of(COMMON, problem.shape().dimensions(), problem.law().parameters())
                .flatMap(List::stream)
                .filter(each -> each.name().equals(error.input()))
                .findFirst()
                .map(each -> error.labelledAtLeast(each.label()))
                .orElse(error);
    }

    /** Returns every given number of a problem. */
    static Map<String, Double> of(Problem problem) {
        Unknown unknown = problem.unknown();
        Map<String, Double> values = new LinkedHashMap<>(problem.dimensions());
        problem.velocity().ifPresent(velocity -> values.put(Parameters.VELOCITY.name(), velocity));
        if (unknown != Unknown.FLOW && (problem.velocity().isEmpty() || problem.isByContinuity())) {
            values.put(Parameters.FLOW.name(), problem.flow());
        }
        if (unknown != Unknown.GRADIENT && !problem.isByContinuity()) {
            values.put(Parameters.GRADIENT.name(), problem.gradient());
        }
        if (unknown != Unknown.DEPTH && !problem.isAtCriticalDepth()) {
            problem.filling().fill().ifPresent(fill -> values.put(Parameters.FILL.name(), fill));
            problem.filling().depth().ifPresent(depth -> values.put(Parameters.DEPTH.name(), depth));
        }
        if (unknown != Unknown.ROUGHNESS) {
            values.putAll(problem.friction().parameters().asMap());
        }
        values.put(Parameters.VISCOSITY.name(), problem.fluid().viscosity());
        values.put(GRAVITY.name(), problem.fluid().gravity());
        return values;
    }

    /**
     * Returns the problem with one given number replaced.
     *
     * @throws InvalidInputException if it has no such number, or the value is not allowed
     */
    static Problem with(Problem problem, String name, double value) {
        requireKnown(of(problem), name);
        Problem.Builder builder = problem.toBuilder();
        Fluid fluid = problem.fluid();
        return (switch (name) {
                    case "flow" -> builder.flow(value);
                    case "velocity" -> builder.velocity(value);
                    case "gradient" -> builder.gradient(value);
                    case "fill" -> builder.filling(Filling.ofFill(value));
                    case "depth" -> builder.filling(Filling.ofDepth(value));
                    case "gravity" -> builder.fluid(fluid.withGravity(value));
                    case "viscosity" ->
                        builder.fluid(Fluid.ofViscosity(value)
                                .withDensity(fluid.density())
                                .withGravity(fluid.gravity()));
                    default ->
                        problem.dimensions().containsKey(name)
                                ? builder.dimensions(replaced(problem.dimensions(), name, value))
                                : builder.law(
                                        problem.law(),
                                        replaced(problem.friction().parameters().asMap(), name, value));
                })
                .build();
    }

    static Map<String, Double> replaced(Map<String, Double> values, String name, double value) {
        Map<String, Double> copy = new LinkedHashMap<>(values);
        copy.put(name, value);
        return copy;
    }

    static double requireKnown(Map<String, Double> values, String name) {
        Double value = values.get(name);
        if (value == null) {
            Text message = Text.of(
                    "{0} is not an input of this question; its inputs are {1}",
                    "{0} n’est pas une donnée de cette question ; ses données sont {1}");
            throw new InvalidInputException(name, message.with(name, List.copyOf(values.keySet())));
        }
        return value;
    }
}
