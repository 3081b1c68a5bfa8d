package io.conduitflow.testkit;

import static io.conduitflow.testkit.Findings.assertCaught;
import static io.conduitflow.testkit.Findings.assertPasses;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Fluid;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Range;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.friction.Resistance;
import io.conduitflow.core.friction.Validity;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments.ArgumentSet;
import org.junit.jupiter.params.provider.MethodSource;

class LawMistakesTest {
    private static final Resistance.Formula VELOCITY = (r, j, fluid) -> 16 * Math.sqrt(fluid.gravity() * r * j);
    private static final Resistance.Formula GRADIENT = (r, v, fluid) -> v * v / (256 * fluid.gravity() * r);

    static Stream<ArgumentSet> mistakes() {
        return Stream.of(
                argumentSet(
                        "negative outside its domain",
                        "finite",
                        "Return NaN where the law has no value",
                        both((r, j, fluid) -> Math.log(r / 1e-3) * Math.sqrt(r * j), GRADIENT)),
                argumentSet(
                        "throws outside its domain",
                        "finite",
                        "a law with no value returns NaN",
                        both(VELOCITY, (r, v, fluid) -> Math.toIntExact((long) v) + 1)),
                argumentSet(
                        "NaN inside its range",
                        "in-range",
                        "leave this flow out of range()",
                        new Law(e -> Resistance.ofFrictionFactor(e, (re, k) -> re > 1e6 ? Double.NaN : 0.02))),
                argumentSet(
                        "folds back",
                        "monotonic",
                        "return NaN where it folds back",
                        new Law(e -> Resistance.ofFrictionFactor(e, (re, k) -> re < 3000 ? 0.2 : 0.02))),
                argumentSet(
                        "radius upside down",
                        "reynolds-grows",
                        "two sizes",
                        new Law(e -> Resistance.ofVelocity((r, j, fluid) -> Math.sqrt(j) / (r * r)))),
                argumentSet(
                        "rounded inverse exponent",
                        "directions-agree",
                        "exact inverses",
                        both((r, j, fluid) -> r * Math.pow(j, 0.54), (r, v, fluid) -> Math.pow(v / r, 1.852))),
                argumentSet(
                        "fixed gravity one way",
                        "directions-agree",
                        "exact inverses",
                        both(VELOCITY, (r, v, fluid) -> v * v / (256 * 9.81 * r))),
                argumentSet(
                        "Fanning's factor", "friction-factor", "four times Fanning's", new Law(LawMistakesTest::sound) {
                            @Override
                            public double frictionFactor(double reynolds, double relativeRoughness) {
                                return 1.0 / 128;
                            }
                        }),
                argumentSet("range on an unknown", "range", "would never warn", new Law(LawMistakesTest::sound) {
                    @Override
                    public List<Validity> range() {
                        return List.of(Validity.of(Parameters.DIAMETER, Range.between(0.05, 2)));
                    }
                }),
                argumentSet(
                        "wrong exception for a huge wall",
                        "bad-parameters",
                        "Narrow the range of roughness",
                        new Law(e -> sound(Math.toIntExact((long) e)))));
    }

    @ParameterizedTest
    @MethodSource("mistakes")
    void aPlantedMistakeIsCaughtWithAdvice(String check, String advice, FrictionLaw law) {
        assertCaught(check, advice, Contract.check(law));
    }

    @Test
    void aParameterKeptInTheLawIsCaught() {
        double[] last = new double[1];
        FrictionLaw forgetful = new Law(roughness -> {
            last[0] = roughness;
            return Resistance.ofFrictionFactor(0, (re, k) -> 0.02 + last[0]);
        });
        assertCaught("stateless", "not in a field of the law", Contract.check(forgetful));
    }

    @Test
    void soundLawsPass() {
        assertPasses(Contract.check(both(VELOCITY, GRADIENT)));
        assertPasses(Contract.check(new Law(LawMistakesTest::sound)));
    }

    private static Resistance sound(double roughness) {
        return Resistance.ofFrictionFactor(roughness, (reynolds, relative) -> 1.0 / 32);
    }

    private static FrictionLaw both(Resistance.Formula velocity, Resistance.Formula gradient) {
        return new Law(roughness -> new Resistance() {
            @Override
            public double velocity(double radius, double known, Fluid fluid) {
                return velocity.apply(radius, known, fluid);
            }

            @Override
            public double gradient(double radius, double known, Fluid fluid) {
                return gradient.apply(radius, known, fluid);
            }
        });
    }

    private static class Law implements FrictionLaw {
        private final DoubleFunction<Resistance> ofRoughness;

        Law(DoubleFunction<Resistance> ofRoughness) {
            this.ofRoughness = ofRoughness;
        }

        @Override
        public String id() {
            return "planted";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(Parameters.ROUGHNESS);
        }

        @Override
        public Resistance resistance(Arguments parameters) {
            return ofRoughness.apply(parameters.get(Parameters.ROUGHNESS));
        }
    }
}
