package io.conduitflow.benchmarks;

import static io.conduitflow.benchmarks.Schedule.CAPACITIES;
import static io.conduitflow.benchmarks.Schedule.CHANNELS;
import static io.conduitflow.benchmarks.Schedule.SEWERS;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** Runs benchmarks and prints each against its baseline, as a Markdown table. */
public final class Ratios {
    private final List<Row> rows = new ArrayList<>();

    /** One line of the table. A job is the lines that share a name. */
    private record Row(String job, String title, String baseline, Callable<Times> times) {}

    private Ratios(Microbenchmarks micro, WholeProcesses whole, String version) {
        addCalls(micro);
        addProcesses(whole, "release " + version);
    }

    private void addCalls(Microbenchmarks micro) {
        Class<?> friction = FrictionBenchmark.class;
        add("friction", "Colebrook f, one call", "Clamond", () -> micro.pair(friction, "oneCall", "clamond"));
        add("friction", "Colebrook f, one call", "Swamee-Jain", () -> micro.pair(friction, "oneCall", "swameeJain"));
        add("arrays", "Colebrook f, over arrays", "Clamond", () -> micro.pair(friction, "arrays", "clamond"));
        add("arrays", "the same with only AVX2", "Clamond", () -> micro.pair(friction, "arraysWithAvx2", "clamond"));
        add(
                "size",
                "size of a pipe",
                "successive approximation",
                () -> micro.pair(SizeBenchmark.class, "solver", "successiveApproximation"));
        for (String shape : List.of("circle", "egg")) {
            add(
                    "depth",
                    "normal depth, " + shape,
                    "Brent",
                    () -> micro.pair(DepthBenchmark.class, "solver:" + shape, "brent:" + shape));
        }
        add(
                "river",
                "normal depth, divided river",
                "a table and Brent",
                () -> micro.pair(RiverBenchmark.class, "solver", "tableAndBrent"));
        add(
                "profile",
                "drawdown from critical depth, to 10⁻⁹",
                "standard step, to 1 mm",
                () -> micro.pair(ProfileBenchmark.class, "solver", "standardStep"));
        add(
                "curve",
                "geometry at a depth, ellipse",
                "circle",
                () -> micro.pair(CurveBenchmark.class, "geometry:ellipse", "geometry:circle"));
        add(
                "curve",
                "normal depth, ellipse",
                "circle",
                () -> micro.pair(CurveBenchmark.class, "normalDepth:ellipse", "normalDepth:circle"));
    }

    private void addProcesses(WholeProcesses whole, String release) {
        add("million", "`batch size`, a million rows", "plain loop", whole::batchAgainstPlainLoop);
        add("one-column", "the same with `--results diameter`", "plain loop", whole::oneColumnAgainstPlainLoop);
        String tenMillion = "`batch size`, ten million rows in 64 MB";
        add("ten-million", tenMillion, "plain loop", whole::tenMillionAgainstPlainLoop);
        add("ten-million", tenMillion, "a million", whole::tenMillionAgainstOne);
        add("catalogue", "`batch size --fill 0.75 --catalogue dn`", release, () -> whole.batchAgainstRelease(SEWERS));
        add("channel", "`batch size`, trapezoidal channel", release, () -> whole.batchAgainstRelease(CHANNELS));
        add("capacity", "`batch capacity`", release, () -> whole.batchAgainstRelease(CAPACITIES));
        add("release", "`batch size`, a million rows", release, whole::millionAgainstRelease);
        add("release", "one `conduit size`", release, whole::oneCommandAgainstRelease);
        add("command", "one `./conduit size`", "empty program", whole::oneCommandAgainstEmptyProgram);
    }

    private void add(String job, String title, String baseline, Callable<Times> times) {
        rows.add(new Row(job, title, baseline, times));
    }

    /**
     * Takes the checkout's {@code ./conduit}, its distribution's {@code bin/conduit}, a release's version and its
     * {@code bin/conduit}, a scratch folder, and the arguments of the script.
     */
    public static void main(String[] args) throws Exception {
        List<String> asked = new ArrayList<>(List.of(args).subList(5, args.length));
        boolean trial = asked.remove("--trial");
        WholeProcesses whole = new WholeProcesses(args[0], args[1], args[3], Path.of(args[4]), trial);
        List<Row> rows = new Ratios(new Microbenchmarks(trial), whole, args[2]).rows;
        List<String> jobs = rows.stream().map(Row::job).distinct().toList();
        if (!jobs.containsAll(asked)) {
            System.err.println(
                    "Usage: tooling/benchmarks/run [--trial] [JOB...], where the jobs are " + String.join(", ", jobs));
            System.exit(2);
        }
        System.out.printf(
                "Java %s on %s, %d cores%s%n%n",
                Runtime.version(),
                System.getProperty("os.arch"),
                Runtime.getRuntime().availableProcessors(),
                trial ? ". This is a trial, whose figures mean nothing." : "");
        System.out.println("| job | Conduit | baseline | its time | ratio |");
        System.out.println("|---|---|---|---|---|");
        for (Row row : rows) {
            if (asked.isEmpty() || asked.contains(row.job())) {
                print(row, row.times().call());
            }
        }
    }

    private static void print(Row row, Times times) {
        double speed = times.baseline() / times.ours();
        System.out.printf(
                "| %s | %s | %s | %s | %s |%n",
                row.title(),
                duration(times.ours()),
                row.baseline(),
                duration(times.baseline()),
                speed >= 1 ? figures(speed) + " times as fast" : figures(1 / speed) + " times as long");
    }

    private static String duration(double nanos) {
        if (nanos < 1e6) {
            return figures(nanos) + " ns";
        }
        return nanos < 1e9 ? figures(nanos / 1e6) + " ms" : figures(nanos / 1e9) + " s";
    }

    private static String figures(double value) {
        return new BigDecimal(value).round(new MathContext(3)).toPlainString();
    }
}
