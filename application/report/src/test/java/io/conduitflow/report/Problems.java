package io.conduitflow.report;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.solvers.Methods;
import io.conduitflow.solvers.Solution;
import java.util.List;
import java.util.Map;

/** The problems that several tests ask. */
final class Problems {
    static final Plugins PLUGINS = Plugins.installed();
    static final Fluid FLUID = Fluid.ofViscosity(1e-6);

    private Problems() {}

    static Problem.Builder find(Unknown unknown, String shape, Map<String, Double> dimensions, Friction friction) {
        return Problem.find(unknown, PLUGINS.shape(shape))
                .dimensions(dimensions)
                .friction(friction)
                .fluid(FLUID);
    }

    static Problem.Builder pipe(Unknown unknown, Friction friction) {
        return find(unknown, "circular", unknown == Unknown.SIZE ? Map.of() : Map.of("diameter", 1.0), friction);
    }

    static List<Solution> solve(Problem.Builder problem, String method) {
        return Methods.of(PLUGINS).solve(problem.build(), method).orThrow();
    }

    static List<Solution> exact(Problem.Builder problem) {
        return solve(problem, "exact");
    }
}
