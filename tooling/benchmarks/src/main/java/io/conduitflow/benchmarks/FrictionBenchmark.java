package io.conduitflow.benchmarks;

import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.friction.colebrook.Colebrook;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Friction factors over the Moody chart. */
@State(Scope.Thread)
@OperationsPerInvocation(Inputs.COUNT)
public class FrictionBenchmark {
    private final FrictionLaw law = new Colebrook();
    private final Inputs inputs = new Inputs();
    private final double[] reynolds = inputs.many(4e3, 1e8);
    private final double[] roughness = inputs.many(1e-6, 0.05);
    private final double[] result = new double[Inputs.COUNT];

    @Setup
    public void checkAgreement() {
        law.frictionFactors(reynolds, roughness, result);
        for (int i = 0; i < result.length; i++) {
            Inputs.requireAgreement(result[i], Baselines.clamond(reynolds[i], roughness[i]), 1e-14);
        }
    }

    @Benchmark
    public double[] clamond() {
        for (int i = 0; i < result.length; i++) {
            result[i] = Baselines.clamond(reynolds[i], roughness[i]);
        }
        return result;
    }

    @Benchmark
    public double[] swameeJain() {
        for (int i = 0; i < result.length; i++) {
            result[i] = Baselines.swameeJain(reynolds[i], roughness[i]);
        }
        return result;
    }

    @Benchmark
    public double[] oneCall() {
        for (int i = 0; i < result.length; i++) {
            result[i] = law.frictionFactor(reynolds[i], roughness[i]);
        }
        return result;
    }

    @Benchmark
    @Fork(jvmArgsAppend = "--add-modules=jdk.incubator.vector")
    public double[] arrays() {
        law.frictionFactors(reynolds, roughness, result);
        return result;
    }

    /** Only x86 has this option; any other processor runs at its own width. */
    @Benchmark
    @Fork(jvmArgsAppend = {"--add-modules=jdk.incubator.vector", "-XX:+IgnoreUnrecognizedVMOptions", "-XX:UseAVX=2"})
    public double[] arraysWithAvx2() {
        return arrays();
    }
}
