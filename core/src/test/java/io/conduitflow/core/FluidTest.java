package io.conduitflow.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FluidTest {
    /** The IAPWS values, in mm²/s and kg/m³. */
    @ParameterizedTest
    @CsvSource({
        "0, 1.792, 999.84",
        "10, 1.306, 999.70",
        "20, 1.003, 998.21",
        "40, 0.658, 992.22",
        "60, 0.474, 983.20",
        "80, 0.364, 971.79",
        "100, 0.294, 958.35"
    })
    void waterFollowsIapws(double celsius, double viscosity, double density) {
        assertEquals(viscosity, Fluid.waterAt(celsius).viscosity() * 1e6, 0.0006);
        assertEquals(density, Fluid.waterAt(celsius).density(), 0.02);
    }

    @Test
    void offersPoiseuillesFormula() {
        assertEquals(1.78e-6 / 1.359, Fluid.poiseuilleWaterAt(10).viscosity(), 1e-20);
    }

    @Test
    void dividesDynamicViscosityByDensity() {
        assertEquals(2.5e-6, Fluid.ofDynamicViscosity(2e-3, 800).viscosity(), 1e-20);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, 101, Double.NaN})
    void refusesWaterThatIsNotLiquid(double celsius) {
        assertEquals(
                "temperature",
                assertThrows(InvalidInputException.class, () -> Fluid.waterAt(celsius))
                        .parameter());
    }
}
