package io.conduitflow.questions.stage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.questions.Asking;
import io.conduitflow.questions.result.Response;
import org.junit.jupiter.api.Test;

class UncertaintyStageTest {
    private static final String MAIN = "shape=circular diameter=0.2 flow=0.02 length=500 ";

    private static double figure(String question, String words, String key) {
        Response response = Asking.answer(question, words);
        return response.results()
                .get(0)
                .number(response.fields().stream()
                        .filter(field -> field.column().equals("uncertainty_" + key))
                        .findFirst()
                        .orElseThrow());
    }

    @Test
    void namingAnInputLeavesTheOtherTermsAlone() {
        String driven = "shape=circular diameter=0.2 roughness=0.1mm length=500 upstream-pressure=1bar ";
        String water = driven + "uncertainty=temperature=5";
        assertEquals(
                figure("flow", water, "from_temperature"),
                figure("flow", water + ",density=1%", "from_temperature"),
                1e-10);
        String oil = driven + "dynamic-viscosity=20cP density=850 uncertainty=density=1%";
        assertEquals(figure("flow", oil, "from_density"), figure("flow", oil + ",viscosity=1%", "from_density"), 1e-10);
    }

    @Test
    void anErrorOnOnePressurePassesWholeToTheOther() {
        String words = MAIN + "roughness=0.1mm upstream-pressure=3bar uncertainty=upstream-pressure=0.2bar";
        assertEquals(2e4, figure("gradient", words, "downstream_pressure_worst_case"), 1e-3);
    }

    /** Under Manning's law the gradient goes as Q²·n², and the flow as √J. */
    @Test
    void statesTheTrueChangeOnlyWhereItIsGreater() {
        String words = MAIN + "manning-n=0.013 uncertainty=flow=10%,manning-n=10%";
        assertEquals(0.4, figure("gradient", words, "worst_case"), 1e-8);
        assertEquals(Math.pow(1.1, 4) - 1, figure("gradient", words, "true_worst_case"), 1e-12);
        String linear = "shape=circular diameter=0.2 velocity=1 uncertainty=velocity=10%";
        assertTrue(Double.isNaN(figure("flow", linear, "true_worst_case")));
    }
}
