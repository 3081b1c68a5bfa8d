package io.conduitflow.core.friction;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Fluid;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import java.util.Map;

/** Reads Darcy's f off any law that takes a roughness, in a pipe of unit diameter. */
final class MoodyChart {
    /** Near water's, and a power of two so that the Reynolds number survives the trip through a velocity. */
    private static final Fluid FLUID = Fluid.ofViscosity(0x1p-20);

    private MoodyChart() {}

    static double frictionFactor(FrictionLaw law, double reynolds, double relativeRoughness) {
        Map<String, Double> wall = Map.of();
        if (law.requiredParameters() > 0) {
            Parameter roughness = Arguments.named(law.id(), law.parameters(), Parameters.ROUGHNESS.name());
            if (!roughness.accepts(relativeRoughness)) {
                return Double.NaN;
            }
            wall = Map.of(roughness.name(), relativeRoughness);
        }
        if (!Parameters.REYNOLDS.accepts(reynolds) || !Parameters.RELATIVE_ROUGHNESS.accepts(relativeRoughness)) {
            return Double.NaN;
        }
        double velocity = reynolds * FLUID.viscosity();
        double gradient = law.create(wall).resistance().gradient(0.25, velocity, FLUID);
        return 2 * FLUID.gravity() * gradient / (velocity * velocity);
    }
}
