package io.conduitflow.friction.kutter;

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
 * The law {@code kutter}: V = C√(Rh·J), where C = (s + 1/n)/(1 + n·s/√Rh) and s = 23 + 0.00155/J.
 *
 * <p>Its parameter is {@code manning-n} in s/m^(1/3). It holds for turbulent flow, and has no value above Rh = 50 m.
 *
 * <p>Example: at n = 0.013, Rh = 0.25 m and J = 0.009, V is 2.963 m/s. Reference: Ganguillet and Kutter (1869).
 */
public final class Kutter implements FrictionLaw {
    private static final List<Parameter> PARAMETERS = List.of(Parameters.MANNING_N);
    private static final List<Validity> RANGE = List.of(Validity.inRegimes(Regime.TURBULENT));

    /** Creates the service; {@link #withN} sets it to a wall. */
    public Kutter() {}

    /** Returns the law for Manning's n. */
    public static Friction withN(double n) {
        return new Kutter().create(Map.of(Parameters.MANNING_N.name(), n));
    }

    @Override
    public String id() {
        return "kutter";
    }

    @Override
    public Text title() {
        return Text.of("Ganguillet-Kutter");
    }

    @Override
    public Optional<Text> formula() {
        return Optional.of(Text.of(
                "V = C√(Rh·J), where C = (s + 1/n)/(1 + n·s/√Rh) and s = 23 + 0.00155/J",
                "V = C√(Rh·J), où C = (s + 1/n)/(1 + n·s/√Rh) et s = 23 + 0,00155/J"));
    }

    @Override
    public Optional<Text> source() {
        return Optional.of(Text.of("Ganguillet and Kutter (1869)", "Ganguillet et Kutter (1869)"));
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
        double n = parameters.get(Parameters.MANNING_N);
        return Resistance.ofVelocity(
                (radius, gradient, fluid) -> chezyC(n, radius, gradient) * Math.sqrt(radius * gradient));
    }

    private static double chezyC(double n, double radius, double gradient) {
        double s = 23 + 0.00155 / gradient;
        // From Rh = 81 m the formula can fold back: a steeper river would run slower.
        return radius <= 50 ? (s + 1 / n) / (1 + n * s / Math.sqrt(radius)) : Double.NaN;
    }
}
