package io.conduitflow.benchmarks;

import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.sections.circular.Circular;
import io.conduitflow.sections.circular.Elliptical;
import io.conduitflow.solvers.UniformFlow;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** What a depth costs in a section that is traced by a curve, and in the circle. */
@State(Scope.Thread)
@OperationsPerInvocation(Inputs.COUNT)
public class CurveBenchmark {
    private static final double GRADIENT = 0.002;

    private final UniformFlow water = Inputs.water(1e-3);
    private final double[] depths = new double[Inputs.COUNT];
    private final double[] flows = new double[Inputs.COUNT];
    private Section section = Circular.ofDiameter(1);

    @Param({"circle", "ellipse"})
    public String shape = "circle";

    @Setup
    public void drawCases() {
        section = shape.equals("ellipse") ? Elliptical.of(1.5, 1) : Circular.ofDiameter(1);
        Inputs inputs = new Inputs();
        for (int i = 0; i < Inputs.COUNT; i++) {
            depths[i] = inputs.evenly(0, 1);
            flows[i] = water.flow(section, Filling.ofFill(inputs.evenly(0.05, 0.8)), GRADIENT)
                    .orThrow()
                    .flow();
        }
    }

    @Benchmark
    public void geometry(Blackhole sink) {
        for (double depth : depths) {
            sink.consume(section.at(depth));
        }
    }

    @Benchmark
    public void normalDepth(Blackhole sink) {
        for (double flow : flows) {
            sink.consume(water.normalDepths(section, flow, GRADIENT));
        }
    }
}
