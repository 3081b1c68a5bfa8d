package io.conduitflow.verification.methods;

import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.friction.Friction;
import java.util.Arrays;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Wherever a law has a value, however far from its range, it keeps the contract that makes every root unique. */
class LawDomainTest {
    static Stream<Friction> walls() {
        return Hand.INSTALLED.laws().stream().flatMap(law -> {
            Parameter wall = law.parameters().get(0);
            double[] values = switch (wall.quantity()) {
                case ROUGHNESS -> new double[] {0, 1e-6, 1e-3, 1};
                case MANNING -> new double[] {0.001, 0.009, 0.013, 0.04, 1};
                default -> new double[] {0.1, 100};
            };
            return Arrays.stream(values)
                    .filter(wall::accepts)
                    .mapToObj(value -> law.create(Map.of(wall.name(), value)));
        });
    }

    private static double[] decades(int first, int last, int perDecade) {
        return IntStream.rangeClosed(first * perDecade, last * perDecade)
                .mapToDouble(i -> Math.pow(10, (double) i / perDecade))
                .toArray();
    }

    @ParameterizedTest
    @MethodSource("walls")
    void theGradientRisesWithTheVelocity(Friction wall) {
        for (double radius : decades(-5, 3, 3)) {
            assertRises(
                    wall + " at Rh " + radius,
                    decades(-8, 3, 6),
                    velocity -> wall.resistance().gradient(radius, velocity, Hand.WATER));
        }
    }

    @ParameterizedTest
    @MethodSource("walls")
    void theReynoldsNumberRisesWithTheRadius(Friction wall) {
        for (double gradient : decades(-10, 2, 1)) {
            assertRises(
                    wall + " at J " + gradient,
                    decades(-6, 5, 10),
                    radius -> radius * wall.resistance().velocity(radius, gradient, Hand.WATER));
        }
    }

    private static void assertRises(String what, double[] grid, DoubleUnaryOperator curve) {
        double previous = 0;
        for (double x : grid) {
            double value = curve.applyAsDouble(x);
            if (!Double.isNaN(value)) {
                assertTrue(value > previous, () -> what + " folds back at " + x);
                previous = value;
            }
        }
    }
}
