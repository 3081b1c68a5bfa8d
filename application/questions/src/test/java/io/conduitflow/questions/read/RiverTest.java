package io.conduitflow.questions.read;

import static io.conduitflow.questions.FrontEnd.ask;
import static io.conduitflow.questions.FrontEnd.askIn;
import static io.conduitflow.questions.Transcript.Ending.ANSWERED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.questions.Transcript;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** At 3.7 m the channel carries 119.0386 m³/s at n = 0.03, and each plain 70.8539 m³/s at n = 0.06. */
class RiverTest {
    private static final String SURVEY =
            " --points \"0,6 0,2.5 100,2.5 103.75,0 113.75,0 117.5,2.5 217.5,2.5 217.5,6\" --slope 0.1% ";

    private static final String BANKS = "--banks 100..117.5 ";

    private static void assertSays(String expected, Transcript answer) {
        assertTrue(answer.said().contains(expected), answer::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flow | --manning-n 0.03 --left-plain 0.06 --right-plain 0.06 --depth 3.7 | 45.65 %
            flow | --strickler-k 33.33333333 --left-plain 16.66666667 --depth 3.7 | 331.6 m³/s
            flow | --manning-n 0.03 --right-plain 0.06 --depth 3.7 --sweep left-plain=0.06..0.12:2 | 225.3 m³/s
            flow | --manning-n 0.03 --left-plain 0.06 --right-plain 0.06 --depth 3.7 --uncertainty left-plain=10% | 2.717 %
            flow | --manning-n 0.03 --left-plain 0.06 --right-plain 0.06 --depth 3.7 --uncertainty manning-n=10% | 4.565 %
            roughness | --for manning-n --left-plain 0.06 --right-plain 0.06 --depth 3.7 --flow 260.7464 | 0.03000
            flow | --roughness 5cm --depth 3 --method rough-model | derived for one channel
            flow | --roughness 5cm --left-plain 300 --depth 3 | check its unit
            flow | --manning-n 0.03 --left-plain 3mm --depth 3 | --left-plain
            depth | --manning-n 0.03 --flow 1e5 | spills at station 0 m, elevation 6 m
            """)
    void answersOrSaysWhyNot(String question, String options, String expected) {
        assertSays(expected, ask(question + " polygon" + SURVEY + BANKS + options));
    }

    @Test
    void anUndividedRiverIsToldItsBanksAndTheirFlow() {
        Transcript answer = ask("flow polygon" + SURVEY + "--manning-n 0.03 --depth 3.7");
        assertSays("--banks 100..117.5", answer);
        assertSays("402.5 m³/s", answer);
        assertSays("--banks", ask("flow polygon" + SURVEY + "--manning-n 0.03 --left-plain 0.06 --depth 1"));
    }

    @Test
    void theNoteNeverAppliesTheLawToTheWhole() {
        Transcript answer = ask("depth polygon" + SURVEY + BANKS + "--roughness 5cm --flow 140 --explain");
        assertSays("Q′ = Q₁ + Q₂ + Q₃", answer);
        assertFalse(answer.out().contains("Darcy-Weisbach"), answer::toString);
    }

    @Test
    void aCalibrationFitsTheMainChannel(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("r.csv"), "depth (m),flow (m3/s)\n2.4,49.960279\n3.2,147.272358\n");
        assertSays(
                "0.03000",
                askIn(
                        folder,
                        "calibrate polygon r.csv" + SURVEY + BANKS
                                + "--left-plain 0.06 --right-plain 0.06 --law manning"));
    }

    @Test
    void eachRowHasItsOwnBanksAndPlains(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("b.csv"), "id,banks,left_plain\nA,100..117.5,0.06\nB,100..117.5,\nC,,\n");
        Transcript answer =
                askIn(folder, "batch flow polygon b.csv" + SURVEY + "--manning-n 0.03 --depth 3.7 --results flow");
        assertEquals(ANSWERED, answer.ending());
        assertSays(",331.60", answer);
        assertSays(",402.45", answer);
        assertSays(",377.31", answer);
    }
}
