package io.conduitflow.cli.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.cli.Run;
import io.conduitflow.testsupport.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResultsAndWorkbooksTest {
    private static final String PIPE = " --shape circular --gradient 1% --manning-n 0.013";

    @TempDir
    private Path folder;

    @Test
    void writesTheNamedResultsInOrderAsTheSingleCommandDoes() {
        String options = PIPE + " --catalogue dn --results \"Velocity, selected.area,diameter\"";
        Map<String, String> row =
                Batches.run("size" + options, "flow\n0.4\n").rows().get(0);
        List<String> results = List.of("velocity (m/s)", "selected_area (m2)", "diameter (m)");
        assertEquals(results, List.copyOf(row.keySet()).subList(1, 4));
        assertEquals(6, row.size());
        assertEquals(diameter(0.4), Csv.number(row, "diameter (m)"), 1e-12);
        assertEquals(Math.PI * 0.09, Csv.number(row, "selected_area (m2)"), 1e-12);

        row.keySet().retainAll(results);
        assertEquals(List.of(row), Run.of("size --flow 0.4" + options).rows());
    }

    @ParameterizedTest
    @CsvSource({
        "--results velocty, did you mean velocity",
        "--results selected_name, no result of this question",
        "--results velocity --format jsonl, always has every result",
        "--output a.xlsx --format jsonl, cannot hold --format jsonl"
    })
    void refusesAlikeInBothCommands(String options, String reason) {
        for (Run run : List.of(
                Batches.run("size" + PIPE + " " + options, "flow\n0.4\n"),
                Run.in(folder, "size --flow 0.4" + PIPE + " " + options))) {
            assertEquals(2, run.exit());
            assertTrue(run.said().contains(reason), run.said());
        }
    }

    @Test
    void aWorkbookOfSeveralBlocksReadsBackInOrder() throws IOException {
        String flows = IntStream.rangeClosed(1, 1500).mapToObj(i -> i + "\n").collect(Collectors.joining());
        Files.writeString(folder.resolve("in.csv"), "flow (L/s)\n" + flows);
        assertEquals(
                0,
                Run.in(folder, "batch size in.csv --results diameter --output out.XLSX" + PIPE)
                        .exit());

        List<Map<String, String>> rows =
                Run.in(folder, "batch section out.XLSX --shape circular").rows();
        assertEquals(1500, rows.size());
        for (int i = 0; i < rows.size(); i++) {
            assertEquals(diameter((i + 1) / 1000.0), Csv.number(rows.get(i), "diameter (m)"), 1e-12);
        }
    }

    @Test
    void oneQuestionWritesAWorkbook() {
        assertEquals(
                0,
                Run.in(folder, "size --flow 0.4 --results shape,diameter --output one.xlsx" + PIPE)
                        .exit());
        Map<String, String> row =
                Run.in(folder, "batch section one.xlsx").rows().get(0);
        assertEquals(diameter(0.4), Csv.number(row, "diameter (m)"), 1e-12);
    }

    @Test
    void aTableThatNoSheetCanHoldLeavesTheOldFile() throws IOException {
        Files.writeString(folder.resolve("in.csv"), "flow,note\n0.4,a\n0.4," + "x".repeat(40_000));
        Files.writeString(folder.resolve("out.xlsx"), "old");
        Run run = Run.in(folder, "batch size in.csv --output out.xlsx" + PIPE);
        assertEquals(2, run.exit());
        assertTrue(run.err().contains("nothing was written; a .csv file"), run.err());
        assertEquals("old", Files.readString(folder.resolve("out.xlsx")));
        try (Stream<Path> files = Files.list(folder)) {
            assertEquals(2, files.count());
        }
    }

    /** Manning's formula for a full pipe, solved for its diameter. */
    private static double diameter(double flow) {
        return Math.pow(flow * 0.013 * Math.pow(4, 5.0 / 3) / (Math.PI * 0.1), 0.375);
    }
}
