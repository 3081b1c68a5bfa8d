package io.conduitflow.design;

import static io.conduitflow.design.Examples.WATER;
import static io.conduitflow.design.Examples.assertClose;
import static io.conduitflow.design.Examples.assertRefused;
import static io.conduitflow.design.Examples.codes;
import static io.conduitflow.design.Examples.first;
import static io.conduitflow.design.Examples.manningFlow;
import static io.conduitflow.design.Examples.manningPipe;
import static io.conduitflow.design.Examples.sizing;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Outcome;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.friction.colebrook.Colebrook;
import io.conduitflow.friction.manning.Manning;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.Solver;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class UncertaintyTest {
    private static Uncertainty of(Solution solution, InputError... errors) {
        return Uncertainty.of(solution, List.of(errors)).orThrow();
    }

    @Test
    void theTermsOfAPowerLawAreItsExponents() {
        // Under Manning, D goes as (Q·n)^(3/8)·J^(−3/16), whatever the viscosity.
        Uncertainty size = of(
                first(sizing().friction(Manning.withN(0.013))),
                InputError.relative("flow", 0.04),
                InputError.relative("gradient", 0.05),
                InputError.absolute("manning-n", Quantity.MANNING.of(0.0013)),
                InputError.relative("viscosity", 0.2));
        assertClose(0.015 + 0.009375 + 0.0375, size.worstCase(), 1e-8);
        assertClose(Math.hypot(Math.hypot(0.015, 0.009375), 0.0375), size.rss(), 1e-8);
        assertEquals(List.of(), size.warnings());
        assertClose(
                0.08 / 3,
                of(first(manningPipe(Unknown.FLOW)), InputError.relative("diameter", 0.01))
                        .rss(),
                1e-8);
    }

    @Test
    void aRoughnessOfZeroTakesAnAmountOnOneSide() {
        Solution smooth = first(
                manningPipe(Unknown.FLOW).friction(Colebrook.withRoughness(0)).fluid(WATER));
        // Q goes as −ln(ε/3.7D + b), where b = 2.51ν/(D√(2gDJ)).
        double b = 2.51e-6 / Math.sqrt(2 * 9.81 * 0.001);
        Uncertainty flow = of(smooth, InputError.absolute("roughness", Quantity.ROUGHNESS.of(1e-5)));
        assertClose(1e-5 / (3.7 * b * -Math.log(b)), flow.worstCase(), 1e-7);
        assertEquals(List.of(), flow.warnings());
        assertEquals(
                List.of("zero-input"),
                codes(of(smooth, InputError.relative("roughness", 0.5)).warnings()));
    }

    @Test
    void aFillOfOneHasNoDerivativeSoTheTrueChangeStands() {
        Uncertainty flow = of(first(manningPipe(Unknown.FLOW)), InputError.relative("fill", 0.05));
        assertClose(manningFlow(1, 0.95) / manningFlow(1, 1) - 1, flow.worstCase(), 1e-10);
        assertEquals(List.of("not-linear"), codes(flow.warnings()));
    }

    @Test
    void eachOfTwoDepthsHasItsOwn() {
        List<Solution> depths = Solver.exact(
                        manningPipe(Unknown.DEPTH).flow(manningFlow(1, 0.86)).build())
                .orThrow();
        assertEquals(2, depths.size());
        for (Solution depth : depths) {
            double h = depth.answer();
            double exponent = h * Math.log(manningFlow(1, h + 1e-7) / manningFlow(1, h - 1e-7)) / 2e-7;
            assertClose(
                    0.001 / Math.abs(exponent),
                    of(depth, InputError.relative("flow", 0.001)).worstCase(),
                    1e-5);
        }
    }

    @Test
    void anUpperDepthThatVanishesIsNotTakenForTheLower() {
        Solution upper = Solver.exact(manningPipe(Unknown.DEPTH)
                        .flow(1.01 * manningFlow(1, 1))
                        .build())
                .orThrow()
                .get(1);
        Uncertainty depth = of(upper, InputError.relative("flow", 0.02));
        assertTrue(depth.worstCase() < 0.01, depth.toString());
        assertTrue(codes(depth.warnings()).contains("near-limit"));
    }

    @Test
    void errorsThatTogetherPassTheCapacityAreNamed() {
        // 5.6 % below the greatest flow, which neither error reaches alone.
        Solution depth = first(manningPipe(Unknown.DEPTH).flow(1.0187 * manningFlow(1, 1)));
        assertFalse(codes(of(depth, InputError.relative("gradient", 0.08)).warnings())
                .contains("near-limit"));
        assertTrue(codes(of(depth, InputError.relative("gradient", 0.08), InputError.relative("manning-n", 0.018))
                        .warnings())
                .contains("near-limit"));
    }

    @Test
    void aStationaryAnswerWarnsOfItsSecondOrder() {
        Uncertainty flow = of(
                first(manningPipe(Unknown.FLOW).filling(Filling.ofFill(0.9381812))), InputError.relative("fill", 0.05));
        assertEquals(0, flow.worstCase(), 1e-6);
        assertEquals(List.of("not-linear"), codes(flow.warnings()));
    }

    @Test
    void anAnswerOfZeroHasNone() {
        Outcome<Uncertainty> none = Uncertainty.of(
                inputs -> Outcome.of(List.of(0.0)), Map.of("x", 1.0), 0, List.of(InputError.relative("x", 0.1)));
        assertEquals("no-uncertainty", none.whyNot().orElseThrow().code());
    }

    @Test
    void badErrorsAreRefused() {
        Solution size = first(sizing());
        InputError flow = InputError.relative("flow", 0.1);
        assertRefused("diameter is not an input", () -> of(size, InputError.relative("diameter", 0.1)));
        assertRefused("two errors", () -> of(size, flow, flow));
        assertRefused("error on flow", () -> InputError.relative("flow", -0.1));
        assertRefused("error on flow", () -> InputError.relative("flow", Double.NaN));
    }
}
