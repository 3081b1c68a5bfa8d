package io.conduitflow.solvers;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;

/**
 * The logarithmic profile of turbulent flow at a distance y from a wall: v = 2.5u·ln(30y/ε) if it is rough, and
 * v = 2.5u·ln(9yu/ν) if it is smooth. The shear velocity u is √(g·Rh·J). Immutable.
 */
public final class VelocityProfile {
    private static final Parameter SHEAR_VELOCITY =
            Parameter.of("shear-velocity", Quantity.VELOCITY, Range.positive(), Text.of("√(g·Rh·J)"));
    private static final Parameter DISTANCE = Parameter.length("distance", Text.of("y"));

    private final double shearVelocity;
    private final double origin;

    private VelocityProfile(double shearVelocity, double origin) {
        this.shearVelocity = SHEAR_VELOCITY.require(shearVelocity);
        this.origin = origin;
    }

    /**
     * Returns the profile for a shear velocity in m/s over a wall of a roughness in m.
     *
     * @throws InvalidInputException unless both are above zero
     */
    public static VelocityProfile overRoughWall(double shearVelocity, double roughness) {
        return new VelocityProfile(
                shearVelocity, Parameters.ROUGHNESS.within(Range.positive()).require(roughness) / 30);
    }

    /**
     * Returns the profile for a shear velocity in m/s over a smooth wall.
     *
     * @throws InvalidInputException unless the shear velocity is above zero
     */
    public static VelocityProfile overSmoothWall(double shearVelocity, Fluid fluid) {
        return new VelocityProfile(shearVelocity, fluid.viscosity() / (9 * shearVelocity));
    }

    /** Returns the distance from the wall at which the velocity is zero, in m: ε/30 or ν/(9u). */
    public double origin() {
        return origin;
    }

    /**
     * Returns the velocity in m/s at a distance from the wall in m.
     *
     * @throws InvalidInputException if the distance is less than the {@linkplain #origin() origin}, where the formula
     *     turns negative
     */
    public double velocityAt(double distance) {
        return 2.5
                * shearVelocity
                * Math.log(DISTANCE.within(Range.atLeast(origin)).require(distance) / origin);
    }
}
