package io.conduitflow.questions.stage;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Warning;
import io.conduitflow.questions.Asking;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlausibilityTest {
    private static final String MAIN = "shape=circular diameter=0.2 roughness=0.1mm length=2000 ";
    private static final String PIPE = "shape=circular diameter=0.3 gradient=0.01 ";
    private static final String AIR = "shape=circular diameter=0.05 roughness=0.1mm viscosity=15cSt density=1.2 ";
    private static final String CHANNEL = "shape=rectangular-channel width=3 flow=5 manning-n=0.015 ";

    @ParameterizedTest
    @CsvSource({
        "flow, " + MAIN + "downstream-pressure=-3bar, below-vacuum",
        "flow, " + MAIN + "downstream-pressure=-0.9bar,",
        "flow, " + MAIN + "downstream-pressure=-0.9bar temperature=50, below-vapour-pressure",
        "flow, " + MAIN + "upstream-pressure=1bar temperature=100,",
        "gradient, " + MAIN + "flow=0.05 upstream-pressure=1bar, negative-pressure below-vacuum",
        "flow, " + PIPE + "manning-n=0.0013, smoother-than-smooth",
        "flow, " + PIPE + "chezy-c=200, smoother-than-smooth",
        "flow, " + PIPE + "manning-n=0.009 viscosity=100cSt, smoother-than-smooth",
        "flow, " + PIPE + "manning-n=0.009,",
        "flow, shape=circular diameter=3 gradient=0.0001 manning-n=0.009,",
        "flow, " + PIPE + "roughness=0 viscosity=100cSt law=churchill,",
        "flow, " + PIPE + "hazen-williams-c=130 density=720 viscosity=0.9cSt, outside-range",
        "flow, " + PIPE + "hazen-williams-c=130 density=1025,",
        "gradient, " + MAIN + "flow=0.8, high-velocity",
        "gradient, " + AIR + "velocity=25 length=5,",
        "gradient, " + AIR + "velocity=25 length=200, compressible",
        "gradient, " + AIR + "velocity=25 length=200 upstream-pressure=7bar,",
        "gradient, " + AIR + "velocity=150, high-velocity",
        "depth, " + CHANNEL + "gradient=0.0043, near-critical",
        "depth, " + CHANNEL + "gradient=0.002,",
        "depth, " + CHANNEL + "gradient=8%,",
        "depth, " + CHANNEL + "gradient=40%, steep-slope"
    })
    void warnsOnlyOfWhatCannotBe(String question, String words, String codes) {
        assertEquals(
                codes == null ? "" : codes,
                Asking.answer(question, words).warnings().stream()
                        .map(Warning::code)
                        .collect(Collectors.joining(" ")));
    }

    /** The triple point and the normal boiling point. */
    @ParameterizedTest
    @CsvSource({"0.01, 611.657", "99.974, 101325"})
    void waterBoilsAtItsFixedPoints(double celsius, double pascals) {
        assertEquals(pascals, Fluid.waterAt(celsius).vapourPressure().orElseThrow(), 2e-5 * pascals);
    }
}
