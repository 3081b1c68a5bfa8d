package io.conduitflow.testkit;

import static io.conduitflow.testkit.LawSpecimen.WATER;
import static io.conduitflow.testkit.LawSpecimen.decades;
import static io.conduitflow.testkit.Specimen.metres;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Measure;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.friction.Resistance;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** Holds a law's relation to the contract of {@link Resistance}, from creeping flow to torrents. */
final class ResistanceChecks {
    static final List<ContractCheck<LawSpecimen>> ALL = List.of(
            new ContractCheck<>("finite", ResistanceChecks::isPositiveOrNaN),
            new ContractCheck<>("in-range", ResistanceChecks::coversItsRange),
            new ContractCheck<>("monotonic", ResistanceChecks::growsWithGradient),
            new ContractCheck<>("reynolds-grows", ResistanceChecks::growsWithRadius),
            new ContractCheck<>("directions-agree", ResistanceChecks::directionsAgree));

    /** A second viscosity and gravity show a law that takes them from the fluid in one direction only. */
    private static final List<Fluid> FLUIDS =
            List.of(WATER, Fluid.ofViscosity(3e-5).withGravity(9.5));

    private static final double[] RADII = decades(-4, 2, 2);
    private static final double[] GRADIENTS = decades(-8, 0, 6);
    private static final double[] VELOCITIES = decades(-4, 2, 3);

    private ResistanceChecks() {}

    private static void isPositiveOrNaN(LawSpecimen specimen) {
        Resistance resistance = specimen.resistance();
        for (double radius : RADII) {
            for (double gradient : GRADIENTS) {
                requirePositiveOrNaN("velocity()", radius, gradient, resistance.velocity(radius, gradient, WATER));
            }
            for (double velocity : VELOCITIES) {
                requirePositiveOrNaN("gradient()", radius, velocity, resistance.gradient(radius, velocity, WATER));
            }
        }
        neverThrows(resistance);
    }

    /** A search may try any magnitude, where overflow is forgiven and an exception is not. */
    static void neverThrows(Resistance resistance) {
        for (double radius : List.of(1e-30, 0.25, 1e30)) {
            for (double known : List.of(1e-30, 0.01, 1e30)) {
                resistance.velocity(radius, known, WATER);
                resistance.gradient(radius, known, WATER);
            }
        }
    }

    private static void requirePositiveOrNaN(String call, double radius, double known, double result) {
        if (result <= 0 || Double.isInfinite(result)) {
            throw new Breach("not-positive", call, result, metres(radius), known);
        }
    }

    private static void coversItsRange(LawSpecimen specimen) {
        for (double radius : decades(-2, 1, 3)) {
            for (double velocity : decades(-2, 1, 3)) {
                if (isOrdinaryAndInRange(specimen.friction(), radius, velocity)
                        && Double.isNaN(specimen.resistance().gradient(radius, velocity, WATER))) {
                    throw new Breach("no-value-in-range", Quantity.VELOCITY.of(velocity), metres(radius));
                }
            }
        }
    }

    /** A law that states nothing is still not expected to cover laminar flow, or grains near the pipe's size. */
    private static boolean isOrdinaryAndInRange(Friction friction, double radius, double velocity) {
        double usualGradient = 0.03 * velocity * velocity / (8 * WATER.gravity() * radius);
        boolean statesARange = !friction.law().range(friction.parameters()).isEmpty();
        return (4 * radius * velocity > 4000 * WATER.viscosity() || (statesARange && isForLaminarFlow(friction)))
                && friction.roughness().orElse(0) <= 0.05 * 4 * radius
                && friction.warnings(radius, velocity, usualGradient, WATER).isEmpty();
    }

    private static boolean isForLaminarFlow(Friction friction) {
        return friction.law().range(friction.parameters()).stream()
                .anyMatch(validity -> validity.bounds()
                        .map(bounds -> bounds.name().equals(Parameters.REYNOLDS.name()))
                        .orElse(true));
    }

    private static void growsWithGradient(LawSpecimen specimen) {
        for (double radius : RADII) {
            OptionalDouble fall =
                    firstFall(GRADIENTS, each -> specimen.resistance().velocity(radius, each, WATER));
            if (fall.isPresent()) {
                throw new Breach("folds-back", metres(radius), Quantity.GRADIENT.of(fall.getAsDouble()));
            }
            fall = firstFall(decades(-4, 2, 12), each -> specimen.resistance().gradient(radius, each, WATER));
            if (fall.isPresent()) {
                throw new Breach("folds-back", metres(radius), Quantity.VELOCITY.of(fall.getAsDouble()));
            }
        }
    }

    private static void growsWithRadius(LawSpecimen specimen) {
        for (double gradient : decades(-8, 0, 1)) {
            firstFall(
                            decades(-4, 2, 8),
                            radius -> radius * specimen.resistance().velocity(radius, gradient, WATER))
                    .ifPresent(radius -> {
                        throw new Breach("reynolds-falls", Quantity.GRADIENT.of(gradient), metres(radius));
                    });
        }
    }

    /** Returns the first point at which a curve is no higher than its last value. */
    private static OptionalDouble firstFall(double[] points, DoubleUnaryOperator curve) {
        double last = 0;
        for (double point : points) {
            double value = curve.applyAsDouble(point);
            if (value <= last) {
                return OptionalDouble.of(point);
            }
            last = Double.isNaN(value) ? last : value;
        }
        return OptionalDouble.empty();
    }

    private static void directionsAgree(LawSpecimen specimen) {
        Resistance resistance = specimen.resistance();
        for (Fluid fluid : FLUIDS) {
            for (double radius : RADII) {
                for (double gradient : decades(-8, 0, 2)) {
                    double velocity = resistance.velocity(radius, gradient, fluid);
                    double back = velocity > 0 ? resistance.gradient(radius, velocity, fluid) : gradient;
                    if (!ContractCheck.agree(back, gradient, 1e-11)) {
                        throw disagree(radius, gradient, velocity, Quantity.GRADIENT.of(back));
                    }
                }
                for (double velocity : VELOCITIES) {
                    double gradient = resistance.gradient(radius, velocity, fluid);
                    double back = gradient > 0 ? resistance.velocity(radius, gradient, fluid) : velocity;
                    // Near the edge of a domain the velocity is far more sensitive than the gradient.
                    if (!ContractCheck.agree(back, velocity, 1e-6)) {
                        throw disagree(radius, gradient, velocity, Quantity.VELOCITY.of(back));
                    }
                }
            }
        }
    }

    private static Breach disagree(double radius, double gradient, double velocity, Measure back) {
        return new Breach(
                "directions-disagree",
                metres(radius),
                Quantity.GRADIENT.of(gradient),
                Quantity.VELOCITY.of(velocity),
                back);
    }
}
