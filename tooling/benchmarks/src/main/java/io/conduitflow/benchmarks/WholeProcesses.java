package io.conduitflow.benchmarks;

import static io.conduitflow.benchmarks.Schedule.FULL_PIPES;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Times whole processes, from start to exit. Short ones take turns with their baseline, and each gives its median. */
final class WholeProcesses {
    private static final int SAMPLE = 1000;

    private final String conduit;

    /** A release has only its distribution's launcher, so ours meets it without the checkout's search for changes. */
    private final String distribution;

    private final String release;
    private final Path scratch;
    private final int million;

    /** The time of ten million rows, which two ratios share; NaN until it is measured. */
    private double tenMillion = Double.NaN;

    WholeProcesses(String conduit, String distribution, String release, Path scratch, boolean trial) {
        this.conduit = conduit;
        this.distribution = distribution;
        this.release = release;
        this.scratch = scratch;
        this.million = trial ? SAMPLE : 1_000_000;
    }

    Times batchAgainstPlainLoop() throws IOException, InterruptedException {
        requireSameTable(output(batch(conduit, FULL_PIPES, SAMPLE)), output(plainLoop(SAMPLE)), 1e-11);
        return inTurns(5, batch(conduit, FULL_PIPES, million), plainLoop(million));
    }

    Times oneColumnAgainstPlainLoop() throws IOException, InterruptedException {
        requireSameTable(output(diameters(SAMPLE)), output(plainLoop(SAMPLE, "diameter")), 1e-11);
        return inTurns(5, diameters(million), plainLoop(million, "diameter"));
    }

    Times tenMillionAgainstPlainLoop() throws IOException, InterruptedException {
        return new Times(tenMillion(), median(1, plainLoop(10 * million)));
    }

    Times tenMillionAgainstOne() throws IOException, InterruptedException {
        return new Times(tenMillion(), median(3, inSmallHeap(million)));
    }

    private double tenMillion() throws IOException, InterruptedException {
        if (Double.isNaN(tenMillion)) {
            tenMillion = median(3, inSmallHeap(10 * million));
        }
        return tenMillion;
    }

    Times batchAgainstRelease(Schedule schedule) throws IOException, InterruptedException {
        return againstRelease(3, schedule, million / 5);
    }

    Times millionAgainstRelease() throws IOException, InterruptedException {
        return againstRelease(5, FULL_PIPES, million);
    }

    /** Comparing a sample also makes each side's class archive. The tolerance is that of a peak's depth. */
    private Times againstRelease(int turns, Schedule schedule, int rows) throws IOException, InterruptedException {
        requireSameTable(output(batch(distribution, schedule, SAMPLE)), output(batch(release, schedule, SAMPLE)), 1e-8);
        return inTurns(turns, batch(distribution, schedule, rows), batch(release, schedule, rows));
    }

    Times oneCommandAgainstRelease() throws IOException, InterruptedException {
        // A launcher makes its class archive on its first run, which must not count.
        inTurns(1, size(distribution), size(release));
        return inTurns(41, size(distribution), size(release));
    }

    Times oneCommandAgainstEmptyProgram() throws IOException, InterruptedException {
        return inTurns(41, size(conduit), java(EmptyProgram.class));
    }

    private static ProcessBuilder size(String launcher) {
        return new ProcessBuilder(
                launcher, "size", "circular", "--flow", "400L/s", "--gradient", "0.9%", "--roughness", "0.75mm");
    }

    private ProcessBuilder batch(String launcher, Schedule schedule, int rows) throws IOException {
        List<String> command = new ArrayList<>(List.of(launcher, "batch"));
        command.addAll(schedule.question());
        command.addAll(List.of(schedule.table(scratch, rows), "--viscosity", Double.toString(Inputs.VISCOSITY)));
        return new ProcessBuilder(command);
    }

    private ProcessBuilder diameters(int rows) throws IOException {
        ProcessBuilder batch = batch(conduit, FULL_PIPES, rows);
        batch.command().addAll(List.of("--results", "diameter"));
        return batch;
    }

    private ProcessBuilder inSmallHeap(int rows) throws IOException {
        ProcessBuilder batch = batch(conduit, FULL_PIPES, rows);
        batch.environment().put("CONDUIT_JAVA_OPTS", "-Xmx64m");
        return batch;
    }

    private ProcessBuilder plainLoop(int rows, String... columns) throws IOException {
        ProcessBuilder loop = java(PlainLoop.class, FULL_PIPES.table(scratch, rows));
        loop.command().addAll(List.of(columns));
        return loop;
    }

    /** The baselines get only their own classes, so that they pay for opening no jar. */
    private static ProcessBuilder java(Class<?> program, String... arguments) {
        String classes = System.getProperty("java.class.path").split(System.getProperty("path.separator"), -1)[0];
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-cp", classes, program.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }

    private List<String> output(ProcessBuilder program) throws IOException, InterruptedException {
        Path file = scratch.resolve("output.csv");
        time(program.redirectOutput(file.toFile()));
        return Files.readAllLines(file);
    }

    /** Compares every number. Words, such as those of a warning, may differ between releases. */
    private static void requireSameTable(List<String> ours, List<String> baseline, double tolerance) {
        if (ours.size() != baseline.size() || !ours.get(0).equals(baseline.get(0))) {
            throw new IllegalStateException("the tables differ in their rows or their columns: " + ours.get(0));
        }
        int columns = List.of(ours.get(0).split(",", -1)).indexOf("status");
        for (int row = 1; row < ours.size(); row++) {
            String[] ourCells = ours.get(row).split(",", -1);
            String[] theirCells = baseline.get(row).split(",", -1);
            for (int column = 0; column < columns; column++) {
                String cell = theirCells[column];
                if (!cell.equals(ourCells[column]) && (cell.isEmpty() || !Character.isLetter(cell.charAt(0)))) {
                    Inputs.requireAgreement(Double.parseDouble(ourCells[column]), Double.parseDouble(cell), tolerance);
                }
            }
        }
    }

    private static double median(int runs, ProcessBuilder program) throws IOException, InterruptedException {
        double[] times = new double[runs];
        for (int i = 0; i < runs; i++) {
            times[i] = time(program.redirectOutput(Redirect.DISCARD));
        }
        Arrays.sort(times);
        return times[runs / 2];
    }

    private static Times inTurns(int turns, ProcessBuilder ours, ProcessBuilder baseline)
            throws IOException, InterruptedException {
        double[] ourTimes = new double[turns];
        double[] theirTimes = new double[turns];
        for (int i = 0; i < turns; i++) {
            ourTimes[i] = time(ours.redirectOutput(Redirect.DISCARD));
            theirTimes[i] = time(baseline.redirectOutput(Redirect.DISCARD));
        }
        Arrays.sort(ourTimes);
        Arrays.sort(theirTimes);
        return new Times(ourTimes[turns / 2], theirTimes[turns / 2]);
    }

    private static double time(ProcessBuilder program) throws IOException, InterruptedException {
        long start = System.nanoTime();
        int status = program.redirectError(Redirect.DISCARD).start().waitFor();
        if (status != 0) {
            throw new IllegalStateException(program.command() + " exited with " + status);
        }
        return (double) (System.nanoTime() - start);
    }
}
