package io.conduitflow.friction.pavlovsky;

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
 * The law {@code pavlovsky}: V = C√(Rh·J), where C = Rh^y/n and y = 2.5√n − 0.13 − 0.75√Rh(√n − 0.1).
 *
 * <p>Its parameter is {@code manning-n} in s/m^(1/3), at most 1. It is stated for turbulent flow, Rh from 0.1 to 3 m
 * and n from 0.011 to 0.04. It has no value above Rh = 50 m, nor where its velocity would fall as Rh grows: from
 * Rh = 21 m at n = 0.04.
 *
 * <p>Example: at n = 0.013, Rh = 0.25 m and J = 0.009, V is 2.965 m/s. Reference: Pavlovsky (1940).
 */
public final class Pavlovsky implements FrictionLaw {
    /** Not far above n = 1 the formula folds back: a rougher bed would carry more. */
    private static final List<Parameter> PARAMETERS =
            List.of(Parameters.MANNING_N.within(Range.positive().upTo(1)));

    private static final List<Validity> RANGE = List.of(
            Validity.of(Parameters.HYDRAULIC_RADIUS, Range.between(0.1, 3)),
            Validity.of(Parameters.MANNING_N, Range.between(0.011, 0.04)),
            Validity.inRegimes(Regime.TURBULENT));

    /** Creates the service; {@link #withN} sets it to a wall. */
    public Pavlovsky() {}

    /** Returns the law for Manning's n. */
    public static Friction withN(double n) {
        return new Pavlovsky().create(Map.of(Parameters.MANNING_N.name(), n));
    }

    @Override
    public String id() {
        return "pavlovsky";
    }

    @Override
    public Text title() {
        return Text.of("Pavlovsky");
    }

    @Override
    public Optional<Text> formula() {
        return Optional.of(Text.of(
                "V = C√(Rh·J), where C = Rh^y/n and y = 2.5√n − 0.13 − 0.75√Rh(√n − 0.1)",
                "V = C√(Rh·J), où C = Rh^y/n et y = 2,5√n − 0,13 − 0,75√Rh(√n − 0,1)"));
    }

    @Override
    public Optional<Text> source() {
        return Optional.of(Text.of("Pavlovsky (1940)"));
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
        return Resistance.ofVelocity((radius, gradient, fluid) -> chezyC(n, radius) * Math.sqrt(radius * gradient));
    }

    private static double chezyC(double n, double radius) {
        double decline = 0.75 * Math.sqrt(radius) * (Math.sqrt(n) - 0.1);
        double y = 2.5 * Math.sqrt(n) - 0.13 - decline;
        // This is d ln V / d ln Rh.
        double growth = 0.5 + y - 0.5 * decline * Math.log(radius);
        return radius <= 50 && growth >= 0 ? Math.pow(radius, y) / n : Double.NaN;
    }
}
