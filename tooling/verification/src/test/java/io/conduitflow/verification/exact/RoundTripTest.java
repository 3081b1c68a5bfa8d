package io.conduitflow.verification.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Outcome;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.SurveyedShape;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.solvers.CriticalDepths;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.Solver;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Every unknown is recovered from the flow that it gives, for every installed shape under every installed law. */
class RoundTripTest {
    private static final Plugins INSTALLED = Plugins.installed();

    /** The most evaluations of the law in a survey: the grid, two edges of a domain and a few turning points. */
    private static final int SURVEY = 900;

    /** The relative error that no answer may pass, however little the flow responds to it. */
    private static final double LOOSEST = 1e-9;

    private static List<Scenario> scenarios(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Scenario> scenarios = new ArrayList<>();
        for (Shape shape : INSTALLED.shapes()) {
            for (FrictionLaw law : INSTALLED.laws()) {
                if (!(shape instanceof SurveyedShape)) {
                    scenarios.add(Scenario.draw(shape, law, random));
                }
            }
        }
        assertFalse(scenarios.isEmpty(), "no shape or no law is installed");
        return scenarios;
    }

    @Property(seed = "1", tries = 100, shrinking = ShrinkingMode.OFF)
    void flowAndGradient(@ForAll long seed) {
        for (Scenario s : scenarios(seed)) {
            assertRecovers(s, s.ask(Unknown.FLOW).filling(s.filling()).gradient(s.gradient()), s.flow(), 1, 1);
            assertRecovers(s, s.ask(Unknown.GRADIENT).filling(s.filling()).flow(s.flow()), s.gradient(), 1, 1);
        }
    }

    @Property(seed = "2", tries = 100, shrinking = ShrinkingMode.OFF)
    void scale(@ForAll long seed) {
        for (Scenario s : scenarios(seed)) {
            Map<String, Double> model = new HashMap<>(s.dimensions());
            model.replaceAll((name, value) -> name.endsWith("-slope") ? value : value / 8);
            Filling filling = s.filling().fill().isPresent() ? s.filling() : Filling.ofDepth(s.depth() / 8);
            Problem.Builder problem =
                    s.ask(Unknown.SIZE).dimensions(model).keepProportions().filling(filling);
            assertRecovers(s, problem.flow(s.flow()).gradient(s.gradient()), 8, 1, SURVEY);
        }
    }

    @Property(seed = "3", tries = 100, shrinking = ShrinkingMode.OFF)
    void depth(@ForAll long seed) {
        for (Scenario s : scenarios(seed)) {
            DoubleUnaryOperator flow = depth -> s.flowIn(s.section().at(depth), s.friction());
            Problem.Builder problem = s.ask(Unknown.DEPTH).flow(s.flow()).gradient(s.gradient());
            assertRecovers(s, problem, s.depth(), sensitivity(flow, s.depth()), SURVEY);
        }
    }

    @Property(seed = "4", tries = 25, shrinking = ShrinkingMode.OFF)
    void eachDimension(@ForAll long seed) {
        for (Scenario s : scenarios(seed)) {
            // A survey of an ellipse fits some hundreds of curves, so each seed takes about one law for it.
            if (s.shape().id().equals("elliptical")
                    && Math.floorMod(
                                    seed + s.law().id().hashCode(),
                                    INSTALLED.laws().size())
                            != 0) {
                continue;
            }
            s.dimensions().forEach((name, value) -> {
                Map<String, Double> others = new HashMap<>(s.dimensions());
                others.remove(name);
                Problem.Builder problem =
                        s.ask(Unknown.SIZE).dimensions(others).solveFor(name).filling(s.filling());
                Problem posed = problem.flow(s.flow()).gradient(s.gradient()).build();
                DoubleUnaryOperator flow = size -> {
                    Section section = s.shape().create(posed.dimensionsAt(size));
                    return s.flowIn(section.at(s.filling().depthIn(section)), s.friction());
                };
                double sensitivity = sensitivity(flow, value);
                // Water below the springing says nothing of the roof.
                if (sensitivity > 1e-6) {
                    assertRecovers(s, problem, value, sensitivity, SURVEY);
                }
            });
        }
    }

    @Property(seed = "5", tries = 25, shrinking = ShrinkingMode.OFF)
    void roughness(@ForAll long seed) {
        for (Scenario s : scenarios(seed)) {
            Wetted wetted = s.section().at(s.depth());
            double sensitivity =
                    sensitivity(value -> s.flowIn(wetted, s.law().create(Map.of(s.wall(), value))), s.wallValue());
            // Laminar flow says nothing of its wall.
            if (sensitivity > 1e-6) {
                Problem.Builder problem =
                        s.ask(Unknown.ROUGHNESS).law(s.law(), Map.of()).solveFor(s.wall());
                problem.filling(s.filling()).flow(s.flow()).gradient(s.gradient());
                assertRecovers(s, problem, s.wallValue(), sensitivity, SURVEY);
            }
        }
    }

    @Property(seed = "6", tries = 50, shrinking = ShrinkingMode.OFF)
    void criticalDepth(@ForAll long seed) {
        for (Scenario s : scenarios(seed)) {
            Wetted wetted = s.section().at(s.depth());
            if (wetted.surfaceWidth() > 0) {
                double flow = Math.sqrt(9.81 * Math.pow(wetted.area(), 3) / wetted.surfaceWidth());
                List<Double> depths = CriticalDepths.of(s.section(), flow, s.fluid());
                assertEquals(1, depths.size(), s::toString);
                assertEquals(s.depth(), depths.get(0), 1e-12 * s.depth(), s::toString);
            }
        }
    }

    /** Returns |d ln Q / d ln x|, from below so that a full conduit stays a conduit. */
    private static double sensitivity(DoubleUnaryOperator flow, double x) {
        double change = Math.abs(flow.applyAsDouble(x * (1 - 1e-7)) / flow.applyAsDouble(x) - 1) / 1e-7;
        return Double.isNaN(change) ? 1 : change;
    }

    /** The tolerance is 10⁻¹² where the flow responds to the unknown, and grows up to a cap as the flow ceases to. */
    private static void assertRecovers(
            Scenario s, Problem.Builder problem, double expected, double sensitivity, int mostEvaluations) {
        Problem posed = problem.build();
        s.law().takeCount();
        Outcome<List<Solution>> outcome = Solver.exact(posed);
        int evaluations = s.law().takeCount();
        Supplier<String> context = () ->
                posed.sought() + " " + expected + " in " + s + ": " + outcome + ", " + evaluations + " evaluations";
        assertTrue(outcome.whyNot().isEmpty(), context);
        double error = outcome.orThrow().stream()
                .mapToDouble(solution -> Math.abs(solution.answer() / expected - 1))
                .min()
                .orElseThrow();
        assertEquals(0, error, Math.min(1e-12 * Math.max(1, 0.05 / sensitivity), LOOSEST), context);
        assertTrue(evaluations <= mostEvaluations, context);
        for (Solution solution : outcome.orThrow()) {
            FlowState state = solution.state();
            double carried = state.area()
                    * state.friction().resistance().velocity(state.hydraulicRadius(), state.gradient(), s.fluid());
            assertEquals(state.flow(), carried, 1e-9 * carried, context);
        }
    }
}
