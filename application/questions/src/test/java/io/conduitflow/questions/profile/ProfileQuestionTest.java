package io.conduitflow.questions.profile;

import static io.conduitflow.questions.FrontEnd.ask;
import static io.conduitflow.questions.Transcript.Ending.ANSWERED;
import static io.conduitflow.questions.Transcript.Ending.REFUSED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.questions.Transcript;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProfileQuestionTest {
    /** Texas Tech's course CE 4353, after Sturm. The figures are from a computation in 25 digits. */
    private static final String GATE = "profile rectangular-channel --width 6.1 --flow 17 --manning-n 0.014"
            + " --slope 0.001 --length 300 --upstream-depth 0.47";

    private static final String CHANNEL = "profile rectangular-channel --width 3 --flow 8 --manning-n 0.013";

    @ParameterizedTest
    @ValueSource(strings = {"critical", "Critique"})
    void placesTheJumpBelowAGate(String word) {
        Transcript answer = ask(GATE + " --format json --downstream-depth " + word);
        assertEquals(56.74373481, answer.number("0.jumps.0.station"), 1e-8);
        assertEquals(1.237242567, answer.number("0.jumps.0.downstream_depth"), 1e-9);
        assertEquals("M3 M2", answer.json("solutions.0.classes"));
        assertEquals(List.of(), answer.json("warnings"));
    }

    @Test
    void findsALengthAsBresseDoes() {
        Transcript answer = ask("profile rectangular-channel --width 1e9m --flow 2e9m3/s --chezy-c 50 --slope 0.001"
                + " --downstream-depth 3 --to-depth 1.5 --format json");
        assertEquals(1770.512172, answer.number("0.length"), 1e-4);
    }

    @Test
    void writesItsPointsAsCsvOnTheGivenDatum() {
        Transcript answer =
                ask(CHANNEL + " --slope -1% --length 100 --upstream-level 10 --downstream-depth 2 --at 0..100:3"
                        + " --format csv --results station,bed_level");
        assertEquals(
                List.of("station (m),bed_level (m)", "0,10", "50,10.5", "100,11"),
                answer.out().lines().toList());
    }

    @Test
    void sharesTheFlowAmongBarrels() {
        Transcript answer =
                ask(GATE.replace("--flow 17", "--flow 34 --barrels 2") + " --downstream-depth critical --format json");
        assertEquals(56.74373481, answer.number("0.jumps.0.station"), 1e-8);
    }

    @Test
    void warnsOfADrownedGate() {
        assertEquals(
                "not-a-control",
                ask(GATE + " --downstream-depth 3 --format json").json("warnings.0.code"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --length 100                                        | slope of the bed is needed
            --slope 0                                           | --length is needed, or --to-depth
            --slope 0 --to-depth 1                              | give either --upstream-depth or --downstream-depth
            --slope 0 --length 9 --to-depth 1                   | --to-depth contradicts --length
            --slope 0 --length 9 --minor-loss 1                 | --minor-loss would have no effect
            --slope 0 --length 9 --upstream-level 2 --downstream-level 1 | contradicts --gradient
            --slope 0 --length 9 --downstream-depth -1          | --downstream-depth must be above 0
            --slope 0 --length 9 --energy-coefficient 0.9       | --energy-coefficient must be
            --slope 0 --length 9 --at 0..10:3                   | --at: the station 10 m
            --slope 0 --length 9 --at 0..9                      | FROM..TO:POINTS
            --slope 0 --length 9 --at 0..9:1                    | --at lists from 2
            --slope 0 --length 9 --at 1..9ft:2                  | only one station
            """)
    void namesTheOptionAtFault(String options, String message) {
        Transcript answer = ask(CHANNEL + " " + options);
        assertEquals(REFUSED, answer.ending());
        assertTrue(answer.remarks().contains(message), answer::remarks);
    }

    @ParameterizedTest
    @CsvSource({"en, The jump stands at 56.74 m, Energy line", "fr, 'Le ressaut se place à 56,74 m', Ligne de charge"})
    void explainsAndDraws(String language, String sentence, String legend) {
        String asked = GATE + " --downstream-depth critical --lang " + language;
        assertFalse(ask(asked).out().contains(sentence));
        assertTrue(ask(asked + " --explain").out().contains(sentence));
        assertTrue(String.valueOf(ask(asked + " --explain --format json").json("reasoning"))
                .contains(sentence));
        assertTrue(ask("plot " + asked).out().contains(legend));
        Transcript printed = ask(asked + " --format html");
        assertEquals(ANSWERED, printed.ending());
        String page = printed.out().replace('\u00a0', ' ');
        assertTrue(page.contains(sentence) && page.contains(legend), page);
    }

    @Test
    void givesAJumpAsBelangerDoes() {
        double froude = 8 / 3.0 / 0.3 / Math.sqrt(9.81 * 0.3);
        double after = 0.15 * (Math.sqrt(1 + 8 * froude * froude) - 1);
        for (double depth : new double[] {0.3, after}) {
            Transcript answer = ask("jump rectangular-channel --width 3 --flow 8 --format json --depth " + depth);
            assertEquals(0.3, answer.number("0.upstream_depth"), 1e-10);
            assertEquals(after, answer.number("0.downstream_depth"), 1e-10);
            assertEquals(froude, answer.number("0.upstream_froude"), 1e-9);
            assertEquals(Math.pow(after - 0.3, 3) / (4 * 0.3 * after), answer.number("0.head_loss"), 1e-9);
        }
    }

    @Test
    void givesTheEnergyAndTheForceAtASection() {
        Transcript answer = ask("section rectangular-channel --width 2 --flow 4 --depth 2 --format json");
        double head = 1 / (2 * 9.81);
        assertEquals(2 + head, answer.number("0.specific_energy"), 1e-12);
        assertEquals(16 / (9.81 * 4) + 4, answer.number("0.specific_force"), 1e-12);
        // What is left of the cubic in depth once the known root is divided out.
        assertEquals((head + Math.sqrt(head * head + 8 * head)) / 2, answer.number("0.alternate_depth"), 1e-10);
    }
}
