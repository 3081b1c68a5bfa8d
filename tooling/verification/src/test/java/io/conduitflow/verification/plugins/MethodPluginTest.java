package io.conduitflow.verification.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.core.plugin.PluginException;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.friction.colebrook.Colebrook;
import io.conduitflow.sections.circular.Circular;
import io.conduitflow.solvers.Methods;
import io.conduitflow.solvers.Solution;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A stranger's method stands beside the built-in ones, and a broken one takes none of them down. */
class MethodPluginTest {
    private static final String FINE = "return Optional.empty();";
    private static final String THROWS = "throw new IllegalStateException(\"oops\");";

    @TempDir
    Path folder;

    private Methods withPlugin(String objection, String apply) throws IOException {
        Workshop shop = new Workshop(folder);
        String source = """
                public class X implements Method {
                    public String id() { return "stranger"; }
                    public Optional<Text> objection(Problem problem) { %s }
                    public Outcome<Calculation> apply(Problem problem) { %s }
                }
                """.formatted(objection, apply);
        return Methods.of(Plugins.load(List.of(shop.jar("x.jar", shop.plain("x", source)))));
    }

    private static Problem pipe() {
        return Problem.find(Unknown.SIZE, new Circular())
                .friction(Colebrook.withRoughness(0.75e-3))
                .fluid(Fluid.ofViscosity(1e-6))
                .flow(0.4)
                .gradient(0.009)
                .build();
    }

    private static int builtInThatFit() {
        int count = Methods.of(Plugins.installed()).fitting(pipe()).size();
        assertTrue(count > 1, "no published method is installed");
        return count;
    }

    @Test
    void itIsSolvedByNameAndCompared() throws IOException {
        Methods methods = withPlugin(FINE, "return Outcome.of(new Worksheet().finish(0.5));");
        Solution solution = methods.solve(pipe(), "stranger").orThrow().get(0);
        assertEquals(0.5 / 0.50300644 - 1, solution.deviation().orElseThrow(), 1e-8);
        assertEquals(
                builtInThatFit() + 1,
                methods.compare(pipe()).orThrow().solutions().size());
    }

    @ParameterizedTest
    @ValueSource(strings = {THROWS, "return null;", "return Outcome.of(new Worksheet().finish(Double.NaN));"})
    void oneThatFailsIsNamedAndLeftOutOfAComparison(String apply) throws IOException {
        Methods methods = withPlugin(FINE, apply);
        assertEquals(
                "stranger",
                assertThrows(PluginException.class, () -> methods.solve(pipe(), "stranger"))
                        .plugin());
        assertEquals(
                Set.of("stranger"), methods.compare(pipe()).orThrow().omitted().keySet());
    }

    @Test
    void oneThatCannotSayWhetherItFitsDoesNotFit() throws IOException {
        Methods methods = withPlugin(THROWS, THROWS);
        assertEquals(builtInThatFit(), methods.fitting(pipe()).size());
        String message = assertThrows(InvalidInputException.class, () -> methods.solve(pipe(), "stranger"))
                .text()
                .toString();
        assertTrue(message.contains("oops"), message);
    }
}
