package io.conduitflow.cli.question;

import io.conduitflow.cli.input.Inputs;
import io.conduitflow.cli.input.Option;
import io.conduitflow.cli.input.Options;
import io.conduitflow.core.Fluid;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;

/** Reads the fluid and the gravity. */
public final class Fluids {
    /** Of the water that is assumed, in °C. */
    public static final double USUAL_TEMPERATURE = 20;

    /** A density that differs from water's by more than this share, which sea water's does not, is another fluid's. */
    private static final double UNLIKE_WATER = 0.05;

    private static final Fluid WATER = Fluid.waterAt(USUAL_TEMPERATURE);
    private static final Text WATER_ASSUMED =
            Text.of("water at {0}", "eau à {0}").with(Quantity.TEMPERATURE.of(USUAL_TEMPERATURE));
    private static final Text VISCOSITY_ASSUMED = Text.of("the viscosity of water at {0}", "viscosité de l’eau à {0}")
            .with(Quantity.TEMPERATURE.of(USUAL_TEMPERATURE));
    private static final Text DENSITY_ASSUMED =
            Text.of("ρ = {0}").with(Quantity.DENSITY.of(Fluid.ofViscosity(1).density()));
    private static final Text GRAVITY_ASSUMED = Text.of("g = {0}").with(Quantity.ACCELERATION.of(WATER.gravity()));

    private Fluids() {}

    /** Returns the given fluid, or water at 20 °C as an assumption. */
    public static Fluid fluid(Inputs inputs) {
        return underGravity(inputs, substance(inputs));
    }

    /** Returns a fluid of which only the gravity matters. */
    public static Fluid gravityOnly(Inputs inputs) {
        return underGravity(inputs, WATER);
    }

    private static Fluid underGravity(Inputs inputs, Fluid fluid) {
        if (inputs.has(Options.GRAVITY)) {
            return fluid.withGravity(inputs.number(Options.GRAVITY));
        }
        inputs.assume(GRAVITY_ASSUMED);
        return fluid;
    }

    private static Fluid substance(Inputs inputs) {
        Option source = inputs.either(Options.TEMPERATURE, inputs.either(Options.VISCOSITY, Options.DYNAMIC_VISCOSITY));
        boolean hasDensity = inputs.has(Options.DENSITY);
        if (Options.DYNAMIC_VISCOSITY.equals(source)) {
            if (!hasDensity) {
                throw Inputs.refusal(
                        Options.DENSITY,
                        Text.of("{0} needs {1}", "{0} demande {1}")
                                .with(inputs.name(Options.DYNAMIC_VISCOSITY), inputs.name(Options.DENSITY)));
            }
            return Fluid.ofDynamicViscosity(inputs.number(Options.DYNAMIC_VISCOSITY), inputs.number(Options.DENSITY));
        }
        Fluid fluid = WATER;
        if (source == null) {
            inputs.assume(hasDensity ? VISCOSITY_ASSUMED : WATER_ASSUMED);
        } else if (source.equals(Options.TEMPERATURE)) {
            fluid = Fluid.waterAt(inputs.number(source));
            // A default density belongs to the default fluid, which this row has replaced with water.
            hasDensity &= inputs.rank(Options.DENSITY) >= inputs.rank(source);
        } else {
            fluid = Fluid.ofViscosity(inputs.number(source));
            if (!hasDensity) {
                inputs.assume(DENSITY_ASSUMED);
            }
        }
        if (!hasDensity) {
            return fluid;
        }
        double density = inputs.number(Options.DENSITY);
        if (!Options.VISCOSITY.equals(source) && Math.abs(density / fluid.density() - 1) > UNLIKE_WATER) {
            inputs.warn(new Warning(
                    "water-viscosity",
                    Text.of(
                                    "a density of {0} is not water’s, yet water’s viscosity was used; give {1} or {2}",
                                    "une masse volumique de {0} n’est pas celle de l’eau, dont la viscosité a pourtant été prise ; donnez {1} ou {2}")
                            .with(
                                    Quantity.DENSITY.of(density),
                                    inputs.name(Options.VISCOSITY),
                                    inputs.name(Options.DYNAMIC_VISCOSITY))));
        }
        return fluid.withDensity(density);
    }
}
