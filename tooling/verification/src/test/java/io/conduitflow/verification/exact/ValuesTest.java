package io.conduitflow.verification.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Range;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.friction.colebrook.Colebrook;
import io.conduitflow.sections.circular.Circular;
import io.conduitflow.solvers.Methods;
import io.conduitflow.solvers.UniformFlow;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** What someone at a jshell prompt expects of the library's values. */
class ValuesTest {
    private static final Plugins INSTALLED = Plugins.installed();

    private static void assertValue(Object one, Object same, Object other) {
        assertEquals(one, same);
        assertEquals(one.hashCode(), same.hashCode());
        assertNotEquals(one, other);
    }

    @Test
    void theyCompareByValue() {
        assertValue(Fluid.waterAt(20), Fluid.waterAt(20), Fluid.waterAt(20).withGravity(9.8));
        assertValue(Filling.full(), Filling.ofFill(1), Filling.ofDepth(1));
        assertValue(Range.atLeast(0), Range.atLeast(-0.0), Range.positive());
        assertValue(
                Colebrook.withRoughness(1e-3),
                INSTALLED.law("colebrook").create(Map.of("roughness", 1e-3)),
                INSTALLED.law("haaland").create(Map.of("roughness", 1e-3)));
    }

    private static void assertPrints(String part, Object value) {
        assertTrue(value.toString().contains(part) && !value.toString().contains("@"), value::toString);
    }

    @Test
    void theyPrintWhatTheyHold() {
        Problem problem = Problem.find(Unknown.SIZE, new Circular())
                .friction(Colebrook.withRoughness(1e-3))
                .flow(0.4)
                .gradient(0.009)
                .build();
        assertPrints("find diameter, circular{}, fill 1.0, flow=0.4, gradient=0.009", problem);
        assertPrints("exact=0.5", Methods.of(INSTALLED).compare(problem).orThrow());
        assertPrints("closed, height=2.0", Circular.ofDiameter(2));
        assertPrints("circular{diameter=2.0}", INSTALLED.shape("circular").create(Map.of("diameter", 2.0)));
        assertPrints(
                "greatestFlow=",
                UniformFlow.of(problem.friction(), problem.fluid())
                        .capacity(Circular.ofDiameter(2), 0.01)
                        .orThrow());
    }
}
