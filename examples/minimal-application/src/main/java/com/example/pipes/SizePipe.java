package com.example.pipes;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Plugin;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.friction.colebrook.Colebrook;
import io.conduitflow.sections.circular.Circular;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.UniformFlow;
import java.util.List;
import java.util.Locale;

/** Sizes a water main, and lists the shapes and laws that came with it. */
public final class SizePipe {
    private SizePipe() {}

    public static void main(String[] args) {
        double flow = 0.4;
        double gradient = 0.009;
        UniformFlow water = UniformFlow.of(Colebrook.withRoughness(0.75e-3), Fluid.waterAt(20));

        // Sizing scales the section it is given, so any circle will do.
        FlowState pipe =
                water.size(Circular.ofDiameter(1), flow, gradient).orThrow().state();
        System.out.printf(Locale.ROOT, "Diameter %.3f m, velocity %.2f m/s%n", pipe.depth(), pipe.velocity());

        Plugins plugins = Plugins.installed();
        System.out.println("Shapes " + ids(plugins.shapes()) + ", laws " + ids(plugins.laws()));
    }

    private static List<String> ids(List<? extends Plugin> plugins) {
        return plugins.stream().map(Plugin::id).toList();
    }
}
