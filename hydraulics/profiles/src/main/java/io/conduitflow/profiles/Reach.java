package io.conduitflow.profiles;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.solvers.shared.SharedParameters;
import java.util.Objects;
import java.util.OptionalDouble;

/** A stretch of one section, wall, flow and slope. Immutable; bad input throws {@link InvalidInputException}. */
public final class Reach {
    private static final Parameter SLOPE = Parameter.of(
            "slope",
            Quantity.GRADIENT,
            Range.any(),
            Text.of("fall of the bed per length", "chute du fond par unité de longueur"));

    private final Section section;
    private final Friction friction;
    private final double flow;
    private final double slope;
    private final OptionalDouble length;
    private final OptionalDouble downstreamLevel;
    private final double minorLoss;
    private final double energyCoefficient;

    private Reach(Section section, Friction friction, double flow, double slope) {
        this.section = Objects.requireNonNull(section, "section");
        this.friction = Objects.requireNonNull(friction, "friction");
        this.flow = Parameters.FLOW.require(flow);
        this.slope = SLOPE.require(slope);
        this.length = OptionalDouble.empty();
        this.downstreamLevel = OptionalDouble.empty();
        this.minorLoss = 0;
        this.energyCoefficient = 1;
    }

    private Reach(Reach base, OptionalDouble length, OptionalDouble level, double minorLoss, double coefficient) {
        this.section = base.section;
        this.friction = base.friction;
        this.flow = base.flow;
        this.slope = base.slope;
        this.length = length;
        this.downstreamLevel = level;
        this.minorLoss = minorLoss;
        this.energyCoefficient = coefficient;
    }

    /**
     * Returns a reach that has no length yet.
     *
     * @param flow in m³/s
     * @param slope positive where the bed falls downstream; it may be zero or negative
     */
    public static Reach of(Section section, Friction friction, double flow, double slope) {
        return new Reach(section, friction, flow, slope);
    }

    /** Returns this reach with a length in m. */
    public Reach withLength(double metres) {
        OptionalDouble given = OptionalDouble.of(Parameters.LENGTH.require(metres));
        return new Reach(this, given, downstreamLevel, minorLoss, energyCoefficient);
    }

    /**
     * Returns this reach with the level of its invert at its downstream end, in m, which is how a drop is given. A reach
     * with no level meets its neighbour's invert, and a line with none ends at level zero.
     */
    public Reach withDownstreamLevel(double level) {
        OptionalDouble given = OptionalDouble.of(SharedParameters.DOWNSTREAM_LEVEL.require(level));
        return new Reach(this, length, given, minorLoss, energyCoefficient);
    }

    /**
     * Returns this reach with a loss K·V²/2g at the junction at its upstream end, V being just inside this reach. The
     * first reach of a line has no such junction.
     */
    public Reach withMinorLoss(double k) {
        return new Reach(this, length, downstreamLevel, SharedParameters.MINOR_LOSS.require(k), energyCoefficient);
    }

    /** Returns this reach with an {@linkplain SectionFlow#withEnergyCoefficient energy coefficient} α. */
    public Reach withEnergyCoefficient(double alpha) {
        return new Reach(this, length, downstreamLevel, minorLoss, Refusals.energyCoefficient(section, alpha));
    }

    /** Returns the section. */
    public Section section() {
        return section;
    }

    /** Returns the law with its wall. */
    public Friction friction() {
        return friction;
    }

    /** Returns the flow, in m³/s. */
    public double flow() {
        return flow;
    }

    /** Returns the slope of the bed. */
    public double slope() {
        return slope;
    }

    /** Returns K at the upstream end; zero unless given. */
    public double minorLoss() {
        return minorLoss;
    }

    /** Returns the α that was given, or 1. */
    public double energyCoefficient() {
        return energyCoefficient;
    }

    OptionalDouble length() {
        return length;
    }

    OptionalDouble downstreamLevel() {
        return downstreamLevel;
    }

    @Override
    public String toString() {
        return "Reach[flow=" + flow + ", slope=" + slope + ", length=" + length + ", " + friction + "]";
    }
}
