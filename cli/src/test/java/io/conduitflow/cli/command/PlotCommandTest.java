package io.conduitflow.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What plot refuses, where it writes, and the pictures of the manual. */
class PlotCommandTest {
    private static final Path CHECKOUT = Path.of("..").toAbsolutePath().normalize();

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
}
