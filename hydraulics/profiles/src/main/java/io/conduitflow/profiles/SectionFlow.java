package io.conduitflow.profiles;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.NoAnswerException;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * One flow through one section, at any depth: its energy, its force and its jumps. Immutable and thread-safe.
 *
 * <p>Depths are in m. Above the crown of a conduit a depth is the pressure head over the invert. A depth that is not
 * positive, or is above the banks of a channel, throws {@link InvalidInputException}.
 */
public final class SectionFlow {
    private static final double ROUNDING = 1e-12;

    private final Hydraulics hydraulics;

    private SectionFlow(Hydraulics hydraulics) {
        this.hydraulics = hydraulics;
    }

    /**
     * Returns a flow in m³/s through an undivided section, which needs no wall.
     *
     * @throws InvalidInputException if the section is divided
     */
    public static SectionFlow of(Section section, double flow, Fluid fluid) {
        if (section.isDivided()) {
            throw Refusals.wallNeeded();
        }
        return new SectionFlow(new Hydraulics(section, Parameters.FLOW.require(flow), fluid, null, 1));
    }

    /** Returns a flow in m³/s through any section. The wall gives the critical slope, and a divided section's α and β. */
    public static SectionFlow of(Section section, Friction friction, double flow, Fluid fluid) {
        Objects.requireNonNull(friction, "friction");
        return new SectionFlow(new Hydraulics(section, Parameters.FLOW.require(flow), fluid, friction, 1));
    }

    /**
     * Returns this flow with an energy coefficient α. The momentum coefficient β stays 1.
     *
     * @throws InvalidInputException if α is below 1, or the section is divided and so has its own
     */
    public SectionFlow withEnergyCoefficient(double alpha) {
        return new SectionFlow(
                hydraulics.withEnergyCoefficient(Refusals.energyCoefficient(hydraulics.section(), alpha)));
    }

    /**
     * Returns E = h + αV²/2g, in m.
     *
     * @throws NoAnswerException in a divided section, where the law has no value
     */
    public double specificEnergy(double depth) {
        return known(hydraulics.energy(checked(depth)), depth);
    }

    /**
     * Returns M = βQ²/(gA) plus the first moment of the area about the surface, in m³.
     *
     * @throws NoAnswerException in a divided section, where the law has no value
     */
    public double specificForce(double depth) {
        return known(hydraulics.force(checked(depth)), depth);
    }

    /** Returns the local minima of E, lowest first; none if the flow is supercritical up to the roof or the banks. */
    public List<Double> criticalDepths() {
        return new Branches(hydraulics).criticalDepths();
    }

    /** Returns the law's gradient at the critical depth of least energy; empty without a wall or such a depth. */
    public OptionalDouble criticalSlope() {
        return new Branches(hydraulics).criticalSlope();
    }

    /** Returns the nearest depth of the other regime that has the same energy; empty if it is above the banks. */
    public OptionalDouble alternateDepth(double depth) {
        double other = twin(new Branches(hydraulics), hydraulics::energy, checked(depth));
        return Double.isNaN(other) ? OptionalDouble.empty() : OptionalDouble.of(other);
    }

    /** Finds the jump that has a depth on one side or the other. At a critical depth it has no height. */
    public Outcome<Jump> jump(double depth) {
        Branches branches = new Branches(hydraulics);
        double force = hydraulics.force(checked(depth));
        if (Double.isNaN(force) || branches.isEmpty()) {
            return Outcome.none(Limits.outsideDomain(depth));
        }
        double other = twin(branches, hydraulics::force, depth);
        if (Double.isNaN(other)) {
            boolean spills = !hydraulics.isClosed()
                    && Double.isFinite(hydraulics.top())
                    && branches.allows(depth, false)
                    && (hydraulics.force(hydraulics.top()) < force || branches.isBank(depth));
            return Outcome.none(spills ? Limits.overBanks(hydraulics) : Limits.noConjugate(depth));
        }
        double before = Math.min(depth, other);
        double after = Math.max(depth, other);
        double loss = hydraulics.energy(before) - hydraulics.energy(after);
        if (loss < -ROUNDING * after) {
            return Outcome.none(Limits.noConjugate(depth));
        }
        return Outcome.of(new SolvedJump(
                0, before, after, Math.max(0, loss), hydraulics.froude(before).orElse(1), hydraulics.isFull(after)));
    }

    private static double twin(Branches branches, DoubleUnaryOperator curve, double depth) {
        if (branches.isCritical(depth)) {
            return branches.isBank(depth) ? Double.NaN : depth;
        }
        boolean supercritical = !branches.allows(depth, true);
        return branches.twinOf(curve, depth, supercritical, supercritical);
    }

    private double checked(double depth) {
        return hydraulics.spills(Parameters.DEPTH.require(depth))
                ? Filling.ofDepth(depth).depthIn(hydraulics.section())
                : depth;
    }

    private static double known(double value, double depth) {
        return Double.isNaN(value)
                ? Outcome.<Double>none(Limits.outsideDomain(depth)).orThrow()
                : value;
    }
}
