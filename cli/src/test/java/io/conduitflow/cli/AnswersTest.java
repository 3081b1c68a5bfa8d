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
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the options mean, and what is printed. */
class AnswersTest {
    private static final String SIZE = "size circular --flow 400L/s --gradient 0.9% --roughness 0.75mm";
    private static final String CANAL = "rectangular-channel --width 2 --depth 1 --gradient 0.001 ";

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

    @ParameterizedTest
    @CsvSource({
        "--roughness 1mm, colebrook",
        "--manning-n 0.013, manning",
        "--strickler-k 70, manning",
        "--chezy-c 50, chezy",
        "--bazin-m 0.16, bazin",
        "--hazen-williams-c 120, hazen-williams"
    })
    void letsTheWallPickItsLaw(String wall, String law) {
        assertEquals(law, Run.of("flow " + CANAL + wall + " --format json").json("solutions.0.law"));
    }

    @ParameterizedTest
    @CsvSource({
        "manning, manning-n, 0.015",
        "manning, strickler-k, 70",
        "kutter, manning-n, 0.015",
        "bazin, bazin-m, 0.16"
    })
    void findsTheLawsOwnParameterUnderItsOwnKey(String law, String name, double value) {
        double flow = Run.of("flow " + CANAL + "--format json --law " + law + " --" + name + " " + value)
                .number("0.flow");
        Run run = Run.of("roughness " + CANAL + "--format json --flow " + flow + " --for " + name
                + (law.equals("kutter") ? " --law kutter" : ""));
        assertEquals(value, run.number("0." + name.replace('-', '_')), 1e-10 * value);
        assertEquals(law.equals("kutter"), run.json("solutions.0.equivalent_manning_n") != null);
    }

    @Test
    void scalesAGivenDepthWithTheSection() {
        // Under Manning's law the flow grows as the scale to the power 8/3.
        double flow = 2 * Math.pow(0.5, 2.0 / 3) * Math.sqrt(0.001) / 0.02 * Math.pow(3, 8.0 / 3);
        Run run = Run.of("size " + CANAL + "--keep-proportions --manning-n 0.02 --format json --flow " + flow);
        assertEquals(3, run.number("0.scale"), 1e-12);
        assertEquals(3, run.number("0.depth"), 1e-12);
        assertEquals(6, run.number("0.dimensions.width"), 1e-12);
    }

    @Test
    void describesAnOpenChannelAtItsCriticalDepth() {
        Run run = Run.of("section rectangular-channel --width 2 --flow 4 --format json");
        assertEquals(Math.cbrt(4 / 9.81), run.number("0.depth"), 1e-12);
        assertEquals(1, run.number("0.froude"), 1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "flow circular --gradient 1% --roughness 0 --diameter 300 | m | 300mm",
                "flow circular --diameter 1 --roughness 0 --gradient 0.9 | m/m | 0.9%",
                "size circular --gradient 1% --roughness 0 --flow 400 | m3/s | 400L/s",
                "flow circular --diameter 0.3 --gradient 1% --roughness 1.5 | m | 1.5mm",
                "section triangular-channel --depth 1 --side-slope 45 | H/V | 45deg"
            })
    void suggestsAUnitOnlyWhereNoneWasWritten(String line, String unit, String suggestion) {
        assertTrue(
                Run.of(line).err().contains("did you mean " + suggestion),
                Run.of(line).said());
        assertFalse(Run.of(line + unit).err().contains("did you mean"));
    }

    @Test
    void readsPointsInlineAndFromAFile(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("1 river.csv"), "Abscisse;Cote\n0;2\n1,0;0\n3;0\n4;2\n");
        for (String points : List.of(
                "0,2 1,0 3,0 4,2", "0:2 1,0:0 3:0 4:2", "0,2;1,0;3,0;4,2", "0 2; 1 0; 3 0; 4 2", "1 river.csv")) {
            Run run = Run.in(folder, "section polygon --depth 1 --format json --points \"" + points + "\"");
            assertEquals(2.5, run.number("0.area"), 1e-14, points);
        }
        assertEquals(
                6,
                Run.in(folder, "section polygon --closed --format json --points \"1 river.csv\"")
                        .number("0.area"),
                1e-14);
        assertTrue(Run.of("section polygon --depth 1 --points \"0,2 1,5,0 4,2\"")
                .err()
                .contains("“1,5,0” is not a point"));
        assertEquals(
                2,
                Run.in(folder, "section polygon --closed --points \"1 river.csv\" --output \"1 river.csv\"")
                        .exit());
    }

    @Test
    void givesEveryCriticalDepthOfAFloodPlain() {
        Run run = Run.of(
                "section polygon --depth 1.5 --flow 5 --format json --points \"0,3 0,1 20,1 20,0 22,0 22,1 42,1 42,3\"");
        assertEquals(Math.cbrt(2.5 * 2.5 / 9.81), run.number("0.critical_depths.0"), 1e-12);
        assertEquals(1 + (Math.cbrt(25 * 42 / 9.81) - 2) / 42, run.number("0.critical_depths.1"), 1e-12);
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
    void warnsOfAnotherFluidsDensityWithWatersViscosity() {
        assertEquals(
                "water-viscosity", Run.of(SIZE + " --density 850 --format json").json("warnings.0.code"));
        assertEquals("", Run.of(SIZE + " --density 1025").err());
        assertEquals("", Run.of(SIZE + " --density 850 --viscosity 2cSt").err());
    }

    @Test
    void tellsAReaderOfUsUnitsThatABareLengthIsInMetres() {
        String pipe = "flow circular --gradient 0.005 --manning-n 0.013 --units us --diameter 2";
        assertTrue(Run.of(pipe).out().contains("Assumed: SI units for the numbers given without one"));
        assertFalse(Run.of(pipe + "ft").out().contains("SI units"));
    }

    @Test
    void doesNotCreditTheLawWithAMethodsFrictionFactor() {
        assertTrue(Run.of(SIZE).out().contains("(Darcy), Colebrook-White"));
        assertTrue(Run.of(SIZE + " --method lakehal-explicit").out().contains("(Darcy), implied by this answer"));
    }

    @Test
    void explainsTheSelectedSizeApartFromTheComputedOne() {
        Run run = Run.of(SIZE + " --catalogue dn --explain --format json");
        assertEquals(0.009, run.number("0.checks.0.expected"));
        assertEquals(run.number("0.selected.gradient"), run.number("0.selected.checks.0.expected"));
    }

    @ParameterizedTest
    @CsvSource({
        "ovoid --width 0.8, --height 1.2",
        "ovoid --width 0.333, --height 0.5",
        "trapezoidal --bottom-width 1 --top-width 3 --height 2, --side-slope 0.5",
        "triangular --top-width 2 --height 3, --side-slope 0.333"
    })
    void takesADimensionThatAgreesWithTheOthers(String section, String repeated) {
        String line = "flow " + section + " --gradient 0.01 --manning-n 0.013 --format json ";
        assertEquals(Run.of(line).number("0.flow"), Run.of(line + repeated).number("0.flow"));
        assertEquals(2, Run.of(line + repeated + " --uncertainty gradient=1%").exit());
    }

    @Test
    void saysThatAScaledSectionTakesItsDepthAlong() {
        Run run =
                Run.of("size polygon --points \"0,2 1,0 3,0 4,2\" --depth 1 --flow 4 --gradient 0.002 --roughness 1mm");
        assertTrue(run.out().contains("the given depth is scaled"), run.said());
    }
}
