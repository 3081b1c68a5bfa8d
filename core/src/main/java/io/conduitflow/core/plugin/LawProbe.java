package io.conduitflow.core.plugin;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Range;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.friction.Resistance;
import java.util.HashMap;
import java.util.Map;

/** Looks for any one value of a law, from capillaries to rivers and over nine decades of its parameters. */
final class LawProbe {
    private static final double[] RADII = {0.25, 0.025, 2.5, 2.5e-3, 25, 2.5e-4};
    private static final double[] GRADIENTS = {1e-3, 1e-2, 1e-4, 0.1, 1e-5, 1e-7};
    private static final double[] VELOCITIES = {1, 3, 0.3, 10, 0.03, 1e-3};
    private static final double[] PARAMETERS = {1e-3, 0.02, 0.1, 0.5, 1, 3, 10, 50, 120, 1e3, 1e-4, 1e-6, 0};
    private static final Fluid WATER = Fluid.waterAt(20);

    private LawProbe() {}

    static boolean hasValue(FrictionLaw law, boolean velocity) {
        for (double trial : PARAMETERS) {
            Map<String, Double> wall = new HashMap<>();
            for (Parameter parameter : law.parameters().subList(0, law.requiredParameters())) {
                Range range = parameter.range();
                wall.put(parameter.name(), Math.max(range.lower(), Math.min(trial, range.upper())));
            }
            if (hasValue(law, wall, velocity)) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasValue(FrictionLaw law, Map<String, Double> wall, boolean velocity) {
        try {
            return hasValue(law.create(wall).resistance(), velocity);
        } catch (InvalidInputException noSuchWall) {
            return false;
        }
    }

    static boolean hasValue(Resistance resistance, boolean velocity) {
        for (double radius : RADII) {
            for (double known : velocity ? GRADIENTS : VELOCITIES) {
                double value = velocity
                        ? resistance.velocity(radius, known, WATER)
                        : resistance.gradient(radius, known, WATER);
                if (value > 0) {
                    return true;
                }
            }
        }
        return false;
    }
}
