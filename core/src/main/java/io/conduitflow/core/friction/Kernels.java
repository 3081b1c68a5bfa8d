package io.conduitflow.core.friction;

import io.conduitflow.core.numeric.ArrayLengths;
import java.util.HashMap;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;

/** Runs an array of friction factors through the installed kernel, or else element by element. */
final class Kernels {
    private static final Map<String, FrictionKernel> INSTALLED = load();

    private Kernels() {}

    static void run(FrictionLaw law, double[] reynolds, double[] relativeRoughness, double[] result) {
        ArrayLengths.requireEqual(reynolds, relativeRoughness, result);
        FrictionKernel kernel = INSTALLED.get(law.id());
        if (kernel != null) {
            kernel.frictionFactors(law, reynolds, relativeRoughness, result);
            return;
        }
        for (int i = 0; i < result.length; i++) {
            result[i] = law.frictionFactor(reynolds[i], relativeRoughness[i]);
        }
    }

    private static Map<String, FrictionKernel> load() {
        Map<String, FrictionKernel> kernels = new HashMap<>();
        try {
            for (FrictionKernel kernel : ServiceLoader.load(FrictionKernel.class, Kernels.class.getClassLoader())) {
                kernels.putIfAbsent(kernel.lawId(), kernel);
            }
        } catch (ServiceConfigurationError | LinkageError unusable) {
            // A kernel only saves time, and the laws give the same numbers without it.
            return Map.copyOf(kernels);
        }
        return Map.copyOf(kernels);
    }
}
