package io.conduitflow.verification.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Method;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.testkit.Contract;
import io.conduitflow.testkit.Verdict;
import java.util.List;
import java.util.ServiceLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks the providers themselves, since the guards around them forgive some rounding. */
class InstalledContractTest {
    static Stream<Shape> shapes() {
        return ServiceLoader.load(Shape.class).stream().map(ServiceLoader.Provider::get);
    }

    static Stream<FrictionLaw> laws() {
        return ServiceLoader.load(FrictionLaw.class).stream().map(ServiceLoader.Provider::get);
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void everyShapeKeepsTheContract(Shape shape) {
        assertPassed(shape.id(), Contract.check(shape));
    }

    @ParameterizedTest
    @MethodSource("laws")
    void everyLawKeepsTheContract(FrictionLaw law) {
        assertPassed(law.id(), Contract.check(law));
    }

    @Test
    void noInstalledPluginIsLeftOut() {
        Plugins installed = Plugins.installed();
        assertEquals(List.of(), installed.faults());
        assertEquals(shapes().count(), installed.shapes().size());
        assertEquals(laws().count(), installed.laws().size());
    }

    private static void assertPassed(String id, List<Verdict> verdicts) {
        assertEquals(
                List.of(),
                verdicts.stream().filter(each -> each.failure().isPresent()).toList(),
                id);
    }

    static Stream<Method> methods() {
        return Plugins.installed().methods().stream();
    }

    @ParameterizedTest
    @MethodSource("methods")
    void everyMethodKeepsTheContract(Method method) {
        assertPassed(method.id(), Contract.check(method, Plugins.installed(), List.of()));
    }
}
