package io.conduitflow.friction.colebrook;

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
 * The law {@code colebrook}: 1/√f = −2 log(ε/(3.7Dh) + 2.51/(Re√f)) from Re = 2300, and f = 64/Re up to Re = 2000.
 * Between the two, ln f is linear in ln Re.
 *
 * <p>Its parameter is the {@code roughness} ε in m. It is stated for ε/Dh up to 0.05, is uncertain from Re = 2000 to
 * 4000, and above Re = 2000 has no value from ε/Dh = 3.7. The friction factor is within 10⁻¹⁴ of the equation's root.
 *
 * <p>Example: {@code new Colebrook().frictionFactor(1e7, 1e-4)} is 0.012166. Reference: Colebrook (1939).
 */
public final class Colebrook implements FrictionLaw {
    private static final List<Parameter> PARAMETERS = List.of(Parameters.ROUGHNESS);
    private static final List<Validity> RANGE = List.of(
            Validity.of(Parameters.RELATIVE_ROUGHNESS, Range.between(0, 0.05)),
            Validity.inRegimes(Regime.LAMINAR, Regime.SMOOTH, Regime.TRANSITION, Regime.ROUGH));

    /** Creates the service; {@link #withRoughness} sets it to a wall. */
    public Colebrook() {}

    /** Returns the law for a wall of an equivalent sand roughness in m. */
    public static Friction withRoughness(double roughness) {
        return new Colebrook().create(Map.of(Parameters.ROUGHNESS.name(), roughness));
    }

    @Override
    public String id() {
        return "colebrook";
    }

    @Override
    public Text title() {
        return Text.of("Colebrook-White");
    }

    @Override
    public Optional<Text> formula() {
        return Optional.of(Text.of(
                "1/√f = −2 log(ε/(3.7Dh) + 2.51/(Re√f)); f = 64/Re in laminar flow",
                "1/√f = −2 log(ε/(3,7Dh) + 2,51/(Re√f)) ; f = 64/Re en régime laminaire"));
    }

    @Override
    public Optional<Text> source() {
        return Optional.of(Text.of("Colebrook (1939)"));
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
        return new ColebrookResistance(parameters.get(Parameters.ROUGHNESS));
    }

    @Override
    public double frictionFactor(double reynolds, double relativeRoughness) {
        return ColebrookResistance.frictionFactor(reynolds, relativeRoughness);
    }
}
