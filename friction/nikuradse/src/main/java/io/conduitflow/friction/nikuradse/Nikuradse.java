package io.conduitflow.friction.nikuradse;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.friction.Regime;
import io.conduitflow.core.friction.Resistance;
import io.conduitflow.core.friction.Validity;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The law {@code nikuradse}: 1/√f = −2 log(ε/(3.7Dh)).
 *
 * <p>Its parameter is the {@code roughness} ε in m, above zero. It is stated for the rough regime and ε/Dh up to 0.05,
 * and has no value from ε/Dh = 3.7.
 *
 * <p>Example: {@code new Nikuradse().frictionFactor(1e7, 1e-4)} is 0.01198. Reference: Nikuradse (1933).
 */
public final class Nikuradse implements FrictionLaw {
    private static final List<Parameter> PARAMETERS = List.of(Parameters.ROUGHNESS.within(Range.positive()));
    private static final List<Validity> RANGE = List.of(
            Validity.of(Parameters.RELATIVE_ROUGHNESS, Range.between(0, 0.05)), Validity.inRegimes(Regime.ROUGH));

    /** Creates the service; {@link #withRoughness} sets it to a wall. */
    public Nikuradse() {}

    /** Returns the law for a wall of an equivalent sand roughness in m. */
    public static Friction withRoughness(double roughness) {
        return new Nikuradse().create(Map.of(Parameters.ROUGHNESS.name(), roughness));
    }

    @Override
    public String id() {
        return "nikuradse";
    }

    @Override
    public Text title() {
        return Text.of("Nikuradse");
    }

    @Override
    public Optional<Text> formula() {
        return Optional.of(Text.of("1/√f = −2 log(ε/(3.7Dh))", "1/√f = −2 log(ε/(3,7Dh))"));
    }

    @Override
    public Optional<Text> source() {
        return Optional.of(Text.of("Nikuradse (1933)"));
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
        if (!(reynolds > 0 && Double.isFinite(reynolds) && relativeRoughness > 0 && relativeRoughness < 3.7)) {
            return Double.NaN;
        }
        double perRootF = -2 * Math.log10(relativeRoughness / 3.7);
        return 1 / (perRootF * perRootF);
    }
}
