package io.conduitflow.benchmarks;

import io.conduitflow.core.geometry.Section;
import io.conduitflow.sections.circular.Circular;
import io.conduitflow.solvers.Sized;
import io.conduitflow.solvers.UniformFlow;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The diameter of a full pipe, each with its own flow, gradient and wall. */
@State(Scope.Thread)
@OperationsPerInvocation(Inputs.COUNT)
public class SizeBenchmark {
    private final Section pipe = Circular.ofDiameter(1);
    private final Inputs inputs = new Inputs();
    private final double[] flows = inputs.many(1e-3, 10);
    private final double[] gradients = inputs.many(1e-4, 0.1);
    private final double[] roughness = inputs.many(1e-6, 3e-3);
    private final UniformFlow[] walls =
            Arrays.stream(roughness).mapToObj(Inputs::water).toArray(UniformFlow[]::new);

    @Setup
    public void checkAgreement() {
        for (int i = 0; i < Inputs.COUNT; i++) {
            Inputs.requireAgreement(ours(i).scale(), baseline(i), 1e-12);
        }
    }

    private Sized ours(int i) {
        return walls[i].size(pipe, flows[i], gradients[i]).orThrow();
    }

    private double baseline(int i) {
        return Baselines.diameter(flows[i], gradients[i], roughness[i], Inputs.VISCOSITY);
    }

    @Benchmark
    public void solver(Blackhole sink) {
        for (int i = 0; i < Inputs.COUNT; i++) {
            sink.consume(ours(i));
        }
    }

    @Benchmark
    public void successiveApproximation(Blackhole sink) {
        for (int i = 0; i < Inputs.COUNT; i++) {
            sink.consume(baseline(i));
        }
    }
}
