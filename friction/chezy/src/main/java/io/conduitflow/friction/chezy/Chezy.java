package io.conduitflow.friction.chezy;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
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
 * The law {@code chezy}: V = C√(Rh·J).
 *
 * <p>Its parameter is {@code chezy-c} in m^(1/2)/s. It holds for turbulent flow.
 *
 * <p>Example: at C = 60, Rh = 0.25 m and J = 0.009, V is 2.846 m/s. Reference: Chézy.
 */
public final class Chezy implements FrictionLaw {
    private static final Parameter CHEZY_C = Parameter.of(
                    "chezy-c", Quantity.CHEZY, Range.positive(), Text.of("Chézy's coefficient", "coefficient de Chézy"))
            .labelled(Text.of("Chézy C", "coefficient de Chézy"));
    private static final List<Parameter> PARAMETERS = List.of(CHEZY_C);
    private static final List<Validity> RANGE = List.of(Validity.inRegimes(Regime.TURBULENT));

    /** Creates the service; {@link #withC} sets it to a wall. */
    public Chezy() {}

    /** Returns the law for Chézy's C in m^(1/2)/s. */
    public static Friction withC(double c) {
        return new Chezy().create(Map.of(CHEZY_C.name(), c));
    }

    @Override
    public String id() {
        return "chezy";
    }

    @Override
    public Text title() {
        return Text.of("Chézy");
    }

    @Override
    public Optional<Text> formula() {
        return Optional.of(Text.of("V = C√(Rh·J)"));
    }

    @Override
    public Optional<Text> source() {
        return Optional.of(Text.of("Chézy"));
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
        double c = parameters.get(CHEZY_C);
        return Resistance.ofVelocity((radius, gradient, fluid) -> c * Math.sqrt(radius * gradient));
    }
}
