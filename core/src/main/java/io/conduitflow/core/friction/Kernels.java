package io.conduitflow.core.friction;

import java.util.HashMap;
import io.conduitflow.core.InvalidInputException;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import io.conduitflow.core.Text;

/** Runs an array of friction factors through the installed kernel, or else element by element. */
final class Kernels {
    private static final Map<String, FrictionKernel> INSTALLED = load();

    private Kernels() {}

    static void run(FrictionLaw law, double[] reynolds, double[] relativeRoughness, double[] result) {
        if (reynolds.length != result.length || relativeRoughness.length != result.length) {
            throw new InvalidInputException(
                    "result",
                    Text.of("the arrays differ in length: {0}", "les tableaux n’ont pas la même longueur : {0}")
                            .with(List.of(reynolds.length, relativeRoughness.length, result.length)));
        }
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
                kernels.putIfAbsent(kernel.law(), kernel);
            }
        } catch (ServiceConfigurationError | LinkageError unusable) {
            // A kernel only saves time, and the laws give the same numbers without it.
            return Map.copyOf(kernels);
        }
        return Map.copyOf(kernels);
    }
}
