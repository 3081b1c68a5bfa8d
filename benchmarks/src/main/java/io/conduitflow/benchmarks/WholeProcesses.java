package io.conduitflow.benchmarks;

import java.io.BufferedWriter;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Times whole processes, from start to exit. The two sides take turns, and each gives its median. */
final class WholeProcesses {
    private static final int MILLION = 1_000_000;

    private final String conduit;
    private final Path scratch;

    WholeProcesses(Path conduit, Path scratch) {
        this.conduit = conduit.toString();
        this.scratch = scratch;
    }

    Times batchAgainstPlainLoop() throws IOException, InterruptedException {
        String sample = table(1000);
        requireSameTable(output(batch(sample)), output(java(PlainLoop.class, sample)));
        String table = table(MILLION);
        return inTurns(5, batch(table), java(PlainLoop.class, table));
    }

    Times tenMillionAgainstOne() throws IOException, InterruptedException {
        ProcessBuilder many = batch(table(10 * MILLION));
        ProcessBuilder few = batch(table(MILLION));
        many.environment().put("CONDUIT_JAVA_OPTS", "-Xmx64m");
        few.environment().put("CONDUIT_JAVA_OPTS", "-Xmx64m");
        return inTurns(3, many, few);
    }

    Times oneCommandAgainstEmptyProgram() throws IOException, InterruptedException {
        ProcessBuilder size = new ProcessBuilder(
                conduit, "size", "circular", "--flow", "400L/s", "--gradient", "0.9%", "--roughness", "0.75mm");
        return inTurns(41, size, java(EmptyProgram.class));
    }

    private ProcessBuilder batch(String table) {
        return new ProcessBuilder(
                conduit,
                "batch",
                "size",
                table,
                "--shape",
                "circular",
                "--viscosity",
                Double.toString(Inputs.VISCOSITY));
    }

    /** The baselines get only their own classes, so that they pay for opening no jar. */
    private static ProcessBuilder java(Class<?> program, String... arguments) {
        String classes = System.getProperty("java.class.path").split(System.getProperty("path.separator"), -1)[0];
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(java, "-cp", classes, program.getName()));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command);
    }

    /** Writes a schedule whose numbers have four figures, as people type them. */
    private String table(int rows) throws IOException {
        Path file = scratch.resolve(rows + ".csv");
        Inputs inputs = new Inputs();
        try (BufferedWriter out = Files.newBufferedWriter(file)) {
            out.write("flow,gradient,roughness\n");
            for (int i = 0; i < rows; i++) {
                out.write(typed(inputs.between(2e-3, 10)) + "," + typed(inputs.between(1e-4, 0.1)) + ","
                        + typed(inputs.between(1e-6, 2e-3)) + "\n");
            }
        }
        return file.toString();
    }

    private static String typed(double value) {
        int decimals = 3 - (int) Math.floor(Math.log10(value));
        return BigDecimal.valueOf(Math.round(value * Math.pow(10, decimals)), decimals)
                .toPlainString();
    }

    private List<String> output(ProcessBuilder program) throws IOException, InterruptedException {
        Path file = scratch.resolve("output.csv");
        time(program.redirectOutput(file.toFile()));
        return Files.readAllLines(file);
    }

    private static void requireSameTable(List<String> ours, List<String> baseline) {
        for (int row = 0; row < Math.max(ours.size(), baseline.size()); row++) {
            String[] ourCells = ours.get(row).split(",", -1);
            String[] theirCells = baseline.get(row).split(",", -1);
            for (int column = 0; column < Math.max(ourCells.length, theirCells.length); column++) {
                if (!ourCells[column].equals(theirCells[column])) {
                    Inputs.requireAgreement(
                            Double.parseDouble(ourCells[column]), Double.parseDouble(theirCells[column]), 1e-11);
                }
            }
        }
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
