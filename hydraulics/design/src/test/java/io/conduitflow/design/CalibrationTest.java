package io.conduitflow.design;

import static io.conduitflow.design.Examples.WATER;
import static io.conduitflow.design.Examples.assertClose;
import static io.conduitflow.design.Examples.assertRefused;
import static io.conduitflow.design.Examples.codes;
import static io.conduitflow.design.Examples.manningFlow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.geometry.Filling;
import io.conduitflow.friction.colebrook.Colebrook;
import io.conduitflow.friction.manning.Manning;
import io.conduitflow.sections.circular.Circular;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrationTest {
    private static Reading reading(double diameter, double flow, double gradient) {
        return Reading.of(Circular.ofDiameter(diameter), Filling.full(), WATER, flow, gradient);
    }

    @ParameterizedTest
    @CsvSource({
        "0.95, 1, 12.7062047361747",
        "0.95, 2, 4.30265272974946",
        "0.95, 5, 2.57058183563632",
        "0.99, 30, 2.74999565356723",
        "0.9, 101, 1.66008063041179",
        "0.95, 1000, 1.96233908082641"
    })
    void studentAgreesWithTheIncompleteBetaFunction(double probability, int freedom, double expected) {
        assertClose(expected, Student.twoSided(probability, freedom), 1e-12);
    }

    @Test
    void underManningTheFitHasAClosedForm() {
        // ln J is 2 ln n and a constant, so n is the geometric mean and its standard error is n·s/(2√3).
        List<Reading> readings = new ArrayList<>();
        for (double residual : new double[] {0.1, -0.04, -0.06}) {
            double fill = 0.5 + residual;
            readings.add(Reading.of(
                    Circular.ofDiameter(1),
                    Filling.ofFill(fill),
                    WATER,
                    manningFlow(1, fill),
                    0.001 * Math.exp(residual)));
        }
        Calibration fit = Calibration.fit(new Manning(), readings).orThrow();
        assertClose(0.013, fit.value(), 1e-8);
        assertEquals(0.1, fit.residuals().get(0), 1e-7);
        double half = 4.30265272974946 * 0.013 * Math.sqrt(0.0152 / 2) / (2 * Math.sqrt(3));
        assertClose(0.013 + half, fit.interval(0.95).orElseThrow().upper(), 1e-7);
        assertClose(
                1 / 0.013,
                Calibration.fit(new Manning(), "strickler-k", Map.of(), readings)
                        .orThrow()
                        .value(),
                1e-8);
    }

    @Test
    void oneReadingIsMetExactlyAndHasNoInterval() {
        Calibration fit = Calibration.fit(new Colebrook(), List.of(reading(0.6, 0.4, 0.003579572898161243)))
                .orThrow();
        assertClose(0.75e-3, fit.value(), 1e-11);
        assertTrue(fit.interval(0.95).isEmpty());
        assertEquals(List.of("single-reading"), codes(fit.warnings()));
    }

    @Test
    void laminarReadingsSayNothingOfTheWall() {
        List<Reading> laminar = List.of(reading(0.1, 1e-5, 4e-7), reading(0.1, 2e-5, 9e-7));
        assertEquals(
                "undetermined",
                Calibration.fit(new Colebrook(), laminar).whyNot().orElseThrow().code());
    }

    @Test
    void badRequestsAreRefused() {
        List<Reading> one = List.of(reading(0.6, 0.4, 0.004));
        assertRefused("no reading", () -> Calibration.fit(new Colebrook(), List.of()));
        assertRefused("gradient", () -> reading(0.6, 0.4, 0));
        assertRefused(
                "cannot be given", () -> Calibration.fit(new Colebrook(), "roughness", Map.of("roughness", 0.0), one));
        assertRefused(
                "takes only 1", () -> Calibration.fit(new Manning(), "manning-n", Map.of("strickler-k", 70.0), one));
    }
}
