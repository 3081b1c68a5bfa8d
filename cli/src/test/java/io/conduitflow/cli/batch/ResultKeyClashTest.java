package io.conduitflow.cli.batch;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.cli.Run;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.testsupport.Csv;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A plugin may give a dimension or a parameter the name of a result. Every format then shows both values. */
class ResultKeyClashTest {
    private static final String SHAPE = """
            import io.conduitflow.core.*;
            import io.conduitflow.core.geometry.*;
            import java.util.*;

            public class Square implements Shape {
                static final Parameter OWN = Parameter.of("%s", Quantity.AREA, Range.positive(), Text.of("whole area"))
                        .labelled(Text.of("own value"));

                public String id() { return "square"; }
                public List<Parameter> dimensions() { return List.of(OWN); }

                public Section section(Arguments given) {
                    double side = Math.sqrt(given.get(OWN));
                    return new Section() {
                        public OptionalDouble height() { return OptionalDouble.of(side); }

                        public Wetted at(double h) {
                            return h < side ? new Wetted(side * h, side + 2 * h, side) : new Wetted(side * h, 4 * side, 0);
                        }
                    };
                }
            }
            """;
    private static final String LAW = """
            import io.conduitflow.core.*;
            import io.conduitflow.core.friction.*;
            import java.util.*;

            public class Fixed implements FrictionLaw {
                static final Parameter OWN = Parameter.of("%s", Quantity.NUMBER, Range.positive(), Text.of("twice f"))
                        .labelled(Text.of("own value"));

                public String id() { return "fixed"; }
                public List<Parameter> parameters() { return List.of(OWN); }

                public Resistance resistance(Arguments given) {
                    return Resistance.ofFrictionFactor(0, (reynolds, roughness) -> given.get(OWN) / 2);
                }
            }
            """;
    private static final String HARMLESS = "harmless";
    private static final Map<String, String> HEADERS = Map.of(
            "area", "area (m2)",
            "velocity", "velocity (m/s)",
            "conveyance", "conveyance (m3/s)",
            "hydraulic-radius", "hydraulic_radius (m)",
            "regime", "regime");

    /** A square of 4 m², half full, by Manning's formula. */
    private static final Plugin SQUARE = new Plugin(
            "shape",
            "flow --shape square --fill 0.5 --manning-n 0.02",
            4,
            results(2, 0.5, Math.cbrt(0.25) * 0.1 / 0.02));

    /** A full pipe of 1 m with f = 0.02, by Darcy-Weisbach. */
    private static final Plugin FIXED = new Plugin(
            "law",
            "flow --shape circular --diameter 1 --law fixed",
            0.04,
            results(Math.PI / 4, 0.25, Math.sqrt(2 * 9.81 * 0.01 / 0.02)));

    @TempDir
    static Path folder;

    /** A question to a plugin at a gradient of 1 %, with the value of the plugin's own parameter and the results. */
    private record Plugin(String kind, String question, double own, Map<String, Object> results) {
        String line(String name) {
            return question + " --plugins \"" + jar(name) + '"';
        }

        Path jar(String name) {
            return folder.resolve(kind + "-" + name + ".jar");
        }

        Run single(String name, String format) {
            Run run = Run.of(line(name) + " --gradient 0.01 --" + name + " " + own + " --format " + format);
            assertEquals(0, run.exit(), run.said());
            return run;
        }
    }

    private static Map<String, Object> results(double area, double radius, double velocity) {
        return Map.of(
                "area",
                area,
                "velocity",
                velocity,
                "conveyance",
                area * velocity / 0.1,
                "hydraulic-radius",
                radius,
                "regime",
                "turbulent");
    }

    static Stream<String> names() {
        return HEADERS.keySet().stream().sorted();
    }

    @BeforeAll
    static void buildPlugins() throws IOException {
        for (String name : Stream.concat(names(), Stream.of(HARMLESS)).toList()) {
            PluginJar.build(SQUARE.jar(name), Shape.class, "Square", SHAPE.formatted(name));
            PluginJar.build(FIXED.jar(name), FrictionLaw.class, "Fixed", LAW.formatted(name));
        }
    }

    @ParameterizedTest
    @MethodSource("names")
    void aDimension(String name) {
        assertGivesBoth(SQUARE, name, "dimensions." + key(name), "dimensions_" + key(name) + " (m2)");
    }

    @ParameterizedTest
    @MethodSource("names")
    void aLawsParameter(String name) {
        assertGivesBoth(FIXED, name, "law_" + key(name), "law_" + key(name));
    }

    @Test
    void aNameThatClashesWithNothingIsKept() {
        for (Plugin plugin : List.of(SQUARE, FIXED)) {
            String text = plugin.single(HARMLESS, "text").out();
            assertTrue(text.contains("Own value") && text.contains("Wetted area"), text);
            Map<String, String> row = plugin.single(HARMLESS, "csv").rows().get(0);
            assertEquals(plugin.own(), Csv.number(row, plugin.equals(SQUARE) ? "harmless (m2)" : HARMLESS));
            names().forEach(name -> assertResult(plugin, name, row.get(HEADERS.get(name))));
        }
    }

    private static void assertGivesBoth(Plugin plugin, String name, String ownPath, String ownHeader) {
        String asOption = plugin.line(name) + " --" + name + " " + plugin.own();
        String asColumn = key(name) + ",gradient\n" + plugin.own() + ",0.01\n";
        assertAll(
                () -> assertEquals(
                        plugin.single(HARMLESS, "text").out(),
                        plugin.single(name, "text").out()),
                () -> assertJson(plugin, name, ownPath, plugin.single(name, "json")),
                () -> assertJson(plugin, name, ownPath, Batches.run(plugin.line(name) + " --format jsonl", asColumn)),
                () -> assertCsv(plugin, name, ownHeader, plugin.single(name, "csv")),
                () -> assertCsv(plugin, name, ownHeader, Batches.run(asOption, "gradient\n0.01\n")),
                () -> {
                    // The input's column shows the plugin's value. The result does not repeat it, so it must stay.
                    Map<String, String> row =
                            Batches.run(plugin.line(name), asColumn).rows().get(0);
                    String header = HEADERS.get(name);
                    assertEquals(plugin.own(), Csv.number(row, key(name)));
                    assertResult(plugin, name, Csv.cell(row, header.equals(name) ? name + "_result" : header));
                });
    }

    private static void assertJson(Plugin plugin, String name, String ownPath, Run run) {
        assertEquals(plugin.own(), run.number("0." + ownPath));
        assertResult(plugin, name, run.json("solutions.0." + key(name)));
    }

    private static void assertCsv(Plugin plugin, String name, String ownHeader, Run run) {
        Map<String, String> row = run.rows().get(0);
        assertResult(plugin, name, Csv.cell(row, HEADERS.get(name)));
        assertEquals(plugin.own(), Csv.number(row, ownHeader));
    }

    private static void assertResult(Plugin plugin, String name, @Nullable Object found) {
        Object expected = plugin.results().get(name);
        if (expected instanceof Double number) {
            assertEquals(number, Double.parseDouble(String.valueOf(found)), 1e-12 * number, name);
        } else {
            assertEquals(expected, found, name);
        }
    }

    private static String key(String name) {
        return name.replace('-', '_');
    }
}
