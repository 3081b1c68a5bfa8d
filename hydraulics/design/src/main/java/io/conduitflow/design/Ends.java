package io.conduitflow.design;

import static io.conduitflow.solvers.shared.SharedParameters.DOWNSTREAM_LEVEL;
import static io.conduitflow.solvers.shared.SharedParameters.DOWNSTREAM_PRESSURE;
import static io.conduitflow.solvers.shared.SharedParameters.UPSTREAM_LEVEL;
import static io.conduitflow.solvers.shared.SharedParameters.UPSTREAM_PRESSURE;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;

/** The levels and pressures at the two ends of a full conduit whose velocity is the same at both. */
public final class Ends {

    /** A fall and a pressure head that cancel to this share leave only their rounding errors. */
    private static final double CANCELLED = 1e-13;

    private final double upstreamLevel;
    private final double downstreamLevel;
    private final double upstreamPressure;
    private final double downstreamPressure;

    private Ends(double upstreamLevel, double downstreamLevel, double upstreamPressure, double downstreamPressure) {
        this.upstreamLevel = UPSTREAM_LEVEL.require(upstreamLevel);
        this.downstreamLevel = DOWNSTREAM_LEVEL.require(downstreamLevel);
        this.upstreamPressure = UPSTREAM_PRESSURE.require(upstreamPressure);
        this.downstreamPressure = DOWNSTREAM_PRESSURE.require(downstreamPressure);
    }

    /** Returns two ends at the same pressure, at levels in m above any one datum. */
    public static Ends atLevels(double upstream, double downstream) {
        return new Ends(upstream, downstream, 0, 0);
    }

    /** Returns these ends under pressures in Pa, both gauge or both absolute. */
    public Ends withPressures(double upstream, double downstream) {
        return new Ends(upstreamLevel, downstreamLevel, upstream, downstream);
    }

    /** Returns z₁, in m. */
    public double upstreamLevel() {
        return upstreamLevel;
    }

    /** Returns z₂, in m. */
    public double downstreamLevel() {
        return downstreamLevel;
    }

    /** Returns p₁, in Pa. */
    public double upstreamPressure() {
        return upstreamPressure;
    }

    /** Returns p₂, in Pa. */
    public double downstreamPressure() {
        return downstreamPressure;
    }

    /**
     * Returns the head that drives the flow, z₁ − z₂ + (p₁ − p₂)/ρg, in m.
     *
     * @throws InvalidInputException if it is not positive, so that nothing would flow downstream
     */
    public double head(Fluid fluid) {
        double fall = upstreamLevel - downstreamLevel;
        double pressureDrop = upstreamPressure - downstreamPressure;
        double pressureHead = pressureDrop / (fluid.density() * fluid.gravity());
        double head = fall + pressureHead;
        double noise = CANCELLED * Math.abs(fall);
        if (head > noise) {
            return head;
        }
        Text message = head < -noise
                ? Text.of(
                        "the head downstream is {0} above the head upstream (levels give {1}, pressures {2}), so the"
                                + " flow would run backwards: swap the ends, or add the pump's pressure upstream",
                        "la charge aval dépasse de {0} la charge amont (les cotes donnent {1}, les pressions {2}) :"
                                + " l’écoulement irait à rebours ; échangez les extrémités ou ajoutez à l’amont la"
                                + " pression de la pompe")
                : Text.of(
                        "the head is the same at both ends (levels give {1}, pressures {2}), so nothing flows",
                        "la charge est la même aux deux extrémités (les cotes donnent {1}, les pressions {2}) : rien"
                                + " ne s’écoule");
        throw new InvalidInputException(
                (pressureDrop < 0 ? DOWNSTREAM_PRESSURE : DOWNSTREAM_LEVEL).name(),
                message.with(Quantity.LENGTH.of(-head), Quantity.LENGTH.of(fall), Quantity.LENGTH.of(pressureHead)));
    }
}
