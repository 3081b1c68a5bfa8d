package io.conduitflow.questions;

import static io.conduitflow.questions.FrontEnd.ask;
import static io.conduitflow.questions.Transcript.Ending.ANSWERED;
import static io.conduitflow.questions.Transcript.Ending.NO_ANSWER;
import static io.conduitflow.questions.Transcript.Ending.REFUSED;
import static io.conduitflow.testsupport.ExtremeNumbers.NEVER_VALID;
import static io.conduitflow.testsupport.ExtremeNumbers.SOMETIMES_VALID;
import static io.conduitflow.testsupport.ExtremeNumbers.assertFinite;
import static io.conduitflow.testsupport.ExtremeNumbers.places;
import static io.conduitflow.testsupport.ExtremeNumbers.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.questions.Transcript.Ending;
import io.conduitflow.testsupport.Typed;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Extreme and borderline numbers give a finite answer that obeys its law, or a refusal that names its cause. */
class EdgesTest {

    @ParameterizedTest
    @MethodSource("io.conduitflow.testsupport.ExtremeNumbers#numbers")
    void answersRightlyOrSaysWhyNot(List<String> words, int place) {
        for (String value : SOMETIMES_VALID) {
            String line = with(words, place, value);
            Transcript text = ask(line);
            assertFinite(line, text);
            Transcript answer = ask(line + " --format json");
            assertEquals(text.ending(), answer.ending(), line);
            assertEquals(answer.ending() == ANSWERED, answer.json("error") == null, line);
            assertTrue(answer.ending() == NO_ANSWER || (answer.ending() == ANSWERED) == (answer.count() > 0), line);
            if (answer.json("solutions.0.gradient") != null && "exact".equals(answer.json("solutions.0.method"))) {
                assertObeysItsLaw(line, answer);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plot section circular --diameter 1 --depth 0.4 --flow 0.5",
                "plot curves circular --diameter 1 --flow 1 --gradient 0.009 --roughness 0.001",
                "plot curves trapezoidal-channel --bottom-width 3 --side-slope 1.5 --depth 1 --gradient 0.002 --manning-n 0.02",
                "plot moody --reynolds 1e5 --relative-roughness 0.001"
            })
    void drawsFiniteCoordinatesOrSaysWhyNot(String command) {
        List<String> words = new Typed(command).words();
        places(words).forEach(place -> {
            for (String value : NEVER_VALID) {
                assertEquals(REFUSED, ask(with(words, place, value)).ending(), with(words, place, value));
            }
            for (String value : SOMETIMES_VALID) {
                String line = with(words, place, value);
                Transcript answer = ask(line);
                assertFinite(line, answer);
                assertEquals(answer.ending() == ANSWERED, answer.out().contains("</svg>"), line);
            }
        });
    }

    private static void assertObeysItsLaw(String line, Transcript answer) {
        double radius = answer.number("0.area") / answer.number("0.wetted_perimeter");
        double velocity = answer.number("0.flow") / answer.number("0.area");
        double gradient = answer.number("0.gradient");
        double f = answer.number("0.friction_factor");
        double reynolds = answer.number("0.reynolds");
        switch (String.valueOf(answer.json("solutions.0.law"))) {
            case "manning" ->
                assertEquals(
                        1,
                        Math.pow(radius, 2.0 / 3) * Math.sqrt(gradient) / answer.number("0.manning_n") / velocity,
                        1e-9,
                        line);
            case "chezy" ->
                assertEquals(1, answer.number("0.chezy_c") * Math.sqrt(radius * gradient) / velocity, 1e-9, line);
            default ->
                assertEquals(1, colebrookRatio(f, reynolds, answer.number("0.roughness") / (4 * radius)), 1e-9, line);
        }
    }

    /** Returns 1 if f is the default law's: 64/Re up to Re 2000, Colebrook's from 2300, and ln f linear in ln Re between. */
    private static double colebrookRatio(double f, double reynolds, double relativeRoughness) {
        if (reynolds <= 2000) {
            return f * reynolds / 64;
        }
        if (reynolds < 2300) {
            double inverseRoot = 5;
            for (int i = 0; i < 100; i++) {
                inverseRoot = -2 * Math.log10(relativeRoughness / 3.7 + 2.51 * inverseRoot / 2300);
            }
            double share = Math.log(reynolds / 2000) / Math.log(2300.0 / 2000);
            return f / (Math.pow(64.0 / 2000, 1 - share) * Math.pow(inverseRoot, -2 * share));
        }
        // Written without the logarithm, which cancels where the roughness nears 3.7 Dh.
        return (relativeRoughness / 3.7 + 2.51 / (reynolds * Math.sqrt(f))) * Math.pow(10, 0.5 / Math.sqrt(f));
    }

    @ParameterizedTest
    @CsvSource({"2001, 0", "2150, 0", "2150, 1mm", "2299, 4mm"})
    void interpolatesBetweenLaminarAndTurbulentFlow(double reynolds, String roughness) {
        double flow = reynolds * 1e-6 * Math.PI * 0.1 / 4;
        String line = "gradient circular --diameter 0.1 --viscosity 1e-6 --flow " + flow + " --roughness " + roughness;
        Transcript answer = ask(line + " --format json");
        assertEquals(reynolds, answer.number("0.reynolds"), 1e-9);
        assertObeysItsLaw(line, answer);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--gradient 0",
                "--slope -1%",
                "--head-loss 0 --length 10",
                "--upstream-level 5 --downstream-level 5 --length 10",
                "--upstream-level 4 --downstream-level 5 --length 10"
            })
    void refusesALevelOrAdverseGradient(String head) {
        Transcript answer = ask("flow circular --diameter 1 --manning-n 0.013 " + head);
        assertEquals(REFUSED, answer.ending());
        assertTrue(answer.remarks().contains("gradient"), answer.remarks());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "circular --diameter 1 --roughness 1mm",
                "circular --diameter 0.37 --manning-n 0.013",
                "ovoid --width 0.6 --roughness 0",
                "ovoid-narrow --width 1.3 --strickler-k 70"
            })
    void findsTheDepthsOfExactlyTheFullAndTheGreatestFlow(String conduit) {
        Transcript capacity = ask("capacity " + conduit + " --gradient 0.009 --format json");
        String depth = "depth " + conduit + " --gradient 0.009 --format json --flow ";
        Transcript full = ask(depth + capacity.number("0.flow"));
        assertEquals(2, full.count());
        assertEquals(1, full.number("1.fill"), 1e-12);
        Transcript greatest = ask(depth + capacity.number("1.flow"));
        assertEquals(capacity.number("1.fill"), greatest.number("0.fill"), 1e-6);
        Transcript over = ask(depth + capacity.number("1.flow") * (1 + 1e-9));
        assertEquals(NO_ANSWER, over.ending());
        assertEquals("over-capacity", over.json("error.code"));
        assertEquals(
                capacity.number("1.flow"),
                (Double) Objects.requireNonNull(over.json("error.figures.greatest_flow")),
                1e-12);
    }

    @ParameterizedTest
    @CsvSource({
        "circular --diameter 0.3 --depth 300mm, 0.9424777960769379",
        "ovoid --width 0.6 --depth 0.9, 2.378968357308",
        "rectangular --width 2 --height 1 --depth 1, 6"
    })
    void takesADepthAtTheCrownAsFull(String conduit, double perimeter) {
        Transcript answer = ask("flow " + conduit + " --gradient 0.01 --manning-n 0.013 --format json");
        assertEquals(true, answer.json("solutions.0.pressurised"));
        assertEquals(perimeter, answer.number("0.wetted_perimeter"), 1e-10);
        assertEquals(null, answer.json("solutions.0.froude"));
    }

    /** At 2300 the value is the root of Colebrook's equation, from mpmath. */
    @ParameterizedTest
    @CsvSource({"2000, 0.032, laminar", "2300, 0.048087413608550176, laminar-turbulent"})
    void meetsBothEndsOfTheTransition(double reynolds, double factor, String regime) {
        Transcript point = ask("friction --relative-roughness 0.001 --format json --reynolds " + reynolds);
        Transcript pipe = ask("gradient circular --diameter 1 --roughness 1mm --viscosity 1e-6 --format json --flow "
                + reynolds * Math.PI / 4e6);
        for (Transcript answer : List.of(point, pipe)) {
            assertEquals(factor, answer.number("0.friction_factor"), 1e-14);
            assertEquals(regime, answer.json("solutions.0.regime"));
        }
    }

    @ParameterizedTest
    @CsvSource({"90mm, ANSWERED", "100mm, ANSWERED", "369mm, ANSWERED", "370mm, NO_ANSWER", "1m, NO_ANSWER"})
    void warnsOrStopsWhereRoughnessNearsThePipesSize(String roughness, Ending ending) {
        Transcript answer = ask("gradient circular --diameter 0.1 --flow 0.01 --format json --roughness " + roughness);
        assertEquals(ending, answer.ending(), answer.said());
        assertEquals(
                ending == ANSWERED ? "outside-range" : "outside-domain",
                answer.json(ending == ANSWERED ? "warnings.0.code" : "error.code"));
    }
}
