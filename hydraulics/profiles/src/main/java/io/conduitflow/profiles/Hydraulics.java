package io.conduitflow.profiles;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.solvers.CriticalDepths;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.UniformFlow;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * One flow in one section, as functions of depth. Above a crown the depth is a pressure head and the conduit is full.
 * Whatever needs the law is NaN where the law has no value.
 */
final class Hydraulics {
    private static final double DIFFERENCE = 1e-6;

    private final Section section;
    private final double flow;
    private final Fluid fluid;
    private final @Nullable Friction friction;
    private final double alpha;
    private final double top;
    private final boolean closed;
    private final boolean divided;

    /** The two sides of dE/dx = S₀ − J at one depth: dE/dh, and J. */
    record Rates(double energyPerDepth, double gradient) {}

    Hydraulics(Section section, double flow, Fluid fluid, @Nullable Friction friction, double alpha) {
        this.section = section;
        this.flow = flow;
        this.fluid = Objects.requireNonNull(fluid, "fluid");
        this.friction = friction;
        this.alpha = alpha;
        this.top = section.greatestDepth();
        this.closed = section.height().isPresent();
        this.divided = section.isDivided();
    }

    Hydraulics withEnergyCoefficient(double coefficient) {
        return new Hydraulics(section, flow, fluid, friction, coefficient);
    }

    Section section() {
        return section;
    }

    double top() {
        return top;
    }

    boolean isClosed() {
        return closed;
    }

    boolean isDivided() {
        return divided;
    }

    boolean isFull(double depth) {
        return closed && depth >= top;
    }

    boolean spills(double depth) {
        return !closed && depth > top;
    }

    double velocity(double depth) {
        return flow / wetted(depth).area();
    }

    /** Returns V²/2g, without α. */
    double velocityHead(double depth) {
        double velocity = velocity(depth);
        return velocity * velocity / (2 * fluid.gravity());
    }

    double energy(double depth) {
        double coefficient =
                divided ? state(depth).map(FlowState::energyCoefficient).orElse(Double.NaN) : alpha;
        return depth + coefficient * velocityHead(depth);
    }

    double force(double depth) {
        double beta = divided ? state(depth).map(FlowState::momentumCoefficient).orElse(Double.NaN) : 1;
        double area = wetted(depth).area();
        double wet = Math.min(depth, top);
        return beta * flow * flow / (fluid.gravity() * area) + section.firstMoment(wet) + area * (depth - wet);
    }

    OptionalDouble froude(double depth) {
        return isFull(depth) ? OptionalDouble.empty() : OptionalDouble.of(Math.sqrt(Math.max(0, froudeSquared(depth))));
    }

    double froudeSquared(double depth) {
        return divided ? 1 - rates(depth).energyPerDepth() : froudeSquared(wetted(depth));
    }

    private double froudeSquared(Wetted wetted) {
        double velocity = flow / wetted.area();
        return alpha * velocity * velocity * wetted.surfaceWidth() / (fluid.gravity() * wetted.area());
    }

    double gradient(double depth) {
        return divided ? state(depth).map(FlowState::gradient).orElse(Double.NaN) : gradient(wetted(depth));
    }

    private double gradient(Wetted wetted) {
        double gradient = friction == null || !(wetted.area() > 0)
                ? Double.NaN
                : friction.resistance().gradient(wetted.hydraulicRadius(), flow / wetted.area(), fluid);
        return gradient > 0 && Double.isFinite(gradient) ? gradient : Double.NaN;
    }

    Rates rates(double depth) {
        if (!divided) {
            Wetted wetted = wetted(depth);
            return new Rates(1 - froudeSquared(wetted), gradient(wetted));
        }
        return state(depth)
                .map(state -> new Rates(energyPerDepth(state), state.gradient()))
                .orElse(new Rates(Double.NaN, Double.NaN));
    }

    /** A Froude number of zero hides by how much E outruns the depth, so E is then differenced between two breaks. */
    private double energyPerDepth(FlowState state) {
        double froude = state.froude().orElse(0);
        if (froude > 0 || state.isPressurised()) {
            return 1 - froude * froude;
        }
        double depth = state.depth();
        double low = depth * (1 - DIFFERENCE);
        double high = Math.min(depth * (1 + DIFFERENCE), Math.nextDown(top));
        for (double corner : section.breaks()) {
            low = corner < depth ? Math.max(low, Math.nextUp(corner)) : low;
            high = corner >= depth ? Math.min(high, corner) : high;
        }
        return high - low < DIFFERENCE * depth / 2 ? 1 : (energy(high) - energy(low)) / (high - low);
    }

    /** Returns the uniform flow that has this depth, which knows the zones and the law's range. */
    Optional<FlowState> state(double depth) {
        double wet = Math.min(depth, top);
        return Parameters.DEPTH.accepts(wet)
                        && uniform().gradient(section, Filling.ofDepth(wet), flow)
                                instanceof Outcome.Answer<FlowState> answer
                ? Optional.of(answer.value())
                : Optional.empty();
    }

    /** Returns the depths at which Fr passes 1. In an undivided section they include the maxima of E. */
    List<Double> unitFroudeDepths() {
        return divided
                ? uniform().criticalDepths(section, flow)
                : CriticalDepths.of(section, flow, alpha == 1 ? fluid : fluid.withGravity(fluid.gravity() / alpha));
    }

    List<Double> normalDepths(double slope) {
        List<Double> depths = new ArrayList<>(2);
        if (slope > 0
                && uniform().normalDepths(section, flow, slope) instanceof Outcome.Answer<List<FlowState>> found) {
            for (FlowState state : found.value()) {
                depths.add(state.depth());
            }
        }
        return List.copyOf(depths);
    }

    private UniformFlow uniform() {
        if (friction == null) {
            throw Refusals.wallNeeded();
        }
        return UniformFlow.of(friction, fluid);
    }

    private Wetted wetted(double depth) {
        return section.at(Math.min(depth, top));
    }
}
