package io.conduitflow.questions;

import static io.conduitflow.questions.FrontEnd.ask;
import static io.conduitflow.questions.FrontEnd.askIn;
import static io.conduitflow.questions.Transcript.Ending.REFUSED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the options mean, and what is printed. */
class AnswersTest {
    private static final String SIZE = "size circular --flow 400L/s --gradient 0.9% --roughness 0.75mm";
    private static final String CANAL = "rectangular-channel --width 2 --depth 1 --gradient 0.001 ";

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
        assertEquals(law, ask("flow " + CANAL + wall + " --format json").json("solutions.0.law"));
    }

    @ParameterizedTest
    @CsvSource({
        "manning, manning-n, 0.015",
        "manning, strickler-k, 70",
        "kutter, manning-n, 0.015",
        "bazin, bazin-m, 0.16"
    })
    void findsTheLawsOwnParameterUnderItsOwnKey(String law, String name, double value) {
        double flow = ask("flow " + CANAL + "--format json --law " + law + " --" + name + " " + value)
                .number("0.flow");
        Transcript answer = ask("roughness " + CANAL + "--format json --flow " + flow + " --for " + name
                + (law.equals("kutter") ? " --law kutter" : ""));
        assertEquals(value, answer.number("0." + name.replace('-', '_')), 1e-10 * value);
        assertEquals(law.equals("kutter"), answer.json("solutions.0.equivalent_manning_n") != null);
    }

    @Test
    void scalesAGivenDepthWithTheSection() {
        // Under Manning's law the flow grows as the scale to the power 8/3.
        double flow = 2 * Math.pow(0.5, 2.0 / 3) * Math.sqrt(0.001) / 0.02 * Math.pow(3, 8.0 / 3);
        Transcript answer = ask("size " + CANAL + "--keep-proportions --manning-n 0.02 --format json --flow " + flow);
        assertEquals(3, answer.number("0.scale"), 1e-12);
        assertEquals(3, answer.number("0.depth"), 1e-12);
        assertEquals(6, answer.number("0.dimensions.width"), 1e-12);
    }

    @Test
    void describesAnOpenChannelAtItsCriticalDepth() {
        Transcript answer = ask("section rectangular-channel --width 2 --flow 4 --format json");
        assertEquals(Math.cbrt(4 / 9.81), answer.number("0.depth"), 1e-12);
        assertEquals(1, answer.number("0.froude"), 1e-12);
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
                ask(line).remarks().contains("did you mean " + suggestion),
                ask(line).said());
        assertFalse(ask(line + unit).remarks().contains("did you mean"));
    }

    @Test
    void readsPointsInlineAndFromAFile(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("1 river.csv"), "Abscisse;Cote\n0;2\n1,0;0\n3;0\n4;2\n");
        for (String points : List.of(
                "0,2 1,0 3,0 4,2", "0:2 1,0:0 3:0 4:2", "0,2;1,0;3,0;4,2", "0 2; 1 0; 3 0; 4 2", "1 river.csv")) {
            Transcript answer = askIn(folder, "section polygon --depth 1 --format json --points \"" + points + "\"");
            assertEquals(2.5, answer.number("0.area"), 1e-14, points);
        }
        assertEquals(
                6,
                askIn(folder, "section polygon --closed --format json --points \"1 river.csv\"")
                        .number("0.area"),
                1e-14);
        assertTrue(ask("section polygon --depth 1 --points \"0,2 1,5,0 4,2\"")
                .remarks()
                .contains("“1,5,0” is not a point"));
    }

    @Test
    void givesEveryCriticalDepthOfAFloodPlain() {
        Transcript answer = ask(
                "section polygon --depth 1.5 --flow 5 --format json --points \"0,3 0,1 20,1 20,0 22,0 22,1 42,1 42,3\"");
        assertEquals(Math.cbrt(2.5 * 2.5 / 9.81), answer.number("0.critical_depths.0"), 1e-12);
        assertEquals(1 + (Math.cbrt(25 * 42 / 9.81) - 2) / 42, answer.number("0.critical_depths.1"), 1e-12);
    }

    @Test
    void warnsOfAnotherFluidsDensityWithWatersViscosity() {
        assertEquals(
                "water-viscosity", ask(SIZE + " --density 850 --format json").json("warnings.0.code"));
        assertEquals("", ask(SIZE + " --density 1025").remarks());
        assertEquals("", ask(SIZE + " --density 850 --viscosity 2cSt").remarks());
    }

    @Test
    void tellsAReaderOfUsUnitsThatABareLengthIsInMetres() {
        String pipe = "flow circular --gradient 0.005 --manning-n 0.013 --units us --diameter 2";
        assertTrue(ask(pipe).out().contains("Assumed: SI units for the numbers given without one"));
        assertFalse(ask(pipe + "ft").out().contains("SI units"));
    }

    @Test
    void doesNotCreditTheLawWithAMethodsFrictionFactor() {
        assertTrue(ask(SIZE).out().contains("(Darcy), Colebrook-White"));
        assertTrue(ask(SIZE + " --method lakehal-explicit").out().contains("(Darcy), implied by this answer"));
    }

    @Test
    void explainsTheSelectedSizeApartFromTheComputedOne() {
        Transcript answer = ask(SIZE + " --catalogue dn --explain --format json");
        assertEquals(0.009, answer.number("0.checks.0.expected"));
        assertEquals(answer.number("0.selected.gradient"), answer.number("0.selected.checks.0.expected"));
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
        assertEquals(ask(line).number("0.flow"), ask(line + repeated).number("0.flow"));
        assertEquals(
                REFUSED, ask(line + repeated + " --uncertainty gradient=1%").ending());
    }

    @Test
    void saysThatAScaledSectionTakesItsDepthAlong() {
        Transcript answer =
                ask("size polygon --points \"0,2 1,0 3,0 4,2\" --depth 1 --flow 4 --gradient 0.002 --roughness 1mm");
        assertTrue(answer.out().contains("the given depth is scaled"), answer.said());
    }
}
