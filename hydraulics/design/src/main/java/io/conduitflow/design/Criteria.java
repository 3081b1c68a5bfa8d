package io.conduitflow.design;

import static io.conduitflow.solvers.shared.SharedParameters.LOW_FLOW;
import static io.conduitflow.solvers.shared.SharedParameters.MAX_VELOCITY;
import static io.conduitflow.solvers.shared.SharedParameters.MIN_SHEAR;
import static io.conduitflow.solvers.shared.SharedParameters.MIN_SIZE;
import static io.conduitflow.solvers.shared.SharedParameters.MIN_VELOCITY;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Limit;
import io.conduitflow.core.Measure;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.solvers.FlowState;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** The limits that a selected size must respect, and the states in which they are checked. */
public final class Criteria {
    private static final Criteria NONE = new Criteria(0, Double.POSITIVE_INFINITY, 0, 0, 0, false);

    private final double minVelocity;
    private final double maxVelocity;
    private final double minShear;
    private final double minSize;
    private final double lowFlow;
    private final boolean freeSurface;

    private Criteria(
            double minVelocity,
            double maxVelocity,
            double minShear,
            double minSize,
            double lowFlow,
            boolean freeSurface) {
        if (minVelocity > maxVelocity) {
            throw new InvalidInputException(
                    MIN_VELOCITY.name(),
                    Text.of(
                                    "min-velocity, {0}, is above max-velocity, {1}",
                                    "min-velocity ({0}) dépasse la vitesse maximale ({1})")
                            .with(Quantity.VELOCITY.of(minVelocity), Quantity.VELOCITY.of(maxVelocity)));
        }
        this.minVelocity = minVelocity;
        this.maxVelocity = maxVelocity;
        this.minShear = minShear;
        this.minSize = minSize;
        this.lowFlow = lowFlow;
        this.freeSurface = freeSurface;
    }

    /** Returns the criteria that every size meets. */
    public static Criteria none() {
        return NONE;
    }

    /** Returns these criteria with a least mean velocity, in m/s. */
    public Criteria withMinVelocity(double velocity) {
        return new Criteria(MIN_VELOCITY.require(velocity), maxVelocity, minShear, minSize, lowFlow, freeSurface);
    }

    /** Returns these criteria with a greatest mean velocity, in m/s. */
    public Criteria withMaxVelocity(double velocity) {
        return new Criteria(minVelocity, MAX_VELOCITY.require(velocity), minShear, minSize, lowFlow, freeSurface);
    }

    /** Returns these criteria with a least mean wall shear, in Pa. */
    public Criteria withMinShear(double shear) {
        return new Criteria(minVelocity, maxVelocity, MIN_SHEAR.require(shear), minSize, lowFlow, freeSurface);
    }

    /**
     * Returns these criteria with a least inside value of the sought dimension, in m. Where proportions are kept, it
     * bounds the shape's first length.
     */
    public Criteria withMinSize(double size) {
        return new Criteria(minVelocity, maxVelocity, minShear, MIN_SIZE.require(size), lowFlow, freeSurface);
    }

    /** Returns these criteria with the flow, in m³/s, at which the least velocity and the least shear are checked. */
    public Criteria withLowFlow(double flow) {
        return new Criteria(minVelocity, maxVelocity, minShear, minSize, LOW_FLOW.require(flow), freeSurface);
    }

    /**
     * Returns these criteria for a gravity sewer: a size must carry the flow when full, or within the sizing's fill or
     * depth, and is checked at its lowest normal depth.
     */
    public Criteria withFreeSurface() {
        return new Criteria(minVelocity, maxVelocity, minShear, minSize, lowFlow, true);
    }

    /** Returns the least velocity, in m/s, if there is one. */
    public OptionalDouble minVelocity() {
        return minVelocity > 0 ? OptionalDouble.of(minVelocity) : OptionalDouble.empty();
    }

    /** Returns the greatest velocity, in m/s, if there is one. */
    public OptionalDouble maxVelocity() {
        return Double.isFinite(maxVelocity) ? OptionalDouble.of(maxVelocity) : OptionalDouble.empty();
    }

    /** Returns the least wall shear, in Pa, if there is one. */
    public OptionalDouble minShear() {
        return minShear > 0 ? OptionalDouble.of(minShear) : OptionalDouble.empty();
    }

    /** Returns the least value of the sought dimension, in m, if there is one. */
    public OptionalDouble minSize() {
        return minSize > 0 ? OptionalDouble.of(minSize) : OptionalDouble.empty();
    }

    /** Returns the low flow, in m³/s, if there is one. */
    public OptionalDouble lowFlow() {
        return lowFlow > 0 ? OptionalDouble.of(lowFlow) : OptionalDouble.empty();
    }

    /** Tells whether a conduit that is sized full is still checked at its normal depth. */
    public boolean hasFreeSurface() {
        return freeSurface;
    }

    void requireLowFlowWithin(double flow) {
        if (lowFlow > flow * (1 + SizeLimit.ROUNDING)) {
            throw new InvalidInputException(
                    LOW_FLOW.name(),
                    Text.of("low-flow, {0}, is above the flow, {1}", "low-flow ({0}) dépasse le débit ({1})")
                            .with(Quantity.FLOW.of(lowFlow), Quantity.FLOW.of(flow)));
        }
    }

    Optional<Limit> tooFast(FlowState state) {
        return SizeLimit.MAX_VELOCITY.check(state.velocity(), maxVelocity);
    }

    Optional<Limit> tooSlow(FlowState state) {
        return SizeLimit.MIN_VELOCITY
                .check(state.velocity(), minVelocity)
                .or(() -> SizeLimit.MIN_SHEAR.check(state.shearStress(), minShear));
    }

    /** Returns a limit that says at which flow it was met. */
    Limit atLowFlow(Limit limit) {
        Limit placed = Limit.of(
                limit.code(),
                Text.of("{0}, at the low flow of {1}", "{0}, au débit minimal de {1}")
                        .with(limit.message(), Quantity.FLOW.of(lowFlow)));
        for (Map.Entry<String, Measure> figure : limit.figures().entrySet()) {
            placed = placed.with(figure.getKey(), figure.getValue());
        }
        return placed;
    }
}
