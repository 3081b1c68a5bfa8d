package io.conduitflow.verification.plugins;

import static io.conduitflow.verification.plugins.Said.assertHolds;
import static io.conduitflow.verification.plugins.Workshop.shape;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Warning;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.verification.support.Folders;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sound jars of every kind, with core on the class path and on the module path. */
class LoadingTest {
    private static final String USES_SCALE = "Section round(double d) { return pipe(d * %s.Scale.factor()); }";
    private static final List<String> DEPENDENT = List.of("on-module", "on-plain", "plain-on-module", "plain-on-plain");

    @TempDir
    static Path folder;

    @BeforeAll
    static void buildJars() throws IOException {
        Workshop shop = new Workshop(folder);
        String scale = "public class Scale { public static double factor() { return 2; } }";
        Path module = shop.jar("all/z-module.jar", shop.modular("lib.module", "exports lib.module;", scale));
        Path plain = shop.jar("all/plainlib.jar", shop.plain("lib.plain", scale));
        shop.jar(
                "all/a.jar",
                shop.modular(
                        "a",
                        "requires lib.module; provides io.conduitflow.core.geometry.Shape with a.A;",
                        shape(
                                "A",
                                "on-module",
                                "private A() {} public static A provider() { return new A(); }"
                                        + USES_SCALE.formatted("lib.module")),
                        module));
        shop.jar(
                "all/b.jar",
                shop.modular(
                        "b",
                        "requires plainlib; provides io.conduitflow.core.geometry.Shape with b.B;",
                        shape("B", "on-plain", USES_SCALE.formatted("lib.plain")),
                        plain));
        // These two have one class name, in the unnamed package, and file names that no module could have.
        shop.jar(
                "all/1 default.JAR",
                shop.plain("", shape("Same", "plain-on-module", USES_SCALE.formatted("lib.module")), module));
        Map<String, byte[]> withResource =
                shop.plain("", shape("Same", "plain-on-plain", """
                public Text title() {
                    try (var in = Same.class.getResourceAsStream("/my title#1.txt")) {
                        return Text.of(new String(in.readAllBytes()));
                    } catch (java.io.IOException e) {
                        throw new IllegalStateException(e);
                    }
                }
                """ + USES_SCALE.formatted("lib.plain")), plain);
        withResource.put("my title#1.txt", "from a resource".getBytes(StandardCharsets.UTF_8));
        shop.jar(
                "all/2 class.jar",
                Workshop.list(withResource, Shape.class, "\ufeff# A comment\r\nSame # again\r\n\r\n"));
        shop.jar("all/a-sources.jar", Workshop.list(new HashMap<>(), Shape.class, "a.A"));
        shop.jar("all/deeper/hidden.jar", shop.plain("hidden", shape("Hidden", "hidden", "")));
        Folders.write(folder.resolve("all/README.txt"), "Not a jar.");

        Map<String, byte[]> pointing =
                shop.plain("p", shape("P", "pointing", "double f = lib.plain.Scale.factor();"), plain);
        pointing.put(
                "META-INF/MANIFEST.MF",
                "Manifest-Version: 1.0\nClass-Path: all/plainlib.jar\n".getBytes(StandardCharsets.UTF_8));
        shop.jar("pointing.jar", pointing);
    }

    @Test
    void modularAndPlainJarsDependOnEachOtherWithCoreOnTheClassPath() {
        Plugins plugins =
                Plugins.loadOnly(List.of(folder.resolve("all"), folder.resolve("all/../all/a.jar")), Set.of());
        assertEquals(List.of(), plugins.faults());
        assertEquals(DEPENDENT, plugins.shapes().stream().map(Shape::id).toList());
        for (Shape shape : plugins.shapes()) {
            assertEquals(2, shape.create(Map.of("diameter", 1.0)).greatestDepth());
        }
        assertEquals(
                List.of("a", "b", "1 default.JAR", "2 class.jar"),
                plugins.shapes().stream().map(plugins::moduleOf).toList());
        assertEquals("from a resource", plugins.shape("plain-on-plain").title().toString());
    }

    @Test
    void theyDoWithCoreOnTheModulePath() throws IOException, InterruptedException {
        Folders.write(folder.resolve("shapes.csv"), "shape\n" + String.join("\n", DEPENDENT));
        Said said = Said.onModulePath(folder, "batch section shapes.csv --diameter 1 --format jsonl --plugins all");
        assertEquals(
                4,
                said.answer()
                        .lines()
                        .filter(line -> line.contains("\"area\": 3.14159265358979"))
                        .count(),
                said::toString);
        assertFalse(said.err().contains("plugin"), said::toString);
    }

    @Test
    void aManifestCannotPointElsewhere() {
        List<Warning> faults =
                Plugins.load(List.of(folder.resolve("pointing.jar"))).faults();
        assertEquals(1, faults.size());
        assertHolds(faults.get(0).message().toString(), "pointing.jar", "needs the class lib.plain.Scale");
    }

    @Test
    void nothingIsLoadedFromTheWorkingFolderUnasked() {
        Said said = Said.by(folder.resolve("all"), Map.of("CONDUIT_PLUGINS", File.pathSeparator), "list shapes");
        assertFalse(said.answer().contains("on-module"));
        assertThrows(InvalidInputException.class, () -> Plugins.load(List.of(Path.of(""))));
    }

    @Test
    void aLocationThatDoesNotExistIsRefused() {
        Said said = Said.by(folder, "list shapes --plugins nowhere");
        assertEquals(2, said.status());
        assertHolds(said.err(), "no jar or folder", "nowhere");
    }

    @ParameterizedTest
    @CsvSource({
        "circulra, did you mean circular?",
        "OVOID, did you mean ovoid?",
        "trap, did you mean trapezoidal?",
        "zzz, installed. Installed"
    })
    void anUnknownIdSaysWhatIsInstalled(String id, String suggestion) {
        String message = assertThrows(
                        InvalidInputException.class, () -> Plugins.installed().shape(id))
                .toString();
        assertHolds(message, suggestion, "Installed: asymmetric-channel, circular, ");
    }
}
