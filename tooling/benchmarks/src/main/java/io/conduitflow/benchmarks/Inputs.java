package io.conduitflow.benchmarks;

import io.conduitflow.core.Fluid;
import io.conduitflow.friction.colebrook.Colebrook;
import io.conduitflow.solvers.UniformFlow;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;

/** Seeded, varied inputs, too many for a processor to learn their branches. */
final class Inputs {
    static final int COUNT = 4096;
    static final double VISCOSITY = 1e-6;

    private final SplittableRandom random = new SplittableRandom(1);

    /** Returns a value spread evenly in its logarithm. */
    double between(double least, double greatest) {
        return least * Math.pow(greatest / least, random.nextDouble());
    }

    double[] many(double least, double greatest) {
        return DoubleStream.generate(() -> between(least, greatest))
                .limit(COUNT)
                .toArray();
    }

    double evenly(double least, double greatest) {
        return random.nextDouble(least, greatest);
    }

    static UniformFlow water(double roughness) {
        return UniformFlow.of(Colebrook.withRoughness(roughness), Fluid.ofViscosity(VISCOSITY));
    }

    /** Stops a run whose two sides do not compute the same thing. */
    static void requireAgreement(double ours, double baseline, double tolerance) {
        if (!(Math.abs(ours / baseline - 1) <= tolerance)) {
            throw new IllegalStateException("Conduit gives " + ours + " and the baseline " + baseline);
        }
    }
}
