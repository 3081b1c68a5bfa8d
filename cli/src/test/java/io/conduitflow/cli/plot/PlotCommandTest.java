package io.conduitflow.cli.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.cli.Run;
import io.conduitflow.testsupport.Svg;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class PlotCommandTest {
    private static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();
    private static final String RIVER = "polygon --points \"0,5 4,3 60,2.8 64,0.4 70,0 76,0.5 80,2.6 130,3 136,4.6\"";
    private static final String WALL = " --gradient 0.001 --roughness 1mm";

    static Stream<String> pictures() {
        Stream<String> flows = Stream.of(
                        "circular --diameter 1 --flow 0.8",
                        "circular --diameter 1 --fill 0.1%",
                        "circular --diameter 8mm",
                        "circular --flow 2000",
                        "ovoid-narrow --width 1.2 --fill 99.9%",
                        "rectangular --width 0.05 --height 9 --depth 0.2",
                        "rectangular --width 900 --height 0.1 --depth 0.09",
                        "trapezoidal --bottom-width 3 --top-width 0.2 --height 1 --fill 0.5",
                        "triangular-channel --side-slope 0.1 --flow 1",
                        "trapezoidal-channel --bottom-width 0.01 --side-slope 5 --depth 12",
                        RIVER + " --flow 110",
                        RIVER + " --depth 4.6")
                .flatMap(flow -> Stream.of("section ", "curves ", "moody ").map(kind -> kind + flow + WALL));
        Stream<String> others = Stream.of(
                "section rectangular-channel --width 4",
                "section triangular-channel --side-slope 2 --flow 3",
                "curves " + RIVER + WALL,
                "section polygon --points \"1000,105 1004,101 1010,101.5 1014,105\" --depth 2",
                "velocity --depth 1" + WALL,
                "velocity --depth 3cm --gradient 5% --roughness 0",
                "sweep depth circular --diameter 1 --sweep flow=0.1..0.9:17" + WALL,
                "sweep size ovoid --sweep flow=1..900:3 --results width,reynolds,manning_n" + WALL,
                "sweep flow circular --diameter 1 --sweep fill=0.5..1:3 --results gradient" + WALL,
                "moody",
                "moody --law nikuradse",
                "moody --reynolds 1e-20 --relative-roughness 0",
                "moody --reynolds 1e25 --relative-roughness 2",
                "moody circular docs/data/larhyss-2002.csv --by diameter");
        return Stream.concat(flows, others);
    }

    @ParameterizedTest
    @MethodSource("pictures")
    void noLabelCoversAnotherOrLeavesThePicture(String picture) {
        for (String style : List.of("", " --lang fr", " --units us")) {
            Svg svg = draw(picture + style);
            List<Svg.Label> labels = svg.labels();
            assertTrue(labels.size() > 8, svg.words());
            for (int i = 0; i < labels.size(); i++) {
                Svg.Label label = labels.get(i);
                assertTrue(
                        label.left() >= 0
                                && label.top() >= 0
                                && label.right() <= svg.size("width")
                                && label.bottom() <= svg.size("height"),
                        label::toString);
                for (Svg.Label other : labels.subList(0, i)) {
                    assertFalse(label.overlaps(other), () -> label + " covers " + other);
                }
            }
        }
    }

    @Test
    void drawsTheSectionToScale() {
        Svg svg = draw("section ovoid --width 1.2 --fill 60%");

        double[] wall = extent(svg, "stroke-width", "1.8");
        assertEquals(1.5, wall[1] / wall[0], 2e-3);
        assertEquals(0.6, extent(svg, "fill", "#c5e1f5")[1] / wall[1], 2e-3);
        assertTrue(svg.words().contains("h = 1.08 m") && svg.words().contains("1.800 m"), svg.words());
    }

    @Test
    void givesTheRadiiAndAnglesOfAnEgg() {
        // The centres of the standard egg make a triangle of sides 3, 4 and 5.
        assertSays("section ovoid --width 1.2", "r₁ = 0.3 m, θ₁ = 53.13°", "r₂ = 1.8 m, θ₂ = 36.87°", "θ₃ = 90°");
    }

    @Test
    void labelsATrapezoidWithItsSymbols() {
        assertSays(
                "section trapezoidal --top-width 1.6 --bottom-width 0.8 --side-slope 1",
                "a = 1.600 m",
                "b = 0.8000 m",
                "Y = 0.4000 m",
                "m = 1");
    }

    @Test
    void keepsTheDatumOfASurvey() {
        assertSays(
                "section polygon --points \"1000,105 1004,101.25 1010,101.5 1014,105\" --depth 2",
                "Elevation (m)",
                "\n104\n",
                "\n1010\n",
                "elevation 103.25 m");
    }

    @Test
    void keepsOneUnitOfLength() {
        String words = draw("section rectangular-channel --width 30ft --depth 6in --units us")
                .words();

        assertTrue(words.contains("h = 0.5 ft") && !words.matches("(?s).*\\bin\\b.*"), words);
    }

    @Test
    void keepsTheLabelOfAShallowDepthAboveTheBed() {
        Svg svg = draw("section circular --diameter 1 --fill 2%");

        double[] wall = Svg.numbers(path(svg, "stroke-width", "1.8").getAttribute("d"));
        double bed = IntStream.range(0, wall.length / 2)
                .mapToDouble(i -> wall[2 * i + 1])
                .max()
                .orElseThrow();
        Svg.Label depth = svg.labels().stream()
                .filter(label -> label.text().startsWith("h ="))
                .findFirst()
                .orElseThrow();
        assertTrue(depth.bottom() < bed, depth::toString);
    }

    @Test
    void namesTheShapeTheSizeAndTheZones() {
        assertSays("curves ovoid --width 1.2" + WALL, "Standard 2:3 egg, width 1.2 m");
        assertSays(
                "moody circular --diameter 0.3" + WALL, "diameter 300 mm", "εVf/ν < 0.2", "Transition", "εV/ν > 1050");
    }

    @Test
    void drawsTheVelocityProfile() {
        // u = √(9.81 × 0.001) = 0.099045; v = 2.5u·ln(15000y) at y = 0.8, 0.2 and 1/e.
        assertSays("velocity --depth 1 --gradient 0.001 --roughness 2mm", "2.326 m/s", "1.982 m/s", "2.133 m/s");
        assertSays("velocity --depth 1 --gradient 0.001 --roughness 0.001mm", "Smooth wall");
        assertTrue(Run.of("plot velocity --depth 1 --gradient 0.001 --roughness 0.035mm")
                .err()
                .contains("between smooth and rough"));
    }

    @Test
    void plotsEachPointOfASweepWhereItBelongs() {
        Svg svg = draw("sweep section triangular-channel --side-slope 1 --sweep depth=1..3:3");

        // The areas are 1, 4 and 9 m².
        double[] curve = Svg.numbers(path(svg, "stroke-width", "1.8").getAttribute("d"));
        assertEquals(3.0 / 8, (curve[3] - curve[1]) / (curve[5] - curve[1]), 1e-3);
        assertTrue(svg.words().contains("Wetted area against depth"), svg.words());
    }

    @Test
    void plotsAndReportsTheStepsOfASweep(@TempDir Path folder) throws IOException {
        String sweep =
                "size circular --flow 0.4 --gradient 0.009 --roughness 0.75mm --method lakehal --sweep fill=0.1..0.9:9";
        Run.in(folder, sweep + " --explain --report n.html");

        // Lakehal's Λ is 0.326 m at every fill.
        assertSays("sweep " + sweep + " --results Lambda,a0", "Λ (mm)", "\n326.", "\na₀");
        assertTrue(Run.of("plot sweep " + sweep + " --results psi").err().contains("or a step: "));
        assertTrue(Files.readString(folder.resolve("n.html")).contains("<th>Λ (m)</th>"));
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

    @ParameterizedTest
    @CsvSource({"--roughness 1mm, true", "--manning-n 0.013, false", "--hazen-williams-c 120, false"})
    void aNoteHasTheMoodyChartOnlyWhereItsLawIsOnIt(String wall, boolean charted, @TempDir Path folder)
            throws IOException {
        Run.in(folder, "flow circular --diameter 1 --gradient 1% --report n.html " + wall);

        assertEquals(charted, Files.readString(folder.resolve("n.html")).contains("Moody"));
    }

    private static void assertSays(String picture, String... parts) {
        String words = draw(picture).words();
        for (String part : parts) {
            assertTrue(words.contains(part), () -> "no “" + part + "” in\n" + words);
        }
    }

    /** Writing a picture takes several copies of its text, which a 64 MB heap must hold. */
    @Test
    void theMostReadingsMakeASmallPictureThatShowsThemAll() {
        StringBuilder table = new StringBuilder("flow (L/s),gradient (%)\n");
        for (int i = 0; i < 20_000; i++) {
            table.append(5 + i % 200).append(',').append(1 + i / 200).append('\n');
        }
        byte[] readings = table.toString().getBytes(StandardCharsets.UTF_8);
        Run run = Run.with(CHECKOUT, Map.of(), readings, Run.words("plot moody circular - --diameter 0.2"));

        assertTrue(run.out().length() < 2_500_000, () -> run.out().length() + " characters");
        assertTrue(run.out().lines().filter(line -> line.startsWith("<path")).count() > 20_000, run.err());
    }

    @Test
    void saysWhenItStretches() {
        Svg svg = draw("section rectangular --width 60 --height 1");

        double[] wall = extent(svg, "stroke-width", "1.8");
        assertEquals(6, wall[0] / wall[1], 0.02);
        assertTrue(svg.words().contains("heights stretched 10 times"), svg.words());
    }

    @Test
    void curvesReachTheGreatestFlowOfACircle() {
        Svg svg = draw("curves circular --diameter 1 --gradient 0.001 --manning-n 0.013");

        double[] path = Svg.numbers(path(svg, "stroke", "#0b63a8").getAttribute("d"));
        double full = path[path.length - 2] - path[0];
        assertEquals(1.0757, extent(svg, "stroke", "#0b63a8")[0] / full, 1e-3);
    }

    @Test
    void marksEveryNormalDepth() {
        String words = draw("curves circular --diameter 1 --flow 2.5 --gradient 0.009 --roughness 0.75mm")
                .words();

        assertTrue(words.contains("Solution 1") && words.contains("Solution 2"), words);
    }

    @Test
    void drawsTheCatalogueSize() {
        String words = draw("section circular --flow 0.4 --gradient 0.009 --roughness 0.75mm --catalogue dn")
                .words();

        assertTrue(words.contains("Diameter 600 mm"), words);
    }

    @Test
    void neverDrawsOverItsSurvey(@TempDir Path folder) throws IOException {
        String survey = "station,elevation\n0,2\n1,0\n3,0\n4,2\n";
        Path file = Files.writeString(folder.resolve("p.csv"), survey);

        assertEquals(
                2,
                Run.in(folder, "plot section polygon --points p.csv --output p.csv")
                        .exit());
        assertEquals(survey, Files.readString(file));
    }

    @Test
    void escapesAGroupsName(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("r.csv"), "pipe,flow,gradient\n<b>&x,0.01,0.02\n");

        Run run = Run.in(folder, "plot moody circular r.csv --diameter 0.1 --by pipe");

        assertTrue(Svg.parse(run.out()).words().contains("Pipe <b>&x"), run.said());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
        plot                                                                    | 2 | moody
        plot sections circular --diameter 1                                     | 2 | Choose from
        plot section circular --diameter 1 --output a.png                       | 2 | .svg
        plot section circular --diameter 1 --depth 2                            | 2 | depth
        plot section circular --diameter 1 --reynolds 1e5                       | 2 | --reynolds
        plot curves circular --diameter 1 --roughness 0                         | 2 | --gradient
        plot curves rectangular-channel --width 1 --gradient 1% --roughness 0   | 2 | --depth
        plot curves circular --diameter 1 --flow 9 --gradient 1% --roughness 0  | 1 | at most
        plot moody --law chezy                                                  | 2 | no curves
        plot moody --reynolds 1e5                                               | 2 | --relative-roughness
        plot velocity --depth 1 --gradient 0.001                                | 2 | --roughness
        plot velocity --depth 1mm --gradient 0.001 --roughness 0                | 1 | turbulent
        plot velocity --depth 0.1 --gradient 0.01 --roughness 20cm              | 1 | greater than the roughness
        plot sweep circular --sweep flow=1..2:3                                 | 2 | a question before the shape
        plot sweep section circular --diameter 1                                | 2 | --sweep
        plot sweep friction --relative-roughness 0 --sweep reynolds=1e4..1e5:3 --results regime | 2 | no number
        plot sweep depth circular --diameter 1 --slope 1% --roughness 0 --sweep flow=8..9:2     | 1 | at most
        plot section circular --diameter 1 --sweep fill=0.1..1:3                | 2 | plot sweep
        plot moody --flow 1                                                     | 2 | --flow
        """)
    void refusesWithTheCause(String line, int exit, String cause) {
        Run run = Run.of(line);

        assertEquals(exit, run.exit(), run.said());
        assertEquals("", run.out());
        assertTrue(run.err().contains(cause), run.err());
    }

    /** The manual gives each picture's command; run that with {@code --output docs/images/NAME} to renew it. */
    @ParameterizedTest
    @ValueSource(strings = {"section.svg", "curves.svg", "moody.svg", "velocity.svg", "sweep.svg"})
    void theManualShowsWhatItsCommandDraws(String name) throws IOException {
        String ending = " --output " + name;
        String command = Files.readAllLines(CHECKOUT.resolve("docs/plots.md")).stream()
                .filter(line -> line.endsWith(ending))
                .findFirst()
                .orElseThrow();

        Run run = Run.in(CHECKOUT, command.replace("$ ./conduit ", "").replace(ending, ""));

        assertEquals(
                Files.readAllLines(CHECKOUT.resolve("docs/images/" + name)),
                run.out().lines().toList());
    }

    private static Svg draw(String picture) {
        Run run = Run.in(CHECKOUT, "plot " + picture);
        assertEquals(0, run.exit(), run.said());
        return Svg.parse(run.out());
    }

    private static Element path(Svg svg, String attribute, String value) {
        return svg.all("path").stream()
                .filter(path -> path.getAttribute(attribute).equals(value))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the width and the height of the first path that has an attribute. */
    private static double[] extent(Svg svg, String attribute, String value) {
        double[] path = Svg.numbers(path(svg, attribute, value).getAttribute("d"));
        return IntStream.range(0, 2)
                .mapToObj(axis -> IntStream.range(0, path.length / 2)
                        .mapToDouble(i -> path[2 * i + axis])
                        .summaryStatistics())
                .mapToDouble(span -> span.getMax() - span.getMin())
                .toArray();
    }
}
