package io.conduitflow.design;

import static io.conduitflow.design.Examples.assertClose;
import static io.conduitflow.design.Examples.assertRefused;
import static io.conduitflow.design.Examples.manningFlow;
import static io.conduitflow.design.Examples.manningPipe;
import static io.conduitflow.design.Examples.sizing;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.core.Outcome;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.Solver;
import java.util.List;
import org.junit.jupiter.api.Test;

class SweepTest {
    @Test
    void valuesAreTheDecimalsThatAPersonWouldWrite() {
        assertEquals(List.of(0.1, 0.2, 0.3, 0.4), Sweep.of("flow", 0.1, 0.4, 4).values());
        assertEquals(
                List.of(0.3, 0.2, 0.1, 0.0, -0.1), Sweep.of("x", 0.3, -0.1, 5).values());
    }

    @Test
    void everyPointKeepsItsPlace() {
        double full = manningFlow(1, 1);
        List<Outcome<List<Solution>>> rating = Sweep.of("flow", 0, 1.5 * full, 4)
                .solve(manningPipe(Unknown.DEPTH).flow(1).build(), Solver::exact);
        assertEquals("invalid-input", rating.get(0).whyNot().orElseThrow().code());
        assertClose(0.5, rating.get(1).orThrow().get(0).answer(), 1e-12);
        assertEquals("over-capacity", rating.get(3).whyNot().orElseThrow().code());
    }

    @Test
    void badSweepsAreRefused() {
        assertRefused("2000", () -> Sweep.of("flow", 1, 2, 2001));
        assertRefused("from 2", () -> Sweep.of("flow", 1, 2, 1));
        assertRefused("finite", () -> Sweep.of("flow", 1, Double.NaN, 3));
        assertRefused("not an input", () -> Sweep.of("width", 1, 2, 3).solve(sizing().build(), Solver::exact));
    }
}
