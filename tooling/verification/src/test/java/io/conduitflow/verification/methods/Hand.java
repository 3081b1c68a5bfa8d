package io.conduitflow.verification.methods;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.friction.colebrook.Colebrook;
import io.conduitflow.solvers.Methods;
import io.conduitflow.solvers.Solution;

/** States and works problems as the sources do: g = 9.81 and ν = 10⁻⁶ unless a test says otherwise. */
final class Hand {
    static final Plugins INSTALLED = Plugins.installed();
    static final Methods METHODS = Methods.of(INSTALLED);
    static final Fluid WATER = Fluid.ofViscosity(1e-6);

    private Hand() {}

    static Problem.Builder ask(Unknown unknown, String shape, double gradient, double roughness) {
        return Problem.find(unknown, INSTALLED.shape(shape))
                .friction(Colebrook.withRoughness(roughness))
                .fluid(WATER)
                .gradient(gradient);
    }

    static Problem.Builder sizing(String shape, double flow, double gradient, double roughness) {
        return ask(Unknown.SIZE, shape, gradient, roughness).flow(flow);
    }

    static Solution solve(Problem.Builder problem, String method) {
        return METHODS.solve(problem.build(), method).orThrow().get(0);
    }

    /** Returns the last value of a symbol. */
    static double step(Solution solution, String symbol) {
        return solution.steps().stream()
                .filter(step -> step.symbol().equals(symbol))
                .reduce((earlier, later) -> later)
                .orElseThrow()
                .result()
                .value();
    }
}
