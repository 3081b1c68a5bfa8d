package io.conduitflow.friction.swameejain;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.friction.Resistance;
import io.conduitflow.core.friction.Validity;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The law {@code swamee-jain}: 1/√f = −2 log(ε/(3.7Dh) + 5.74/Re^0.9).
 *
 * <p>Its parameter is the {@code roughness} ε in m. It is stated for Re from 5·10³ to 10⁸ and ε/Dh up to 0.05. It has
 * no value below Re = 100 or above ε/Dh = 2.
 *
 * <p>Example: {@code new SwameeJain().frictionFactor(1e7, 1e-4)} is 0.012214. Reference: Swamee and Jain (1976).
 */
public final class SwameeJain implements FrictionLaw {
    private static final List<Parameter> PARAMETERS = List.of(Parameters.ROUGHNESS);
    private static final List<Validity> RANGE = List.of(
            Validity.of(Parameters.REYNOLDS, Range.between(5e3, 1e8)),
            Validity.of(Parameters.RELATIVE_ROUGHNESS, Range.between(0, 0.05)));

    /** Creates the service; {@link #withRoughness} sets it to a wall. */
    public SwameeJain() {}

    /** Returns the law for a wall of an equivalent sand roughness in m. */
    public static Friction withRoughness(double roughness) {
        return new SwameeJain().create(Map.of(Parameters.ROUGHNESS.name(), roughness));
    }

    @Override
    public String id() {
        return "swamee-jain";
    }

    @Override
    public Text title() {
        return Text.of("Swamee-Jain");
    }

    @Override
    public Optional<Text> formula() {
        return Optional.of(Text.of("1/√f = −2 log(ε/(3.7Dh) + 5.74/Re^0.9)", "1/√f = −2 log(ε/(3,7Dh) + 5,74/Re^0,9)"));
    }

    @Override
    public Optional<Text> source() {
        return Optional.of(Text.of("Swamee and Jain (1976)", "Swamee et Jain (1976)"));
    }

    @Override
    public List<Parameter> parameters() {
        return PARAMETERS;
    }

    @Override
    public List<Validity> range() {
        return RANGE;
    }

    @Override
    public Resistance resistance(Arguments parameters) {
        return Resistance.ofFrictionFactor(parameters.get(Parameters.ROUGHNESS), this::frictionFactor);
    }

    @Override
    public double frictionFactor(double reynolds, double relativeRoughness) {
        // Not far past these bounds the formula folds back: a faster flow would lose less head.
        if (!(reynolds >= 100 && Double.isFinite(reynolds) && relativeRoughness >= 0 && relativeRoughness <= 2)) {
            return Double.NaN;
        }
        double perRootF = -2 * Math.log10(relativeRoughness / 3.7 + 5.74 / Math.pow(reynolds, 0.9));
        return 1 / (perRootF * perRootF);
    }
}
