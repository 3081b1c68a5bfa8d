package io.conduitflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.testsupport.JsonReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Where an answer is written, and in which format, language and units. */
class OutputTest {
    private static final String SIZE = "size circular --flow 400L/s --gradient 0.9% --roughness 0.75mm";
    private static final String CANAL = "rectangular-channel --width 2 --depth 1 --gradient 0.001 ";
    private static final String DRAIN = "profile circular --reaches line.csv --manning-n 0.013 --downstream-depth 3";

    @Test
    void putsTheAnswerFirstAndTheDefaultsLast() {
        Run run = Run.of(SIZE);
        assertTrue(run.out().startsWith("Diameter  503.0 mm\n\n  Velocity "), run.out());
        assertTrue(run.out().endsWith("\nAssumed: water at 20 °C, g = 9.81 m/s², flowing full\n"), run.out());
        assertEquals("", run.err());
        assertFalse(
                Run.of(SIZE + " --fill 1 --temperature 20 --gravity 9.81").out().contains("Assumed"));
    }

    @Test
    void printsFrenchAndUsUnitsButKeepsJsonInSi() {
        assertTrue(Run.of(SIZE + " --lang fr").out().startsWith("Diamètre  503,0 mm\n"));
        assertTrue(Run.of(SIZE + " --units us").out().startsWith("Diameter  19.80 in\n"));
        assertEquals(0.503, Run.of(SIZE + " --units us --lang fr --format json").number("0.dimensions.diameter"), 1e-4);
    }

    @Test
    void readsEverySpellingOfOneQuestion() {
        assertEquals(Run.of(SIZE), Run.of("--flow 400 L/s size --slope=9m/km --roughness \"0,75 mm\" Circular"));
    }

    @Test
    void writesCsvWithUnitsAndJsonOnOneLine() {
        List<String> csv = Run.of("flow " + CANAL + "--chezy-c 50 --format csv --units us")
                .out()
                .lines()
                .toList();
        int flow = List.of(csv.get(0).split(",")).indexOf("flow (cfs)");
        assertEquals(
                2 * 50 * Math.sqrt(0.5 * 0.001) / Math.pow(0.3048, 3),
                Double.parseDouble(csv.get(1).split(",", -1)[flow]),
                1e-10);
        Run line = Run.of(SIZE + " --format jsonl");
        assertEquals(1, line.out().lines().count());
        assertEquals(JsonReader.parse(Run.of(SIZE + " --format json").out()), JsonReader.parse(line.out()));
    }

    @Test
    void keepsTheOldFileUnlessThereIsAnAnswer(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("out.txt"), "old");
        assertEquals(
                1,
                Run.in(folder, "depth circular --diameter 0.1 --flow 9 --gradient 1% --roughness 0 --output out.txt")
                        .exit());
        assertEquals("old", Files.readString(file));
        assertEquals(new Run(0, "", ""), Run.in(folder, SIZE + " --output out.txt"));
        assertEquals(Run.of(SIZE).out(), Files.readString(file));
    }

    @ParameterizedTest
    @MethodSource("io.conduitflow.cli.HelpTest#questionExamples")
    void explainsAndReportsEveryQuestion(String line, @TempDir Path folder) throws IOException {
        Run explained = Run.in(folder, line + " --explain --report \"a note.html\"");
        assertEquals(0, explained.exit(), explained.said());
        assertTrue(explained.out().startsWith(Run.of(line).out() + "\n"));
        assertTrue(Files.readString(folder.resolve("a note.html")).contains("a note.html"));
        Run json = Run.of(line + " --explain --format json");
        assertTrue(
                line.matches("(profile|jump) .*")
                        ? json.json("reasoning.1") instanceof String
                        : json.json("solutions.0.steps.0.value") instanceof Double);
    }

    @Test
    void neverOverwritesThePoints(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("1 river.csv"), "Abscisse;Cote\n0;2\n1,0;0\n3;0\n4;2\n");
        assertEquals(
                2,
                Run.in(folder, "section polygon --closed --points \"1 river.csv\" --output \"1 river.csv\"")
                        .exit());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                DRAIN + " --output line.csv",
                DRAIN + " --report ./line.csv",
                "plot " + DRAIN + " --output line.csv"
            })
    void neverOverwritesTheReaches(String line, @TempDir Path folder) throws IOException {
        String reaches = "pipe,diameter,length,slope,flow\nA,0.5,100,0.002,0.2\n";
        Files.writeString(folder.resolve("line.csv"), reaches);
        assertEquals(2, Run.in(folder, line).exit());
        assertEquals(reaches, Files.readString(folder.resolve("line.csv")));
    }

    @Test
    void aProjectNeedsAPage() {
        Run run = Run.of("size circular --flow 0.4 --gradient 0.009 --roughness 1mm --project Biskra");

        assertEquals(2, run.exit());
        assertTrue(run.err().contains("--report"), run.err());
    }

    @Test
    void reportsASweepAndACalibration(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("r.csv"), "flow,gradient\n1,0.01\n2,0.04\n");
        Run.in(folder, "calibrate circular r.csv --diameter 1 --law manning --report fit.html");
        Run.in(
                folder,
                "section triangular-channel --side-slope 1 --sweep depth=1..3:3 --report sweep.html --project <Lot>");

        // n = (π/4)·(1/4)^(2/3)·√0.01 = 0.031169.
        String fit = Files.readString(folder.resolve("fit.html"));
        assertTrue(fit.contains("0.03117") && fit.contains("Residuals of the fit") && !fit.contains("Moody"), fit);
        String sweep = Files.readString(folder.resolve("sweep.html"));
        for (String part : List.of("&lt;Lot&gt;", "<td>9.000 m²</td>", "<svg ", "Checked by")) {
            assertTrue(sweep.contains(part), part);
        }
    }

    @Test
    void aTableIsCsvUnlessAnotherFormatIsAskedFor() {
        String canal = "profile rectangular-channel --width 3 --flow 4 --manning-n 0.015 --slope 0.1% --length 100"
                + " --downstream-depth 2 --table curves";
        assertEquals("class,from (m),to (m),reach\nM1,0,100,1\n", Run.of(canal).out());
        Run refused = Run.of(canal + " --format text");
        assertEquals(2, refused.exit());
        assertTrue(refused.err().contains("--table picks the table to write as CSV"), refused::err);
    }
}
