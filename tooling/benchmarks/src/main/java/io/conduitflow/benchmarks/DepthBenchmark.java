package io.conduitflow.benchmarks;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.friction.Resistance;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.sections.circular.Circular;
import io.conduitflow.sections.ovoid.Ovoid;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.UniformFlow;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** Normal depths at fills from 0.05 to 0.8, each in its own conduit. */
@State(Scope.Thread)
@OperationsPerInvocation(Inputs.COUNT)
public class DepthBenchmark {
    /** Brent is told that flow rises up to this fill and that the root is below it. */
    private static final double FREE_BRACKET = 0.9;

    /** At the tolerance that ends Conduit's own search. */
    private final BrentSolver brent = new BrentSolver(1e-13, 0, 0);

    private final List<Case> cases = new ArrayList<>();

    @Param({"circle", "egg"})
    public String shape = "circle";

    private record Case(UniformFlow water, Section section, double flow, double gradient) {}

    @Setup
    public void drawCases() {
        Inputs inputs = new Inputs();
        for (int i = 0; i < Inputs.COUNT; i++) {
            double width = inputs.between(0.2, 3);
            Section section = shape.equals("egg") ? Ovoid.ofWidth(width) : Circular.ofDiameter(width);
            UniformFlow water = Inputs.water(inputs.between(1e-5, 3e-3));
            double gradient = inputs.between(5e-4, 0.05);
            double flow = water.flow(section, Filling.ofFill(inputs.evenly(0.05, 0.8)), gradient)
                    .orThrow()
                    .flow();
            Case drawn = new Case(water, section, flow, gradient);
            Inputs.requireAgreement(ours(drawn).get(0).depth(), baseline(drawn), 1e-11);
            cases.add(drawn);
        }
    }

    private static List<FlowState> ours(Case given) {
        return given.water
                .normalDepths(given.section, given.flow, given.gradient)
                .orThrow();
    }

    private double baseline(Case given) {
        Resistance law = given.water.friction().resistance();
        Fluid fluid = given.water.fluid();
        return brent.findRoot(
                depth -> {
                    if (depth == 0) {
                        return -given.flow;
                    }
                    Wetted wetted = given.section.at(depth);
                    return wetted.area() * law.velocity(wetted.hydraulicRadius(), given.gradient, fluid) - given.flow;
                },
                0,
                FREE_BRACKET * given.section.greatestDepth());
    }

    @Benchmark
    public void solver(Blackhole sink) {
        for (Case given : cases) {
            sink.consume(ours(given));
        }
    }

    @Benchmark
    public void brent(Blackhole sink) {
        for (Case given : cases) {
            sink.consume(baseline(given));
        }
    }
}
