package io.conduitflow.report;

import io.conduitflow.core.Measure;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.report.shared.Conduit;
import io.conduitflow.report.text.Labels;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.shared.Symbols;

/**
 * The unknown of a solution.
 *
 * @param label its name
 * @param symbol what stands for it in formulas
 * @param value what was found
 */
record Sought(Text label, String symbol, Measure value) {
    static Sought of(Solution solution) {
        return of(solution.problem(), Conduit.of(solution), solution.answer());
    }

    static Sought of(Problem problem, Conduit conduit, double value) {
        return switch (problem.unknown()) {
            case FLOW -> of(Property.FLOW, value);
            case GRADIENT -> of(Property.GRADIENT, value);
            case DEPTH ->
                new Sought(
                        problem.isByContinuity()
                                ? Property.DEPTH.label()
                                : Text.of("normal depth", "profondeur normale"),
                        "h",
                        Quantity.LENGTH.of(value));
            case SIZE, ROUGHNESS ->
                problem.sought()
                        .map(sought -> new Sought(
                                conduit.label(sought),
                                problem.unknown() == Unknown.SIZE
                                        ? Symbols.of(problem.shape(), sought)
                                        : Symbols.of(sought),
                                sought.quantity().of(value)))
                        .orElseGet(() -> new Sought(Labels.SCALE, Symbols.SCALE, Quantity.NUMBER.of(value)));
        };
    }

    static Sought of(Property property, double value) {
        return new Sought(
                property.label(), property.symbol(), property.quantity().of(value));
    }

    Datum datum() {
        return Datum.ofResult(label, value);
    }
}
