package io.conduitflow.friction.haaland;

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
 * The law {@code haaland}: 1/√f = −1.8 log((ε/(3.7Dh))^1.11 + 6.9/Re).
 *
 * <p>Its parameter is the {@code roughness} ε in m. It is stated for Re from 4·10³ to 10⁸ and ε/Dh up to 0.05. It has
 * no value below Re = 100 or above ε/Dh = 2.
 *
 * <p>Example: {@code new Haaland().frictionFactor(1e7, 1e-4)} is 0.012166. Reference: Haaland (1983).
 */
public final class Haaland implements FrictionLaw {
    private static final List<Parameter> PARAMETERS = List.of(Parameters.ROUGHNESS);
    private static final List<Validity> RANGE = List.of(
            Validity.of(Parameters.REYNOLDS, Range.between(4e3, 1e8)),
            Validity.of(Parameters.RELATIVE_ROUGHNESS, Range.between(0, 0.05)));

    /** Creates the service; {@link #withRoughness} sets it to a wall. */
    public Haaland() {}

    /** Returns the law for a wall of an equivalent sand roughness in m. */
    public static Friction withRoughness(double roughness) {
        return new Haaland().create(Map.of(Parameters.ROUGHNESS.name(), roughness));
    }

    @Override
    public String id() {
        return "haaland";
    }

    @Override
    public Text title() {
        return Text.of("Haaland");
    }

    @Override
    public Optional<Text> formula() {
        return Optional.of(
                Text.of("1/√f = −1.8 log((ε/(3.7Dh))^1.11 + 6.9/Re)", "1/√f = −1,8 log((ε/(3,7Dh))^1,11 + 6,9/Re)"));
    }

    @Override
    public Optional<Text> source() {
        return Optional.of(Text.of("Haaland (1983)"));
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
        double perRootF = -1.8 * Math.log10(Math.pow(relativeRoughness / 3.7, 1.11) + 6.9 / reynolds);
        return 1 / (perRootF * perRootF);
    }
}
