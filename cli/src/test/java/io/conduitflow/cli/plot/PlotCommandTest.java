package io.conduitflow.cli.plot;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
    @CsvSource(delimiter = '|', textBlock = """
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
    @ValueSource(strings = {"section.svg", "curves.svg", "moody.svg"})
    void theManualShowsWhatItsCommandDraws(String name) throws IOException {
        String ending = " --output " + name;
        String command = Files.readAllLines(CHECKOUT.resolve("docs/reports.md")).stream()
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
