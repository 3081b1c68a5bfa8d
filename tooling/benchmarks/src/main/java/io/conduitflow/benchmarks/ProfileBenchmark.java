package io.conduitflow.benchmarks;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.friction.manning.Manning;
import io.conduitflow.profiles.EndDepth;
import io.conduitflow.profiles.Profile;
import io.conduitflow.profiles.Profiles;
import io.conduitflow.profiles.Reach;
import io.conduitflow.sections.trapezoidal.TrapezoidalChannel;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/** The drawdown above a free overfall, at eleven even stations. The baseline is told the fewest steps that will do. */
@State(Scope.Thread)
@OperationsPerInvocation(ProfileBenchmark.CANALS)
public class ProfileBenchmark {
    static final int CANALS = 64;

    private static final int INTERVALS = 10;
    private static final int MOST_STEPS = 100_000;
    private static final double MILLIMETRE = 1e-3;

    private final Fluid water = Fluid.ofViscosity(1e-6);
    private final Profiles profiles = Profiles.of(water);
    private final Reach[] reaches = new Reach[CANALS];
    private final double[] lengths = new double[CANALS];
    private final int[] steps = new int[CANALS];

    @Setup
    public void drawCases() {
        Inputs inputs = new Inputs();
        for (int i = 0; i < CANALS; i++) {
            Section canal = TrapezoidalChannel.of(inputs.evenly(2, 10), inputs.evenly(1, 3));
            lengths[i] = inputs.evenly(200, 2000);
            reaches[i] = Reach.of(
                            canal,
                            Manning.withN(inputs.evenly(0.015, 0.03)),
                            inputs.evenly(5, 50),
                            inputs.evenly(2e-4, 1.5e-3))
                    .withLength(lengths[i]);
            steps[i] = fewestSteps(i);
        }
    }

    private int fewestSteps(int canal) {
        Profile exact = drawdown(canal);
        for (int count = INTERVALS; count <= MOST_STEPS; count += INTERVALS) {
            double[] depths = StandardStep.depths(reaches[canal], water, lengths[canal], count);
            double worst = 0;
            for (int i = 0; i <= INTERVALS; i++) {
                double depth =
                        exact.at(lengths[canal] * (INTERVALS - i) / INTERVALS).depth();
                worst = Math.max(worst, Math.abs(depths[i * count / INTERVALS] - depth));
            }
            if (worst <= MILLIMETRE) {
                return count;
            }
        }
        throw new IllegalStateException("The two sides disagree on " + reaches[canal]);
    }

    private Profile drawdown(int canal) {
        return profiles.along(List.of(reaches[canal]), EndDepth.notGiven(), EndDepth.critical())
                .orThrow();
    }

    @Benchmark
    public void solver(Blackhole sink) {
        for (int canal = 0; canal < CANALS; canal++) {
            Profile profile = drawdown(canal);
            for (int i = 0; i <= INTERVALS; i++) {
                sink.consume(profile.at(lengths[canal] * i / INTERVALS).depth());
            }
        }
    }

    @Benchmark
    public void standardStep(Blackhole sink) {
        for (int canal = 0; canal < CANALS; canal++) {
            sink.consume(StandardStep.depths(reaches[canal], water, lengths[canal], steps[canal]));
        }
    }
}
