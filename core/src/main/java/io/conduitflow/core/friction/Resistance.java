package io.conduitflow.core.friction;

import io.conduitflow.core.Fluid;
import java.util.function.DoubleBinaryOperator;

/**
 * The relation between mean velocity and gradient on a wall whose parameters are set. A law gives the direction in
 * which it is explicit, through one of the three factories, and the other is solved to rounding error. A law that is
 * explicit both ways implements this interface itself.
 *
 * <p>Both directions take positive, finite numbers and return NaN where the law has no value. Where it has one, the
 * velocity grows with the gradient, and the Reynolds number grows with the hydraulic radius at a fixed gradient: a
 * formula that folds back far outside its range must return NaN there. Implementations are thread-safe.
 */
public interface Resistance {
    /** Returns the mean velocity in m/s at a hydraulic radius in m and a gradient, or NaN. */
    double velocity(double hydraulicRadius, double gradient, Fluid fluid);

    /** Returns the gradient at a hydraulic radius in m and a mean velocity in m/s, or NaN. */
    double gradient(double hydraulicRadius, double velocity, Fluid fluid);

    /** Returns the resistance of a law that gives the velocity from the gradient. */
    static Resistance ofVelocity(Formula velocityFromGradient) {
        return new Inverses.OfVelocity(velocityFromGradient);
    }

    /** Returns the resistance of a law that gives the gradient from the velocity. */
    static Resistance ofGradient(Formula gradientFromVelocity) {
        return new Inverses.OfGradient(gradientFromVelocity);
    }

    /**
     * Returns the resistance of a law that gives Darcy's f, by J = fV²/(2gDh).
     *
     * @param roughness ε, in m
     * @param frictionFactor f from the Reynolds number and the relative roughness ε/Dh, in that order
     */
    static Resistance ofFrictionFactor(double roughness, DoubleBinaryOperator frictionFactor) {
        return ofGradient((radius, velocity, fluid) -> {
            double diameter = 4 * radius;
            double f = frictionFactor.applyAsDouble(velocity * diameter / fluid.viscosity(), roughness / diameter);
            return f * velocity * velocity / (2 * fluid.gravity() * diameter);
        });
    }

    /** One direction of a law. A result that is not positive and finite counts as no value. */
    @FunctionalInterface
    interface Formula {
        /** Returns the velocity where the gradient is known, or the gradient where the velocity is. */
        double apply(double hydraulicRadius, double known, Fluid fluid);
    }
}
