package io.conduitflow.questions.picture;

import static io.conduitflow.questions.FrontEnd.ask;
import static io.conduitflow.questions.FrontEnd.askIn;
import static io.conduitflow.questions.FrontEnd.askOf;
import static io.conduitflow.questions.Transcript.Ending.ANSWERED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.questions.Transcript;
import io.conduitflow.questions.answer.Pictures;
import io.conduitflow.questions.kind.Questions;
import io.conduitflow.questions.plan.Picture;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.testsupport.Svg;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PicturesTest {
    private static final Path CHECKOUT = Path.of("../..").toAbsolutePath().normalize();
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
    void keepsTheDatumOfASurvey() {
        assertSays(
                "section polygon --points \"1000,105 1004,101.25 1010,101.5 1014,105\" --depth 2",
                "Elevation (m)",
                "\n104\n",
                "\n1010\n",
                "elevation 103.25 m");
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
        assertTrue(ask("plot velocity --depth 1 --gradient 0.001 --roughness 0.035mm")
                .remarks()
                .contains("between smooth and rough"));
    }

    @Test
    void plotsEachPointOfASweepWhereItBelongs() {
        Svg svg = draw("sweep section triangular-channel --side-slope 1 --sweep depth=1..3:3");

        // The areas are 1, 4 and 9 m².
        double[] curve = Svg.numbers(svg.path("stroke-width", "1.8").getAttribute("d"));
        assertEquals(3.0 / 8, (curve[3] - curve[1]) / (curve[5] - curve[1]), 1e-3);
        assertTrue(svg.words().contains("Wetted area against depth"), svg.words());
    }

    @Test
    void plotsAndReportsTheStepsOfASweep() {
        String sweep =
                "size circular --flow 0.4 --gradient 0.009 --roughness 0.75mm --method lakehal --sweep fill=0.1..0.9:9";

        // Lakehal's Λ is 0.326 m at every fill.
        assertSays("sweep " + sweep + " --results Lambda,a0", "Λ (mm)", "\n326.", "\na₀");
        assertTrue(ask("plot sweep " + sweep + " --results psi").remarks().contains("or a step: "));
        assertTrue(ask(sweep + " --explain --format html").out().contains("<th>Λ (m)</th>"));
    }

    @ParameterizedTest
    @CsvSource({"--roughness 1mm, true", "--manning-n 0.013, false", "--hazen-williams-c 120, false"})
    void aNoteHasTheMoodyChartOnlyWhereItsLawIsOnIt(String wall, boolean charted) {
        String page = ask("flow circular --diameter 1 --gradient 1% --format html " + wall)
                .out();
        assertTrue(page.contains("</html>"), page);

        assertEquals(charted, page.contains("Moody"));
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
        Transcript answer = askOf("plot moody circular - --diameter 0.2", table.toString());

        assertTrue(answer.out().length() < 2_500_000, () -> answer.out().length() + " characters");
        assertTrue(answer.out().lines().filter(line -> line.startsWith("<path")).count() > 20_000, answer.remarks());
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
    void escapesAGroupsName(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("r.csv"), "pipe,flow,gradient\n<b>&x,0.01,0.02\n");

        Transcript answer = askIn(folder, "plot moody circular r.csv --diameter 0.1 --by pipe");

        assertTrue(Svg.parse(answer.out()).words().contains("Pipe <b>&x"), answer.said());
    }

    private static Svg draw(String picture) {
        Transcript answer = askIn(CHECKOUT, "plot " + picture);
        assertEquals(ANSWERED, answer.ending(), answer.said());
        return Svg.parse(answer.out());
    }

    @Test
    void twoPicturesNeverShareAnId() {
        for (Question question : Questions.all()) {
            for (Picture declared : question.pictures()) {
                Picture found = Pictures.named(declared.id());
                assertEquals(List.of(declared.getClass(), declared.usage()), List.of(found.getClass(), found.usage()));
            }
        }
    }
}
