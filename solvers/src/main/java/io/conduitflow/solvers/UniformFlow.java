package io.conduitflow.solvers;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Text;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.Resistance;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Wetted;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;

/**
 * Uniform flow of one fluid along one kind of wall, in any section. Immutable and thread-safe.
 *
 * <pre>{@code
 * var water = UniformFlow.of(Colebrook.withRoughness(0.75e-3), Fluid.waterAt(20));
 * FlowState full = water.flow(Circular.ofDiameter(0.5), 0.009).orThrow();
 * }</pre>
 *
 * <p>No call needs a starting guess, and each is exact to 10⁻¹² where its problem is well conditioned. Flows are in
 * m³/s. Bad input throws {@link InvalidInputException}; a sound question with no answer returns the limit that it met.
 */
public final class UniformFlow {
    private final Friction friction;
    private final Resistance resistance;
    private final Fluid fluid;

    private UniformFlow(Friction friction, Fluid fluid) {
        this.friction = friction;
        this.resistance = friction.resistance();
        this.fluid = Objects.requireNonNull(fluid, "fluid");
    }

    /** Returns the solver for a wall and a fluid. */
    public static UniformFlow of(Friction friction, Fluid fluid) {
        return new UniformFlow(friction, fluid);
    }

    /** Returns the law with its wall. */
    public Friction friction() {
        return friction;
    }

    /** Returns the fluid. */
    public Fluid fluid() {
        return fluid;
    }

    /** Finds the flow of a full conduit. */
    public Outcome<FlowState> flow(Section section, double gradient) {
        return flow(section, Filling.full(), gradient);
    }

    /** Finds the flow of a section at a filling. */
    public Outcome<FlowState> flow(Section section, Filling filling, double gradient) {
        return flowAt(section, filling.depthIn(section), Parameters.GRADIENT.require(gradient));
    }

    /** Finds the gradient of a full conduit. */
    public Outcome<FlowState> gradient(Section section, double flow) {
        return gradient(section, Filling.full(), flow);
    }

    /** Finds the gradient of a section at a filling. */
    public Outcome<FlowState> gradient(Section section, Filling filling, double flow) {
        Parameters.FLOW.require(flow);
        double depth = filling.depthIn(section);
        Wetted wetted = section.at(depth);
        double gradient = section.isDivided() ? gradientOf(section, depth, flow) : gradientOf(wetted, flow);
        return FlowState.of(this, section, depth, wetted, flow, gradient);
    }

    /**
     * Finds every critical depth of a flow, lowest first. In a divided section they are the local minima of
     * E = h + αV²/2g, and depend on the walls through α. In any other they are those of {@link CriticalDepths}.
     */
    public List<Double> criticalDepths(Section section, double flow) {
        return section.isDivided()
                ? new DividedEnergy(new DividedFlow(this, section), Parameters.FLOW.require(flow)).criticalDepths()
                : CriticalDepths.of(section, flow, fluid);
    }

    /** Finds how much a conduit must be scaled to carry a flow when full. */
    public Outcome<Sized> size(Section section, double flow, double gradient) {
        return size(section, Filling.full(), flow, gradient);
    }

    /**
     * Finds how much a section, and its depth with it, must be scaled to carry a flow. For a pipe of diameter 1 m the
     * factor is the diameter. {@link Solver} finds one dimension while the others stay fixed.
     */
    public Outcome<Sized> size(Section section, Filling filling, double flow, double gradient) {
        Parameters.FLOW.require(flow);
        Parameters.GRADIENT.require(gradient);
        double depth = filling.depthIn(section);
        Wetted unit = section.at(depth);
        double scale = section.isDivided()
                ? Scaling.ofDivided(this, section, depth, flow, gradient)
                : Scaling.factor(this, unit, flow, gradient);
        if (Double.isNaN(scale)) {
            return Outcome.none(Limits.noValue(friction.law(), Text.of("size", "dimension")));
        }
        Section sized = section.scaledBy(scale);
        Wetted wetted = new Wetted(unit.area() * scale * scale, unit.perimeter() * scale, unit.surfaceWidth() * scale);
        Outcome<FlowState> state = FlowState.of(this, sized, depth * scale, wetted, flow, gradient);
        return state instanceof Outcome.NoAnswer<FlowState> none
                ? Outcome.none(none.limit())
                : Outcome.of(new Sized(scale, state.orThrow()));
    }

    /**
     * Finds every depth at which a section carries a flow, lowest first. A pipe has two between its full flow and its
     * greatest, and a channel with flood plains can have more.
     */
    public Outcome<List<FlowState>> normalDepths(Section section, double flow, double gradient) {
        return NormalDepths.find(this, section, Parameters.FLOW.require(flow), Parameters.GRADIENT.require(gradient));
    }

    /** Finds the notable states of a closed conduit. */
    public Outcome<Capacity> capacity(Section section, double gradient) {
        return Capacity.of(this, section, Parameters.GRADIENT.require(gradient));
    }

    /** Returns the solver over arrays, for every section that is similar to one and runs as full. */
    public SimilarSections similarTo(Section section, Filling filling) {
        Limits.requireUndivided(section, Text.of("solving over arrays", "le calcul sur des tableaux"));
        return new SimilarSections(this, section.at(filling.depthIn(section)));
    }

    Outcome<FlowState> flowAt(Section section, double depth, double gradient) {
        Wetted wetted = section.at(depth);
        double flow = section.isDivided() ? flowOf(section, depth, gradient) : flowOf(wetted, gradient);
        return FlowState.of(this, section, depth, wetted, flow, gradient);
    }

    /** Returns the state of known flow and gradient, which need not obey the law: a method's answer does not. */
    Outcome<FlowState> state(Section section, double depth, double flow, double gradient) {
        return FlowState.of(this, section, depth, section.at(depth), flow, gradient);
    }

    double flowOf(Section section, double depth, double gradient) {
        return section.isDivided()
                ? new DividedFlow(this, section).flow(depth, gradient)
                : flowOf(section.at(depth), gradient);
    }

    double gradientOf(Section section, double depth, double flow) {
        return section.isDivided()
                ? new DividedFlow(this, section).gradient(depth, flow)
                : gradientOf(section.at(depth), flow);
    }

    double velocityOf(Section section, double depth, double gradient) {
        Wetted wetted = section.at(depth);
        return section.isDivided()
                ? flowOf(section, depth, gradient) / wetted.area()
                : velocityAt(wetted.hydraulicRadius(), gradient);
    }

    /** Returns the flow against the depth, for a scan. */
    DoubleUnaryOperator rating(Section section, double gradient) {
        if (!section.isDivided()) {
            return depth -> flowOf(section.at(depth), gradient);
        }
        DividedFlow divided = new DividedFlow(this, section);
        return depth -> divided.flow(depth, gradient);
    }

    double flowOf(Wetted wetted, double gradient) {
        return wetted.area() * velocityAt(wetted.hydraulicRadius(), gradient);
    }

    double gradientOf(Wetted wetted, double flow) {
        return gradientAt(wetted.hydraulicRadius(), flow / wetted.area());
    }

    double velocityAt(double radius, double gradient) {
        double velocity = radius > 0 ? resistance.velocity(radius, gradient, fluid) : Double.NaN;
        return velocity > 0 ? velocity : Double.NaN;
    }

    double gradientAt(double radius, double velocity) {
        double gradient = radius > 0 ? resistance.gradient(radius, velocity, fluid) : Double.NaN;
        return gradient > 0 ? gradient : Double.NaN;
    }
}
