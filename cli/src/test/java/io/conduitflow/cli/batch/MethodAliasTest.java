package io.conduitflow.cli.batch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.cli.Run;
import io.conduitflow.core.method.Method;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A plugin's id outranks the other name of a built-in method. */
class MethodAliasTest {

    @Test
    void mmrYieldsToAUsersMethod(@TempDir Path folder) throws IOException {
        PluginJar.build(folder.resolve("mine.jar"), Method.class, "Mine", """
                import io.conduitflow.core.*;
                import io.conduitflow.core.method.*;
                import java.util.Optional;

                public class Mine implements Method {
                    public String id() { return "mmr"; }
                    public Optional<Text> objection(Problem problem) { return Optional.empty(); }
                    public Outcome<Calculation> apply(Problem problem) { return Outcome.of(new Worksheet().finish(0.5)); }
                }
                """);
        String pipe = "size circular --flow 0.4 --gradient 0.009 --roughness 0.75mm";
        Run mine = Run.in(folder, pipe + " --method mmr --plugins mine.jar --explain --format json");

        assertEquals("rough-model", Run.of(pipe + " --method MMR --format json").json("solutions.0.method"));
        assertEquals("mmr", mine.json("solutions.0.method"));
        assertEquals(0.5, step(mine, "D"));
    }

    private static double step(Run run, String symbol) {
        return ((List<?>) run.json("solutions.0.steps"))
                .stream()
                        .filter(step -> symbol.equals(((Map<?, ?>) step).get("symbol")))
                        .mapToDouble(step -> (Double) ((Map<?, ?>) step).get("value"))
                        .findFirst()
                        .orElseThrow();
    }
}
