package io.conduitflow.friction.powell;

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
 * The law {@code powell}: V = C√(Rh·J), where C = −23.2 log(1.811C/Re + ε/Rh).
 *
 * <p>Its parameter is the {@code roughness} ε in m. It is stated for turbulent flow, and has no value where the
 * argument of the logarithm reaches 1, as it does before ε = Rh. Its constants hold the usual gravity.
 *
 * <p>Example: at ε = 0.00075 m, Rh = 0.25 m, ν = 10⁻⁶ m²/s and J = 0.009, V is 2.770 m/s. Reference: Powell (1950).
 */
public final class Powell implements FrictionLaw {
    private static final List<Parameter> PARAMETERS = List.of(Parameters.ROUGHNESS);
    private static final List<Validity> RANGE =
            List.of(Validity.inRegimes(Regime.SMOOTH, Regime.TRANSITION, Regime.ROUGH));

    /** Creates the service; {@link #withRoughness} sets it to a wall. */
    public Powell() {}

    /** Returns the law for a wall of an equivalent sand roughness in m. */
    public static Friction withRoughness(double roughness) {
        return new Powell().create(Map.of(Parameters.ROUGHNESS.name(), roughness));
    }

    @Override
    public String id() {
        return "powell";
    }

    @Override
    public Text title() {
        return Text.of("Powell");
    }

    @Override
    public Optional<Text> formula() {
        return Optional.of(Text.of(
                "V = C√(Rh·J), where C = −23.2 log(1.811C/Re + ε/Rh)",
                "V = C√(Rh·J), où C = −23,2 log(1,811C/Re + ε/Rh)"));
    }

    @Override
    public Optional<Text> source() {
        return Optional.of(Text.of("Powell (1950)"));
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
        double roughness = parameters.get(Parameters.ROUGHNESS);
        return Resistance.ofVelocity((radius, gradient, fluid) -> {
            // The gradient gives V/C, and so C/Re: the equation is explicit in this direction.
            double velocityPerC = Math.sqrt(radius * gradient);
            double cPerReynolds = fluid.viscosity() / (4 * radius * velocityPerC);
            return -23.2 * Math.log10(1.811 * cPerReynolds + roughness / radius) * velocityPerC;
        });
    }
}
