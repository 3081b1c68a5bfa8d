package io.conduitflow.cli.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.cli.Main;
import io.conduitflow.cli.Run;
import io.conduitflow.report.Style;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class BatchOutputTest {
    private static final String OPTIONS = " --shape circular --gradient 0.01 --roughness 0";

    private static String flows(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> i % 1000 == 0 ? "x" + i : i + " L/s")
                .collect(Collectors.joining("\n", "flow\n", "\n"));
    }

    @Test
    void keepsTheOrderOfRowsAndOfTheFirstFailuresAcrossThreads() {
        String table = flows(25_000);
        Run run = Batches.run("size" + OPTIONS, table);
        assertEquals(
                table.lines().toList(),
                run.out()
                        .lines()
                        .map(line -> line.substring(0, line.indexOf(',')))
                        .toList());
        assertEquals(
                IntStream.rangeClosed(1, 10)
                        .mapToObj(i -> "line " + (1000 * i + 1))
                        .toList(),
                run.err()
                        .lines()
                        .filter(line -> line.startsWith("line"))
                        .map(line -> line.substring(0, line.indexOf(':')))
                        .toList());
        assertTrue(run.err().contains("15 more") && run.err().contains("24975 solved"), run.err());
    }

    @Test
    void replacesTheOutputOnlyOnceComplete(@TempDir Path folder) throws IOException {
        Path output = Files.writeString(folder.resolve("out.csv"), "old");
        Files.writeString(folder.resolve("long.csv"), flows(11_000) + "1".repeat(200_000));
        Run refused = Run.in(folder, "batch size long.csv --output out.csv" + OPTIONS);
        assertEquals(2, refused.exit());
        assertTrue(refused.err().contains("line 11002 has a cell longer"), refused.err());
        assertEquals("old", Files.readString(output));
        assertEquals(
                11_001,
                Run.in(folder, "batch size long.csv" + OPTIONS).out().lines().count());

        Files.writeString(folder.resolve("short.csv"), flows(2));
        assertEquals(
                "",
                Run.in(folder, "batch size short.csv --output out.csv" + OPTIONS)
                        .out());
        assertTrue(Files.readString(output).startsWith("\uFEFFflow,diameter (m),"));
    }

    @Test
    void leavesTheInputAloneWhenItIsNamedAsTheOutput(@TempDir Path folder) throws IOException {
        Path input = Files.writeString(folder.resolve("in.csv"), flows(2));
        assertEquals(
                2,
                Run.in(folder, "batch size in.csv --output ./in.csv" + OPTIONS).exit());
        assertEquals(flows(2), Files.readString(input));
    }

    @ParameterizedTest
    @CsvSource({
        "Broken pipe, 0, ''",
        "No space left on device, 2, 'conduit: cannot write the result: No space left on device'"
    })
    void stopsWhenTheOutputFails(String failure, int exit, String message) {
        OutputStream failing = new OutputStream() {
            private int written;

            @Override
            public void write(int character) throws IOException {
                if (++written > 200_000) {
                    throw new IOException(failure);
                }
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        InputStream in = new ByteArrayInputStream(flows(20_000).getBytes(StandardCharsets.UTF_8));
        assertEquals(exit, Main.run(Run.words("batch size -" + OPTIONS), in, failing, err, Map.of(), Path.of("")));
        assertEquals(message, err.toString(StandardCharsets.UTF_8).strip());
    }

    @Test
    void streamsMoreThanItsHeapCouldHold() throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:ActiveProcessorCount=16",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(Run.words("batch size -" + OPTIONS));
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        byte[] usual = ("0.4," + "n".repeat(1000) + "\n").getBytes(StandardCharsets.UTF_8);
        byte[] longest = ("0.4" + ("," + "n".repeat(99_000)).repeat(10) + "\n").getBytes(StandardCharsets.UTF_8);
        try (OutputStream in = new BufferedOutputStream(process.getOutputStream())) {
            in.write(("flow" + ",note".repeat(10) + "\n").getBytes(StandardCharsets.UTF_8));
            for (int row = 0; row < 100_000; row++) {
                in.write(row % 2000 == 0 ? longest : usual);
            }
        }
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, process.waitFor(), err);
        assertTrue(err.contains("100000 solved"), err);
    }

    @Test
    void showsProgressOnlyOnALongRunAndWipesIt() {
        StringBuilder screen = new StringBuilder();
        AtomicLong nanos = new AtomicLong();
        try (Progress progress = new Progress(screen::append, Style.english(), nanos::get)) {
            progress.show(5);
            nanos.set(2_000_000_000);
            progress.show(512);
            progress.show(1024);
        }
        assertEquals("\r512 rows…\r         \r", screen.toString());
    }
}
