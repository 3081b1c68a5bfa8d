package io.conduitflow.core;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** A fluid, with the gravity that it is under. */
public final class Fluid {
    private static final double USUAL_GRAVITY = 9.81;

    private final double viscosity;
    private final double density;
    private final double gravity;

    /** In °C; NaN unless the fluid is known to be water. */
    private final double temperature;

    private Fluid(double viscosity, double density, double gravity, double temperature) {
        this.temperature = temperature;
        this.viscosity = Parameters.VISCOSITY.require(viscosity);
        this.density = density;
        this.gravity = gravity;
    }

    /** Returns water at atmospheric pressure, from 0 to 100 °C, within 0.5 % of the IAPWS formulations. */
    public static Fluid waterAt(double celsius) {
        double density = Water.density(Parameters.TEMPERATURE.require(celsius));
        return new Fluid(Water.dynamicViscosity(celsius) / density, density, USUAL_GRAVITY, celsius);
    }

    /**
     * Returns water with Poiseuille's viscosity, ν = 1.78·10⁻⁶/(1 + 0.0337T + 0.00022T²), which older laboratory
     * reports use.
     */
    public static Fluid poiseuilleWaterAt(double celsius) {
        double density = Water.density(Parameters.TEMPERATURE.require(celsius));
        return new Fluid(
                1.78e-6 / (1 + 0.0337 * celsius + 0.00022 * celsius * celsius), density, USUAL_GRAVITY, celsius);
    }

    /**
     * Returns a fluid of a kinematic viscosity in m²/s. Its density, which only shear stresses and pressures depend
     * on, is 1000 kg/m³ until {@link #withDensity} says otherwise.
     */
    public static Fluid ofViscosity(double viscosity) {
        return new Fluid(viscosity, 1000, USUAL_GRAVITY, Double.NaN);
    }

    /** Returns a fluid of a dynamic viscosity in Pa·s and a density in kg/m³. */
    public static Fluid ofDynamicViscosity(double dynamicViscosity, double density) {
        return new Fluid(
                Parameters.DYNAMIC_VISCOSITY.require(dynamicViscosity) / Parameters.DENSITY.require(density),
                density,
                USUAL_GRAVITY,
                Double.NaN);
    }

    /** Returns this fluid with another density in kg/m³ and the same kinematic viscosity. */
    public Fluid withDensity(double newDensity) {
        return new Fluid(viscosity, Parameters.DENSITY.require(newDensity), gravity, temperature);
    }

    /** Returns this fluid under another gravity than 9.81 m/s². */
    public Fluid withGravity(double newGravity) {
        return new Fluid(viscosity, density, Parameters.GRAVITY.require(newGravity), temperature);
    }

    /** Returns the kinematic viscosity ν, in m²/s. */
    public double viscosity() {
        return viscosity;
    }

    /** Returns the density ρ, in kg/m³. */
    public double density() {
        return density;
    }

    /** Returns the acceleration of gravity g, in m/s². */
    public double gravity() {
        return gravity;
    }

    /** Returns the absolute pressure in Pa below which water boils; empty for a fluid given by its viscosity. */
    public OptionalDouble vapourPressure() {
        return Double.isNaN(temperature)
                ? OptionalDouble.empty()
                : OptionalDouble.of(Water.vapourPressure(temperature));
    }

    @Override
    public String toString() {
        return "Fluid[viscosity=" + viscosity + ", density=" + density + ", gravity=" + gravity + "]";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Fluid that
                && viscosity == that.viscosity
                && density == that.density
                && gravity == that.gravity
                && Double.compare(temperature, that.temperature) == 0;
    }

    @Override
    public int hashCode() {
        return Objects.hash(viscosity, density, gravity);
    }
}
