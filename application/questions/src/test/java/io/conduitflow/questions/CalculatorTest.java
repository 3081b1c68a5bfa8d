package io.conduitflow.questions;

import static io.conduitflow.questions.Asking.fullFlow;
import static io.conduitflow.questions.Asking.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Warning;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.questions.kind.Questions;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Question;
import io.conduitflow.report.Style;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalculatorTest {
    private static final Calculator CALCULATOR = Calculator.of(Plugins.installed());
    private static final String LAKEHAL = "shape=circular flow=400L/s gradient=0.9% roughness=0.75mm viscosity=1e-6";

    @Test
    void givesTypedValuesByKey() {
        Figures pipe = CALCULATOR
                .ask("size", texts(LAKEHAL + " catalogue=dn"))
                .solutions()
                .get(0);
        // Lakehal's example, by exact Colebrook.
        assertEquals(0.50300644, pipe.measure("diameter").orElseThrow().value(), 5e-9);
        assertEquals(Quantity.LENGTH, pipe.measure("diameter").orElseThrow().quantity());
        assertEquals(Optional.of("DN 600"), pipe.word("selected_name"));
        assertEquals(Optional.of("true"), pipe.word("pressurised"));
        assertEquals(Optional.empty(), pipe.measure("froude"));
        assertEquals(Optional.empty(), pipe.measure("regime"));
        assertFalse(pipe.keys().contains("froude"));
        assertTrue(pipe.toString().contains("diameter=0.503006 m"), pipe::toString);
    }

    @Test
    void givesTheJsonAndTheNote() {
        Reply plain = CALCULATOR.ask("size", texts(LAKEHAL));
        assertTrue(plain.json(Style.english()).contains("\"diameter\": 0.50300644"));
        assertFalse(plain.json(Style.english()).contains("\"steps\""));
        assertTrue(CALCULATOR
                .ask("size", texts(LAKEHAL + " explain=yes"))
                .json(Style.english())
                .contains("\"steps\""));
        assertTrue(plain.note().orElseThrow().text(Style.french()).contains("D = 0,503006 m"));
    }

    @Test
    void givesTheLimitAndTheDoubts() {
        Reply reply = CALCULATOR.ask("depth", texts("shape=circular diameter=0.3 flow=150L/s slope=1% roughness=0.75"));
        assertEquals("over-capacity", reply.limit().orElseThrow().code());
        assertEquals(List.of(), reply.solutions());
        assertEquals(Optional.empty(), reply.note());
        assertEquals(
                List.of("unit-slip"),
                reply.warnings().stream().map(Warning::code).toList());
        assertEquals("[water at 20 °C, g = 9.81 m/s²]", reply.assumptions().toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "size | head_loss=2 | head_loss | head_loss contradicts gradient",
                "size | top_width=2 | top_width | circular has no top_width",
                "size | min_velocity=1 | min_velocity | needs catalogue",
                "size | gradeint=1 | gradeint | did you mean gradient?",
                "size | slope=1% | gradient | given twice",
                "size | gravity=-1 | gravity | gravity must be above 0",
                "size | keep_proportions=perhaps | keep_proportions | yes or no",
                "size | output=a.csv | output | takes nothing named",
                "flow | diameter=1 | flow | takes nothing named",
                "sise | | '' | did you mean size?"
            })
    void refusesByKeyAndNamesNoFlag(String question, String more, String key, String message) {
        InvalidInputException refusal = assertThrows(
                InvalidInputException.class,
                () -> CALCULATOR.ask(question, texts(LAKEHAL + " " + Objects.toString(more, ""))));
        assertEquals(key, refusal.parameter());
        assertTrue(
                refusal.getMessage().contains(message) && !refusal.getMessage().contains("--"), refusal::getMessage);
    }

    @Test
    void opensNoFileUnlessItIsGivenAWay(@TempDir Path folder) throws IOException {
        Path sizes = Files.writeString(folder.resolve("sizes.csv"), "name,diameter (mm)\nsmall,450\nlarge,520\n");
        Map<String, String> texts = texts(LAKEHAL);
        texts.put("catalogue", sizes.toString());
        assertTrue(assertThrows(InvalidInputException.class, () -> CALCULATOR.ask("size", texts))
                .getMessage()
                .contains("no such file"));
        Reply reply = CALCULATOR
                .withFiles(name -> Files.newInputStream(Path.of(name)))
                .ask("size", texts);
        assertEquals(Optional.of("large"), reply.solutions().get(0).word("selected_name"));
    }

    @Test
    void readsEachColumnAsItIsTold() {
        String readings = "Gauge,Fall\n" + 1000 * fullFlow(0.5, 0.002, 0.012) + ",0.2\n"
                + 1000 * fullFlow(0.5, 0.008, 0.012) + ",0.8\n";
        Calculator calculator = CALCULATOR.withFiles(Asking.files(Map.of("tests.csv", readings), new ArrayList<>()));
        Map<String, String> texts = texts("shape=circular diameter=0.5 for=manning_n readings=tests.csv");
        texts.put("read_as", "Gauge=flow (L/s)\nFall=gradient (%)");
        Figures fit = calculator.ask("calibrate", texts).solutions().get(0);
        assertEquals(0.012, fit.measure("manning_n").orElseThrow().value(), 1e-10);

        texts.put("read_as", "Gauge=flow (L/s)\nFall=gradient (%)\nDrop=length");
        InvalidInputException refusal =
                assertThrows(InvalidInputException.class, () -> calculator.ask("calibrate", texts));
        assertTrue(refusal.getMessage().contains("Drop"), refusal::getMessage);
    }

    @Test
    void notesTheSelectionAndItsLowFlow() {
        // A half-full pipe carries half its full flow.
        double full = fullFlow(0.3, 0.01, 0.013);
        String note = noteOf(
                "size",
                "shape=circular gradient=0.01 manning_n=0.013 catalogue=dn free_surface=yes flow=" + 0.9 * full
                        + " low_flow=" + full / 2);
        assertTrue(note.matches("(?s).*Selected size +DN 300\n.*Depth at low flow +150.0 mm\n.*Ruled out.*"), note);
        assertFalse(note.contains("low-flow"), note);
    }

    @Test
    void notesAGivenVelocityAsTheDatumOfASection() {
        String note = noteOf("section", "shape=rectangular-channel width=2 depth=0.5 velocity=1.5");
        String data = note.substring(0, note.indexOf("Steps"));
        assertTrue(data.contains("V  1.5 m/s") && !data.contains("Flow"), note);
        assertTrue(note.contains("Q = V·A = 1.5 × 1 = 1.5 m³/s"), note);
    }

    private static String noteOf(String question, String words) {
        return CALCULATOR.ask(question, texts(words)).note().orElseThrow().text(Style.english());
    }

    @Test
    void saysNothingOfSizesThatItNeverTried() {
        String sizes = "name,width,height\nA,0.4,0.6\nB,0.5,1\nC,0.9,0.6\nD,3,0.6\n";
        String note = CALCULATOR
                .withFiles(Asking.files(Map.of("boxes.csv", sizes), new ArrayList<>()))
                .ask(
                        "size",
                        texts("shape=rectangular height=0.6 flow=2 gradient=0.01 manning_n=0.013 catalogue=boxes.csv"))
                .note()
                .orElseThrow()
                .text(Style.english())
                .replaceAll("\\s+", " ");
        assertTrue(note.contains("(likewise down to A, among the sizes that suit this section)"), note);
    }

    @Test
    void givesTheListsOfAProfileAlongATableOfReaches() {
        Map<String, String> texts =
                texts("shape=rectangular-channel width=3 flow=8 manning_n=0.013 gravity=9.80665 reaches=line.csv");
        Figures line = CALCULATOR
                .withFiles(Asking.files(Map.of("line.csv", "length,slope\n100,0.018\n300,0.0015\n"), new ArrayList<>()))
                .ask("profile", texts)
                .solutions()
                .get(0);
        // Maurer's example 5.10, computed in 25 digits.
        assertEquals(
                145.49671115,
                line.parts("jumps").get(0).measure("station").orElseThrow().value(),
                1e-7);
        assertEquals(2, line.parts("reaches").size());
        assertEquals(List.of(), line.parts("zones"));
        assertThrows(InvalidInputException.class, () -> CALCULATOR.ask("profile", texts));
    }

    @Test
    void calibratesAndSaysWhatItLeftUnread() {
        String readings = "flow,gradient,operator\n" + fullFlow(0.5, 0.002, 0.012) + ",0.002,a\n"
                + fullFlow(0.5, 0.008, 0.012) + ",0.008,b\n";
        Reply reply = CALCULATOR
                .withFiles(Asking.files(Map.of("tests.csv", readings), new ArrayList<>()))
                .ask("calibrate", texts("shape=circular diameter=0.5 for=manning_n readings=tests.csv"));
        assertEquals(
                0.012,
                reply.solutions().get(0).measure("manning_n").orElseThrow().value(),
                1e-10);
        assertTrue(reply.warnings().toString().contains("operator"), reply::toString);
    }

    @Test
    void answersEveryExampleOfEveryQuestionThatNeedsNoFile() {
        assertEquals(Questions.all().size(), CALCULATOR.questions().size());
        for (Question question : Questions.all()) {
            for (String example : question.takes(Options.READINGS) ? List.<String>of() : question.examples()) {
                String words = example.replace(" --units us", "")
                        .replace("--keep-proportions", "--keep-proportions yes")
                        .replaceFirst("^\\w+ (?=\\w)", "shape=")
                        .replaceFirst("^\\w+ (?=-)", "")
                        .replaceAll("--(\\S+) ", "$1=");
                Reply reply = CALCULATOR.ask(question.id(), texts(words));
                assertFalse(reply.solutions().isEmpty(), example);
                assertEquals(!example.matches("(profile|jump) .*"), reply.note().isPresent(), example);
            }
        }
    }
}
