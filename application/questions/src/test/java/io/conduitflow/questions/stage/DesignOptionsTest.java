package io.conduitflow.questions.stage;

import static io.conduitflow.questions.FrontEnd.ask;
import static io.conduitflow.questions.FrontEnd.askIn;
import static io.conduitflow.questions.Transcript.Ending.ANSWERED;
import static io.conduitflow.questions.Transcript.Ending.NO_ANSWER;
import static io.conduitflow.questions.Transcript.Ending.REFUSED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.questions.Transcript;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expected values come from mpmath, or from Manning's formula. */
class DesignOptionsTest {
    private static final String PIPE = "size circular --flow 0.4 --gradient 0.009 ";
    private static final String WALL = " --roughness 0.75mm --viscosity 1e-6 ";
    private static final String LINE = " --length 200 --minor-loss 6.5" + WALL;

    private static Transcript json(String line) {
        return ask(line + " --format json");
    }

    private static void assertClose(double expected, double actual, double relative) {
        assertEquals(expected, actual, relative * Math.abs(expected));
    }

    @ParameterizedTest
    @CsvSource({
        "concrete, '', colebrook, roughness, 0.00096",
        "earth, '', manning, manning_n, 0.022",
        "concrete, --law kutter, kutter, manning_n, 0.013",
        "PVC, --law hazen-williams, hazen-williams, hazen_williams_c, 145"
    })
    void aMaterialSuitsTheLaw(String material, String option, String law, String key, double value) {
        Transcript answer = json(PIPE + "--material " + material + " " + option);
        assertEquals(law, answer.json("solutions.0.law"));
        assertEquals(value, answer.number("0." + key));
    }

    @Test
    void theHeadLossIncludesTheFittingsAndGivesTheOtherPressure() {
        Transcript answer = json(
                "gradient circular --diameter 0.5 --flow 0.4 --upstream-level 0 --downstream-level 10 --downstream-pressure 1bar"
                        + LINE);
        assertClose(3.232304078083077, answer.number("0.head_loss"), 1e-13);
        assertClose(6.5 * Math.pow(1.6 / (Math.PI * 0.25), 2) / (2 * 9.81), answer.number("0.minor_head_loss"), 1e-13);
        assertClose(1e5 + 9810 * 13.232304078083077, answer.number("0.upstream_pressure"), 1e-13);
    }

    @Test
    void aPressureAloneDrivesALevelPipe() {
        assertClose(
                0.4977797435465356,
                json("flow circular --diameter 0.5 --upstream-pressure 49050Pa" + LINE)
                        .number("0.flow"),
                1e-13);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rough-model", "larhyss", "lakehal", "iteration"})
    void aMethodsOwnAnswerClosesTheBalance(String method) {
        Transcript answer = json("size circular --flow 0.4 --head-loss 3.232304078083077 --method " + method + LINE);
        assertEquals(method, answer.json("solutions.0.method"));
        assertClose(3.232304078083077, answer.number("0.head_loss"), 1e-7);
        assertClose(0.5, answer.number("0.dimensions.diameter"), 0.01);
    }

    @Test
    void aSelectedSizeHasItsOwnLosses() {
        Transcript answer = json("size circular --flow 0.4 --head-loss 5.3 --catalogue dn" + LINE);
        assertEquals("DN 500", answer.json("solutions.0.selected.name"));
        assertClose(3.232304078083077, answer.number("0.selected.head_loss"), 1e-13);
    }

    @Test
    void aUsersCatalogueIsReadAsAnyTableIs(@TempDir Path folder) throws IOException {
        Files.writeString(
                folder.resolve("sizes.csv"), "Réf;Diamètre intérieur (mm)\nB 800;798,5\nB 600;598,5\nB 400;398,5\n");
        Transcript answer = askIn(folder, PIPE + WALL + "--catalogue sizes.csv --format json");
        assertEquals("B 600", answer.json("solutions.0.selected.name"));
        assertEquals(0.5985, answer.number("0.selected.dimensions.diameter"));
        Files.writeString(folder.resolve("bare.csv"), "diameter\n400\n600\n");
        assertEquals(
                "unit-slip",
                askIn(folder, PIPE + WALL + "--catalogue bare.csv --format json")
                        .json("warnings.0.code"));
        Files.writeString(folder.resolve("long.csv"), "diameter\n" + "0.6\n".repeat(1001));
        assertTrue(askIn(folder, PIPE + WALL + "--catalogue long.csv").remarks().contains("at most 1000"));
    }

    @Test
    void errorsMayBeAmountsAndReachTheEnds() {
        // Q goes as √H, and H is 4 m.
        Transcript answer =
                json("flow circular --diameter 0.5 --manning-n 0.013 --upstream-level 854 --downstream-level 850"
                        + " --length 1km --minor-loss 3 --uncertainty upstream-level=4cm,gravity=0,0%");
        assertClose(0.005, answer.number("0.uncertainty.from_upstream_level"), 1e-6);
        String byTemperature =
                "flow circular --diameter 0.01 --gradient 0.001 --roughness 0 --uncertainty temperature=";
        double celsius = json(byTemperature + "5C").number("0.uncertainty.rss");
        // A laminar flow goes as 1/ν, which falls by 2.4 % a degree at 20 °C.
        assertClose(0.12, celsius, 0.02);
        assertClose(celsius, json(byTemperature + "9F").number("0.uncertainty.rss"), 1e-8);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "friction --reynolds 1000 --relative-roughness 0 --uncertainty reynolds=1% | 0.01",
                "section rectangular-channel --width 1 --flow 1 --uncertainty flow=3% | 0.02",
                "section circular --diameter 1 --uncertainty diameter=1% | 0.02",
                "capacity circular --diameter 1 --gradient 0.01 --manning-n 0.013 --uncertainty slope=2% | 0.01",
                "gradient circular --diameter 1 --flow 1 --length 50 --material earth --uncertainty length=1%,manning-n=1% | 0.03",
                "roughness circular --diameter 1 --flow 1 --gradient 0.01 --law manning --uncertainty flow=1% | 0.01"
            })
    void everyQuestionHasAnUncertainty(String line, double worstCase) {
        assertClose(worstCase, json(line).number("0.uncertainty.worst_case"), 1e-6);
    }

    @Test
    void aSweepKeepsThePointsThatHaveNoAnswer() {
        String line = "depth circular --diameter 1 --gradient 0.001 --manning-n 0.013 --sweep flow=1.2..0.3:4";
        Transcript answer = json(line);
        assertEquals(NO_ANSWER, answer.ending());
        assertEquals("over-capacity", answer.json("solutions.0.no_answer"));
        assertEquals(0.9, answer.number("1.flow"));
        assertTrue(answer.number("2.depth") > answer.number("3.depth"));
        assertEquals(5, ask(line + " --format csv").out().lines().count());
        assertTrue(ask(line).out().lines().toList().get(1).endsWith("over-capacity"));
    }

    @Test
    void aSweepStatesAnInputThatResultsLack() {
        Transcript answer = json(PIPE + "--roughness 0 --sweep temperature=10..30:3");
        assertEquals(20, answer.number("1.temperature"));
        assertClose(1.003e-6, answer.number("1.viscosity"), 1e-3);
    }

    @Test
    void aTablesRowsMixTheDesignOptions(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("rows.csv"), """
                shape,flow,roughness (mm),material,head_loss,minor_loss,catalogue
                circular,0.4,0.75,,3.232304078083077,6.5,dn
                ovoid,0.4,,,2,0,egg
                circular,0.4,0.75,pvc,2,,
                circular,0.4,,earth,2,,
                """);
        Transcript answer = askIn(
                folder,
                "batch size rows.csv --length 200 --viscosity 1e-6 --material concrete --uncertainty flow=1% --format jsonl");
        assertEquals(ANSWERED, answer.ending(), answer.said());
        List<Transcript> rows = answer.out()
                .lines()
                .map(line -> new Transcript(ANSWERED, line, ""))
                .toList();
        assertEquals("DN 500", rows.get(0).json("solutions.0.selected.name"));
        assertEquals(0.96e-3, rows.get(1).number("0.selected.roughness"));
        assertEquals("material-overridden", rows.get(2).json("warnings.0.code"));
        assertClose(0.00375, rows.get(3).number("0.uncertainty.rss"), 1e-7);
        String header = askIn(folder, "batch size rows.csv --length 200 --material concrete")
                .out()
                .lines()
                .findFirst()
                .orElseThrow();
        assertTrue(header.contains("selected_minor_head_loss (m)"), header);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--roughness 0 --material concrete | contradicts",
                "--material concret | did you mean concrete",
                "--material concrete --law chezy | no published value",
                "--roughness 0 --max-velocity 1 | needs --catalogue",
                "--roughness 0 --catalogue pe100 | did you mean pe100-sdr11",
                "--roughness 0 --catalogue egg | circular has no width",
                "--roughness 0 --minor-loss 1 | needs --length",
                "--roughness 0 --minor-loss 1 --length 9 --fill 0.5 | full conduit only",
                "--roughness 0 --upstream-pressure 1bar --length 9 | contradicts",
                "--roughness 0 --uncertainty flow | flow=3%",
                "--roughness 0 --uncertainty diameter=1% | not an input",
                "--roughness 0 --uncertainty flow=1%,flow=2% | two errors",
                "--roughness 0 --sweep flow=1..2:3 | contradicts",
                "--sweep roughness=1..2 | cannot read",
                "--sweep roughness=1..2mm:3 | give each end its unit",
                "--sweep roughness=0..1mm:2001 | 2000",
                "--sweep roughness=-2..-1:3 | at least 0"
            })
    void refusesWithTheCause(String options, String words) {
        Transcript answer = ask(PIPE + options);
        assertEquals(REFUSED, answer.ending(), answer.said());
        assertTrue(answer.remarks().contains(words), answer.remarks());
    }

    @Test
    void aFrenchNoteNamesTheWallAndEachErrorInFrench() {
        String line =
                "flow circular --diameter 0.3 --length 200 --upstream-level 9 --downstream-level 5 --material concrete"
                        + " --uncertainty upstream-level=1.5,temperature=9F --lang fr";
        for (String said : List.of(ask(line).out(), ask(line + " --format html").out())) {
            for (String french : List.of("en béton", "cote amont ± 1,5 m", "température ± 5 K")) {
                assertTrue(said.replace('\u00a0', ' ').contains(french), french + " is not in " + said);
            }
            assertFalse(said.contains("pour concrete"), said);
        }
    }

    @Test
    void aSweepKeepsOneUnitToAColumn() {
        String table = ask("flow rectangular-channel --width 1 --slope 0.001 --manning-n 0.013 --sweep depth=0.05..2:3")
                .out();
        assertTrue(table.contains("0.05000 m "), table);
        assertFalse(table.contains("L/s") || table.contains("mm"), table);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fill=0..1:3", "depth=1..0:3"})
    void aSweepFromZeroLeavesOutItsDryPoint(String sweep) {
        Transcript answer = json("flow circular --diameter 1 --gradient 0.009 --manning-n 0.013 --sweep " + sweep);
        assertEquals(ANSWERED, answer.ending());
        assertEquals(2, answer.count());
        assertEquals("point-left-out", answer.json("warnings.0.code"));
    }

    @Test
    void anUncertaintyNamesItsFigure() {
        String line =
                "gradient circular --diameter 0.5 --flow 0.3 --length 100 --manning-n 0.013 --uncertainty length=1%";
        assertEquals("head_loss", json(line).json("solutions.0.uncertainty.of"));
        assertTrue(ask(line).out().lines().anyMatch(each -> each.matches("Uncertainty of +head loss")));
    }

    @Test
    void saysHowManySizesDidNotMatch(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("box.csv"), "width,height\n2,1\n1.5,1.5\n3,2\n");
        Transcript answer = askIn(
                folder, "size rectangular --width 2 --flow 4 --gradient 0.002 --roughness 1mm --catalogue box.csv");
        assertEquals(NO_ANSWER, answer.ending());
        assertTrue(answer.remarks().contains("do not match the given dimensions or proportions: 2"), answer.remarks());
    }
}
