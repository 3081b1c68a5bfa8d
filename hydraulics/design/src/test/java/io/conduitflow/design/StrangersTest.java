package io.conduitflow.design;

import static io.conduitflow.design.Examples.WATER;
import static io.conduitflow.design.Examples.assertClose;
import static io.conduitflow.design.Examples.assertRefused;
import static io.conduitflow.design.Examples.codes;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.friction.Resistance;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.sections.trapezoidal.Rectangular;
import io.conduitflow.solvers.Solution;
import io.conduitflow.solvers.Solver;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A third party's shape and law get every design aid. Here Q = C·a²·(a/4)^y·√J, so each answer is known. */
class StrangersTest {
    private static final Parameter SIDE = Parameter.length("side", Text.of("side"));
    private static final Parameter FACTOR = Parameter.of("factor", Quantity.NUMBER, Range.positive(), Text.of("C"));
    private static final Parameter POWER = Parameter.of("power", Quantity.NUMBER, Range.between(0.1, 1), Text.of("y"));

    private record Square() implements Shape {
        @Override
        public String id() {
            return "square";
        }

        @Override
        public List<Parameter> dimensions() {
            return List.of(SIDE);
        }

        @Override
        public Section section(Arguments given) {
            return Rectangular.of(given.get(SIDE), given.get(SIDE));
        }
    }

    private record PowerLaw() implements FrictionLaw {
        @Override
        public String id() {
            return "power";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(FACTOR, POWER);
        }

        @Override
        public Resistance resistance(Arguments given) {
            return Resistance.ofVelocity((radius, gradient, fluid) ->
                    given.get(FACTOR) * Math.pow(radius, given.get(POWER)) * Math.sqrt(gradient));
        }
    }

    /** A side of 1 m carries 2.5 m³/s at a gradient of 0.01. */
    private static Problem sizingAt(double gradient) {
        return Problem.find(Unknown.SIZE, new Square())
                .law(new PowerLaw(), Map.of("factor", 50.0, "power", 0.5))
                .flow(2.5)
                .gradient(gradient)
                .build();
    }

    @Test
    void sizesAndSelectsWithMinorLosses() {
        Pipeline line = Pipeline.ofLength(100).withMinorLoss(2);
        Problem problem = sizingAt((1 + 2.5 * 2.5 / 9.81) / 100);
        assertClose(1, line.solve(problem).orThrow().get(0).answer(), 1e-13);
        List<Catalogue.Size> sizes = Stream.of(1.2, 1.0, 0.8)
                .map(side -> Catalogue.Size.of("S" + side, Map.of("side", side)))
                .toList();
        Catalogue squares = Catalogue.of("squares", Text.of("squares"), Text.of("test"), sizes);
        assertEquals(
                "S1.0",
                squares.select(problem, Criteria.none(), line).orThrow().size().name());
    }

    @Test
    void propagatesAnErrorOnTheLawsOwnParameter() {
        Solution side = Solver.exact(sizingAt(0.01)).orThrow().get(0);
        assertClose(
                0.04,
                Uncertainty.of(side, List.of(InputError.relative("factor", 0.1)))
                        .orThrow()
                        .worstCase(),
                1e-8);
    }

    @Test
    void fitsOneParameterOfTwoAndStopsAtItsBound() {
        List<Reading> readings = List.of(Reading.of(Rectangular.of(1, 1), Filling.full(), WATER, 2.5, 0.01));
        assertClose(
                0.5,
                Calibration.fit(new PowerLaw(), "power", Map.of("factor", 50.0), readings)
                        .orThrow()
                        .value(),
                1e-11);
        Calibration bounded = Calibration.fit(new PowerLaw(), "power", Map.of("factor", 500.0), readings)
                .orThrow();
        assertEquals(1, bounded.value());
        assertTrue(codes(bounded.warnings()).contains("at-bound"));
        assertRefused("needs power", () -> Calibration.fit(new PowerLaw(), readings));
    }
}
