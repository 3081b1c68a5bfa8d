package io.conduitflow.solvers;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.Regime;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.solvers.method.Similarity;
import io.conduitflow.solvers.shared.SolverCodes;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** One state of uniform flow, with everything that follows from it. Immutable; every number is finite and SI. */
public final class FlowState {
    private final UniformFlow uniform;
    private final Section section;
    private final double depth;
    private final Wetted wetted;
    private final double flow;
    private final double gradient;

    private FlowState(UniformFlow uniform, Section section, double depth, Wetted wetted, double flow, double gradient) {
        this.uniform = uniform;
        this.section = section;
        this.depth = depth;
        this.wetted = wetted;
        this.flow = flow;
        this.gradient = gradient;
    }

    /** Returns the state, or the limit that a NaN or an extreme flow or gradient stands for. */
    static Outcome<FlowState> of(
            UniformFlow uniform, Section section, double depth, Wetted wetted, double flow, double gradient) {
        if (Double.isNaN(flow) || Double.isNaN(gradient)) {
            return Outcome.none(Limits.outsideDomain(uniform.friction(), wetted));
        }
        if (!(isSafe(flow) && isSafe(gradient) && isSafe(wetted.area()) && isSafe(wetted.perimeter()))) {
            return Outcome.none(Limits.beyondMagnitudes());
        }
        FlowState state = new FlowState(uniform, section, depth, wetted, flow, gradient);
        return isSafe(state.velocity()) && isSafe(state.hydraulicRadius())
                ? Outcome.of(state)
                : Outcome.none(Limits.beyondMagnitudes());
    }

    /** Tells whether a number is positive, and so moderate that no product of four such overflows. */
    static boolean isSafe(double value) {
        return value > 1e-65 && value < 1e65;
    }

    Wetted wetted() {
        return wetted;
    }

    /** Returns the section. */
    public Section section() {
        return section;
    }

    /** Returns the law with its wall. */
    public Friction friction() {
        return uniform.friction();
    }

    /** Returns the fluid. */
    public Fluid fluid() {
        return uniform.fluid();
    }

    /** Returns the flow Q, in m³/s. */
    public double flow() {
        return flow;
    }

    /** Returns the gradient J. */
    public double gradient() {
        return gradient;
    }

    /** Returns the head lost to friction over a length, both in m. */
    public double headLoss(double length) {
        return gradient * Parameters.LENGTH.require(length);
    }

    /** Returns the depth h, in m; the height, in a full conduit. */
    public double depth() {
        return depth;
    }

    /** Returns depth over height; empty in an open channel. */
    public OptionalDouble fill() {
        OptionalDouble height = section.height();
        return height.isEmpty() ? height : OptionalDouble.of(depth / height.getAsDouble());
    }

    /** Tells whether the conduit is full. */
    public boolean isPressurised() {
        return section.isFullAt(depth);
    }

    /** Returns the wetted area A, in m². */
    public double area() {
        return wetted.area();
    }

    /** Returns the wetted perimeter P, in m. */
    public double wettedPerimeter() {
        return wetted.perimeter();
    }

    /** Returns the surface width B, in m; zero in a full conduit. */
    public double surfaceWidth() {
        return wetted.surfaceWidth();
    }

    /** Returns Rh = A/P, in m. */
    public double hydraulicRadius() {
        return wetted.hydraulicRadius();
    }

    /** Returns Dh = 4A/P, in m. */
    public double hydraulicDiameter() {
        return wetted.hydraulicDiameter();
    }

    /** Returns the mean velocity V = Q/A, in m/s. */
    public double velocity() {
        return flow / wetted.area();
    }

    /** Returns Re = V·Dh/ν. */
    public double reynolds() {
        return 4 * flow / (wetted.perimeter() * fluid().viscosity());
    }

    /** Returns the regime. */
    public Regime regime() {
        return friction().regime(hydraulicRadius(), velocity(), gradient, fluid());
    }

    /** Returns Darcy's f = 2g·Dh·J/V². */
    public double frictionFactor() {
        double velocity = velocity();
        return 2 * fluid().gravity() * hydraulicDiameter() * gradient / (velocity * velocity);
    }

    /** Returns the equivalent Chézy C = V/√(Rh·J). */
    public double chezyC() {
        return velocity() / Math.sqrt(hydraulicRadius() * gradient);
    }

    /** Returns the equivalent Strickler k = C/Rh^(1/6). */
    public double stricklerK() {
        return chezyC() / Math.cbrt(Math.sqrt(hydraulicRadius()));
    }

    /** Returns the equivalent Manning n = 1/k. */
    public double manningN() {
        return 1 / stricklerK();
    }

    /** Returns the conveyance K = Q/√J, in m³/s. */
    public double conveyance() {
        return flow / Math.sqrt(gradient);
    }

    /** Returns the mean wall shear τ = ρ·g·Rh·J, in Pa. */
    public double shearStress() {
        return fluid().density() * fluid().gravity() * hydraulicRadius() * gradient;
    }

    /** Returns the shear velocity √(g·Rh·J), in m/s. */
    public double shearVelocity() {
        return Math.sqrt(fluid().gravity() * hydraulicRadius() * gradient);
    }

    /** Returns the section factor of uniform flow, A·Rh^(2/3), in m^(8/3). */
    public double sectionFactor() {
        return area() * Math.cbrt(hydraulicRadius() * hydraulicRadius());
    }

    /**
     * Returns what a part-full conduit would carry when full at this gradient, in m³/s. Empty in a full conduit, in an
     * open channel, and where the law has no value.
     */
    public OptionalDouble fullFlow() {
        if (section.height().isEmpty() || isPressurised()) {
            return OptionalDouble.empty();
        }
        double full = uniform.flowOf(section, section.greatestDepth(), gradient);
        return isSafe(full) ? OptionalDouble.of(full) : OptionalDouble.empty();
    }

    /** Returns the flow over the {@linkplain #fullFlow full flow}, where there is one. It can pass 1 near the crown. */
    public OptionalDouble flowRatio() {
        OptionalDouble full = fullFlow();
        return full.isEmpty() ? full : OptionalDouble.of(flow / full.getAsDouble());
    }

    /** Returns the wet zones of a divided section, left to right; none in any other. */
    public List<ZoneFlow> zones() {
        return section.isDivided() ? new DividedFlow(uniform, section).wetZones(depth, gradient) : List.of();
    }

    /** Returns α = ΣAᵢVᵢ³/(AV³), which is 1 unless the section is divided. */
    public double energyCoefficient() {
        return section.isDivided() ? meanPower(3) : 1;
    }

    /** Returns β = ΣAᵢVᵢ²/(AV²), which is 1 unless the section is divided. */
    public double momentumCoefficient() {
        return section.isDivided() ? meanPower(2) : 1;
    }

    private double meanPower(int power) {
        List<ZoneFlow> zones = zones();
        double sum = 0;
        for (ZoneFlow zone : zones) {
            sum += zone.zone().wetted().area() * Math.pow(zone.velocity() / velocity(), power);
        }
        return zones.size() == 1 ? 1 : sum / area();
    }

    /**
     * Returns the Froude number V/√(gA/B); empty in a full conduit. In a divided section it is √(1 − dE/dh), which
     * includes the change of α, and zero where E rises faster than the depth.
     */
    public OptionalDouble froude() {
        if (section.isDivided() && !isPressurised()) {
            double squared = new DividedEnergy(new DividedFlow(uniform, section), flow).froudeSquared(depth, gradient);
            return OptionalDouble.of(squared > 0 ? Math.sqrt(squared) : 0);
        }
        return isPressurised()
                ? OptionalDouble.empty()
                : OptionalDouble.of(velocity() * Math.sqrt(surfaceWidth() / (fluid().gravity() * area())));
    }

    /** Solves for the {@linkplain UniformFlow#criticalDepths critical depths} of this flow; none in a full conduit. */
    public List<Double> criticalDepths() {
        if (section.isDivided() && !isPressurised()) {
            return uniform.criticalDepths(section, flow);
        }
        return isPressurised() ? List.of() : CriticalDepths.search(section, flow, fluid().gravity(), depth);
    }

    /** Returns the reasons to doubt this state: from the law's range, the regime, the section and what real flows do. */
    public List<Warning> warnings() {
        List<Warning> ofFlow = Plausibility.added(
                section.isDivided()
                        ? ZoneDoubts.of(this)
                        : friction().warnings(hydraulicRadius(), velocity(), gradient, fluid()),
                this);
        List<Warning> ofSection = section.warnings(depth);
        boolean laminarOffCircle =
                regime() == Regime.LAMINAR && !(isPressurised() && Similarity.isCircle(area(), wettedPerimeter()));
        if (ofSection.isEmpty() && !laminarOffCircle) {
            return ofFlow;
        }
        List<Warning> all = new ArrayList<>(ofFlow);
        for (Warning doubt : ofSection) {
            all.add(ZoneDoubts.withDividedFlow(doubt, uniform, this));
        }
        if (laminarOffCircle) {
            all.add(new Warning(
                    SolverCodes.LAMINAR_SECTION,
                    Text.of(
                            "the flow is laminar, where the hydraulic diameter is exact for a full circle only",
                            "l’écoulement est laminaire : le diamètre hydraulique n’est alors exact que pour une conduite"
                                    + " circulaire en charge")));
        }
        return List.copyOf(all);
    }

    @Override
    public String toString() {
        return "FlowState[flow=" + flow + ", gradient=" + gradient + ", depth=" + depth + ", velocity=" + velocity()
                + ", " + friction() + "]";
    }
}
