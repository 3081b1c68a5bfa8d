package io.conduitflow.friction.keulegan;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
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
 * The law {@code keulegan}: V/u = 6.25 + 5.75 log(Rh/ε), or 3.25 + 5.75 log(Rh·u/ν) if ε = 0, where u = √(g·Rh·J).
 *
 * <p>Its parameter is the {@code roughness} ε in m. The first form is stated for the rough regime and the second for
 * the smooth; there is none for the transition. It has no value where V/u would not be positive.
 *
 * <p>Example: at ε = 0.00075 m, Rh = 0.25 m and J = 0.009, V is 3.084 m/s. Reference: Keulegan (1938).
 */
public final class Keulegan implements FrictionLaw {
    private static final List<Parameter> PARAMETERS = List.of(Parameters.ROUGHNESS);
    private static final List<Validity> RANGE = List.of(Validity.inRegimes(Regime.SMOOTH, Regime.ROUGH));
    private static final List<Validity> ROUGH_WALL = List.of(Validity.inRegimes(Regime.ROUGH));
    private static final List<Validity> SMOOTH_WALL = List.of(Validity.inRegimes(Regime.SMOOTH));

    /** Creates the service; {@link #withRoughness} sets it to a wall. */
    public Keulegan() {}

    /** Returns the law for a wall of an equivalent sand roughness in m. */
    public static Friction withRoughness(double roughness) {
        return new Keulegan().create(Map.of(Parameters.ROUGHNESS.name(), roughness));
    }

    @Override
    public String id() {
        return "keulegan";
    }

    @Override
    public Text title() {
        return Text.of("Keulegan");
    }

    @Override
    public Optional<Text> formula() {
        return Optional.of(Text.of(
                "V/u = 6.25 + 5.75 log(Rh/ε), or 3.25 + 5.75 log(Rh·u/ν) if ε = 0, where u = √(g·Rh·J)",
                "V/u = 6,25 + 5,75 log(Rh/ε), ou 3,25 + 5,75 log(Rh·u/ν) si ε = 0, où u = √(g·Rh·J)"));
    }

    @Override
    public Optional<Text> source() {
        return Optional.of(Text.of("Keulegan (1938)"));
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
    public List<Validity> range(Arguments parameters) {
        return parameters.get(Parameters.ROUGHNESS) > 0 ? ROUGH_WALL : SMOOTH_WALL;
    }

    @Override
    public Resistance resistance(Arguments parameters) {
        double roughness = parameters.get(Parameters.ROUGHNESS);
        return Resistance.ofVelocity((radius, gradient, fluid) -> {
            double u = Math.sqrt(fluid.gravity() * radius * gradient);
            return roughness > 0
                    ? u * (6.25 + 5.75 * Math.log10(radius / roughness))
                    : u * (3.25 + 5.75 * Math.log10(radius * u / fluid.viscosity()));
        });
    }
}
