package io.conduitflow.friction.achour;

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
 * The law {@code achour}: 1/√f = −2 log(ε/(3.7Dh) + (4.5/Re) log(Re/6.97)).
 *
 * <p>Its parameter is the {@code roughness} ε in m. It is stated from Re = 2350 and for ε/Dh up to 0.05. It has no
 * value below Re = 100 or above ε/Dh = 2.
 *
 * <p>Example: {@code new Achour().frictionFactor(1e7, 1e-4)} is 0.012205. Reference: Achour (1997).
 */
public final class Achour implements FrictionLaw {
    private static final List<Parameter> PARAMETERS = List.of(Parameters.ROUGHNESS);
    private static final List<Validity> RANGE = List.of(
            Validity.of(Parameters.REYNOLDS, Range.atLeast(2350)),
            Validity.of(Parameters.RELATIVE_ROUGHNESS, Range.between(0, 0.05)));

    /** Creates the service; {@link #withRoughness} sets it to a wall. */
    public Achour() {}

    /** Returns the law for a wall of an equivalent sand roughness in m. */
    public static Friction withRoughness(double roughness) {
        return new Achour().create(Map.of(Parameters.ROUGHNESS.name(), roughness));
    }

    @Override
    public String id() {
        return "achour";
    }

    @Override
    public Text title() {
        return Text.of("Achour");
    }

    @Override
    public Optional<Text> formula() {
        return Optional.of(Text.of(
                "1/√f = −2 log(ε/(3.7Dh) + (4.5/Re) log(Re/6.97))",
                "1/√f = −2 log(ε/(3,7Dh) + (4,5/Re) log(Re/6,97))"));
    }

    @Override
    public Optional<Text> source() {
        return Optional.of(Text.of("Achour (1997)"));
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
        double perRootF = -2 * Math.log10(relativeRoughness / 3.7 + 4.5 / reynolds * Math.log10(reynolds / 6.97));
        return 1 / (perRootF * perRootF);
    }
}
