package io.conduitflow.design;

import static io.conduitflow.design.Examples.WATER;
import static io.conduitflow.design.Examples.assertClose;
import static io.conduitflow.design.Examples.assertRefused;
import static io.conduitflow.design.Examples.manningPipe;
import static io.conduitflow.design.Examples.pipe;
import static io.conduitflow.design.Examples.sizing;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.friction.colebrook.Colebrook;
import io.conduitflow.friction.manning.Manning;
import io.conduitflow.sections.trapezoidal.Trapezoidal;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.Solver;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PipelineTest {
    private static final Pipeline LINE = Pipeline.ofLength(200).withMinorLoss(6.5);
    private static final Map<String, Double> HALF_METRE = Map.of("diameter", 0.5);

    private static Solution solve(Problem.Builder problem) {
        return LINE.solve(problem.build()).orThrow().get(0);
    }

    @Test
    void findsTheSizeBetweenTwoPressures() {
        double head = Ends.atLevels(10, 15).withPressures(1e5, 0).head(WATER);
        Solution sized = solve(sizing().gradient(head / 200));
        assertClose(0.4523078442572196, sized.answer(), 1e-13);
        assertClose(head, LINE.headLoss(sized.state()), 1e-13);
        assertEquals(sized.problem().gradient(), sized.state().gradient());
    }

    @Test
    void findsTheFlowTheHeadAndTheRoughness() {
        assertClose(
                0.4977797435465356,
                solve(pipe(Unknown.FLOW).dimensions(HALF_METRE).gradient(5.0 / 200))
                        .answer(),
                1e-13);
        double head = 3.232304078083077;
        assertClose(
                head,
                LINE.headLoss(
                        solve(pipe(Unknown.GRADIENT).dimensions(HALF_METRE).flow(0.4))
                                .state()),
                1e-13);
        Problem.Builder wall = pipe(Unknown.ROUGHNESS)
                .law(new Colebrook(), Map.of())
                .dimensions(HALF_METRE)
                .flow(0.4);
        assertClose(0.75e-3, solve(wall.gradient(head / 200)).answer(), 1e-12);
        assertEquals(
                "no-head-for-friction",
                LINE.solve(wall.gradient(1.0 / 200).build())
                        .whyNot()
                        .orElseThrow()
                        .code());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 1, 1e4, 1e9})
    void agreesWithTheClosedFormUnderManningWhateverShareTheFittingsTake(double coefficient) {
        double perVelocitySquared = 200 * 0.013 * 0.013 / Math.pow(0.25, 4.0 / 3) + coefficient / (2 * 9.81);
        Solution flow = LINE.withMinorLoss(coefficient)
                .solve(manningPipe(Unknown.FLOW).build())
                .orThrow()
                .get(0);
        assertClose(Math.PI / 4 * Math.sqrt(0.2 / perVelocitySquared), flow.answer(), 1e-13);
    }

    @Test
    void keepsBothSizesOfATrapezoid() {
        // A triangle's flow, which a small bottom width raises and a large one lowers.
        Map<String, Double> given = Map.of("top-width", 2.0, "side-slope", 1.0);
        double radius = 1 / (2 + 2 * Math.sqrt(2));
        double triangle = Math.sqrt(0.2 / (200 * 0.013 * 0.013 / Math.pow(radius, 4.0 / 3) + 6.5 / (2 * 9.81)));
        Problem problem = Problem.find(Unknown.SIZE, new Trapezoidal())
                .dimensions(given)
                .solveFor("bottom-width")
                .friction(Manning.withN(0.013))
                .gradient(0.001)
                .flow(1.0001 * triangle)
                .build();
        List<Solution> sizes = LINE.solve(problem).orThrow();
        assertEquals(2, sizes.size());
        assertTrue(sizes.get(1).answer() > 2 * sizes.get(0).answer());
        sizes.forEach(size -> assertClose(0.2, LINE.headLoss(size.state()), 1e-12));
    }

    @Test
    void aProcedureClosesTheBalanceWithItsOwnAnswer() {
        Procedure byManning = problem ->
                Solver.exact(problem.toBuilder().friction(Manning.withN(0.013)).build());
        Problem problem = pipe(Unknown.FLOW)
                .dimensions(Map.of("diameter", 1.0))
                .gradient(0.001)
                .build();
        double perVelocitySquared = 200 * 0.013 * 0.013 / Math.pow(0.25, 4.0 / 3) + 6.5 / (2 * 9.81);
        assertClose(
                Math.PI / 4 * Math.sqrt(0.2 / perVelocitySquared),
                LINE.solve(problem, byManning).orThrow().get(0).answer(),
                1e-13);
    }

    @Test
    void refusesAnAdverseHeadAndAFreeSurface() {
        assertRefused("5 m above", () -> Ends.atLevels(10, 15).head(WATER));
        assertRefused(
                "nothing flows",
                () -> Ends.atLevels(0.3, 0).withPressures(0, 2943).head(WATER));
        assertRefused("full conduit only", () -> solve(sizing().filling(Filling.ofFill(0.5))));
        assertRefused(
                "full conduit only", () -> solve(manningPipe(Unknown.DEPTH).flow(0.1)));
        assertRefused("minor-loss", () -> LINE.withMinorLoss(-1));
    }
}
