package io.conduitflow.benchmarks;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs a JMH benchmark when its time is first asked for. */
final class Microbenchmarks {
    private final boolean trial;
    private final Map<String, Double> nanos = new HashMap<>();

    Microbenchmarks(boolean trial) {
        this.trial = trial;
    }

    /** Times two methods of a class. A name may end in a colon and the value of the parameter {@code shape}. */
    Times pair(Class<?> type, String ours, String baseline) throws RunnerException {
        return new Times(median(type.getName() + "." + ours), median(type.getName() + "." + baseline));
    }

    private double median(String name) throws RunnerException {
        Double known = nanos.get(name);
        if (known != null) {
            return known;
        }
        String[] parts = name.split(":", -1);
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(parts[0] + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .forks(trial ? 1 : 3)
                .warmupIterations(trial ? 0 : 4)
                .warmupTime(TimeValue.milliseconds(400))
                .measurementIterations(trial ? 1 : 5)
                .measurementTime(TimeValue.milliseconds(200))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        if (parts.length > 1) {
            options.param("shape", parts[1]);
        }
        double median = new Runner(options.build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getPercentile(50);
        nanos.put(name, median);
        return median;
    }
}
