package io.conduitflow.design;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Warning;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.solvers.FlowState;
import io.conduitflow.solvers.UniformFlow;
import java.util.List;

/** One measurement of uniform flow: a flow and its gradient, in a section that holds a fluid to a filling. */
public final class Reading {
    private final Section section;
    private final Filling filling;
    private final Wetted wetted;
    private final Fluid fluid;
    private final double flow;
    private final double gradient;

    private Reading(Section section, Filling filling, Fluid fluid, double flow, double gradient) {
        this.section = section;
        this.filling = filling;
        this.wetted = section.at(filling.depthIn(section));
        this.fluid = fluid;
        this.flow = Parameters.FLOW.require(flow);
        this.gradient = Parameters.GRADIENT.require(gradient);
    }

    /**
     * Returns a reading of a flow in m³/s and the gradient that friction took from it.
     *
     * @throws InvalidInputException if either is not positive, or the filling does not suit the section
     */
    public static Reading of(Section section, Filling filling, Fluid fluid, double flow, double gradient) {
        return new Reading(section, filling, fluid, flow, gradient);
    }

    /** Returns the section. */
    public Section section() {
        return section;
    }

    /** Returns how full it ran. */
    public Filling filling() {
        return filling;
    }

    /** Returns the fluid, at this reading's temperature. */
    public Fluid fluid() {
        return fluid;
    }

    /** Returns the measured flow, in m³/s. */
    public double flow() {
        return flow;
    }

    /** Returns the measured gradient. */
    public double gradient() {
        return gradient;
    }

    /** Returns the mean velocity, in m/s. */
    public double velocity() {
        return flow / wetted.area();
    }

    /** Returns Dh = 4A/P, in m. */
    public double hydraulicDiameter() {
        return wetted.hydraulicDiameter();
    }

    /** Returns Re = V·Dh/ν. */
    public double reynolds() {
        return velocity() * hydraulicDiameter() / fluid.viscosity();
    }

    /** Returns the measured Darcy factor, f = 2g·Dh·J/V². */
    public double frictionFactor() {
        return 2 * fluid.gravity() * hydraulicDiameter() * gradient / (velocity() * velocity());
    }

    /** Returns ln(measured J / the law's J), or NaN where the law has no value. */
    double residual(Friction friction) {
        if (section.isDivided()) {
            return UniformFlow.of(friction, fluid).gradient(section, filling, flow)
                            instanceof Outcome.Answer<FlowState> fitted
                    ? Math.log(gradient / fitted.value().gradient())
                    : Double.NaN;
        }
        return Math.log(gradient / friction.resistance().gradient(wetted.hydraulicRadius(), velocity(), fluid));
    }

    List<Warning> warnings(Friction friction) {
        if (section.isDivided()) {
            return UniformFlow.of(friction, fluid).gradient(section, filling, flow).orThrow().warnings().stream()
                    .filter(warning -> warning.code().equals(Warning.OUTSIDE_RANGE))
                    .toList();
        }
        return friction.warnings(wetted.hydraulicRadius(), velocity(), gradient, fluid);
    }
}
