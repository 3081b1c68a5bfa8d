package io.conduitflow.verification.plugins;

import static io.conduitflow.verification.plugins.Said.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.conduitflow.core.Warning;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.method.Method;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.verification.support.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The example plugins, and a shape and a law with names of their own, get all that the built-in ones do. */
class FullCitizenTest {
    /** The full horseshoe of diameter 2 m, from its published area and perimeter. */
    private static final double AREA = 4 * 0.82932333291405752;

    private static final double HYDRAULIC_DIAMETER = 4 * AREA / (2 * 3.2669204847578586);

    /** Darcy-Weisbach with f = 0.02 and J = 0.001. */
    private static final double FLOW = AREA * Math.sqrt(2 * 9.81 * HYDRAULIC_DIAMETER * 0.001 / 0.02);

    @TempDir
    static Path folder;

    @BeforeAll
    static void buildJars() throws IOException {
        Workshop shop = new Workshop(folder);
        shop.jar("plugins/horseshoe.jar", shop.firstHorseshoe());
        shop.jar("plugins/arch.jar", shop.example("parabolic-arch-plugin"));
        shop.jar("plugins/diameter.jar", shop.example("swamee-jain-plugin"));
        shop.jar("plugins/blasius.jar", shop.example("blasius-plugin"));
        String bore = "Parameter.length(\"clear-bore\", Text.of(\"the bore inside the lining\"))";
        shop.jar("plugins/lined.jar", shop.plain("x", Workshop.shape("X", "lined", bore, "")));
        shop.jar("plugins/fixed.jar", shop.plain("x", Workshop.law("X", "fixed", "darcy-f", "p")));
    }

    private static Said run(String line) {
        return Said.by(folder, line + " --plugins plugins");
    }

    @Test
    void theyAreListedWithTheirSources() {
        assertHolds(run("list shapes").answer(), "horseshoe", "com.example.horseshoe", "clear-bore", "lined.jar");
        assertHolds(run("list laws").answer(), "blasius", "blasius.jar", "darcy-f");
        assertFalse(Said.by(folder, "list shapes").answer().contains("com.example.horseshoe"));
    }

    @Test
    void theLibraryLoadsThem() {
        Path jarOrFolder = folder.resolve("plugins");
        Plugins plugins = Plugins.load(List.of(jarOrFolder));
        List<Warning> leftOut = plugins.faults();
        Section tunnel = plugins.shape("horseshoe").create(Map.of("diameter", 2.0));
        assertEquals(List.of(), leftOut);
        assertEquals("com.example.horseshoe", plugins.moduleOf(plugins.shape("horseshoe")));
        assertEquals(AREA, tunnel.at(2).area(), 1e-12);
    }

    @Test
    void theyHaveHelp() {
        assertHolds(run("--help").answer(), "horseshoe", "lined");
        assertHolds(run("size lined --help").answer(), "--clear-bore", "the bore inside the lining", "--darcy-f");
    }

    @Test
    void everySolverTakesThem() {
        String wall = " --law fixed --darcy-f 0.02 --format json";
        String flow = " --flow " + FLOW;
        assertEquals(
                FLOW, run("flow horseshoe --diameter 2 --gradient 0.001" + wall).number("flow"), 1e-11);
        assertEquals(2, run("size horseshoe --gradient 0.001" + flow + wall).number("diameter"), 1e-11);
        assertEquals(0.001, run("gradient horseshoe --diameter 2" + flow + wall).number("gradient"), 1e-14);
        assertEquals(
                FLOW,
                run("capacity horseshoe --diameter 2 --gradient 0.001" + wall).number("flow"),
                1e-11);
        assertEquals(AREA, run("section horseshoe --diameter 2 --format json").number("area"), 1e-12);
        assertEquals(
                0.02,
                run("roughness horseshoe --diameter 2 --gradient 0.001 --law fixed --format json" + flow)
                        .number("darcy_f"),
                1e-13);
        // Half full, from the same table.
        double area = 4 * 0.43662425121533336;
        double half = area * Math.sqrt(8 * 9.81 * area / (2 * 1.696124157962962) * 0.001 / 0.02);
        assertEquals(
                1,
                run("depth horseshoe --diameter 2 --gradient 0.001 --flow " + half + wall)
                        .number("depth"),
                1e-11);
    }

    @Test
    void aLawWithNoParameterWorksAndWarnsOutsideItsRange() {
        assertEquals(
                0.03164,
                run("friction --reynolds 1e4 --law blasius --format json").number("friction_factor"),
                1e-14);
        // Re = 10⁴ in a pipe of 0.1 m at 0.1 m/s.
        String question = "size lined --law blasius --viscosity 1e-6 --gradient " + 0.03164 * 0.01 / (2 * 9.81 * 0.1);
        assertEquals(
                0.1, run(question + " --format json --flow " + Math.PI / 4000).number("clear_bore"), 1e-12);
        assertHolds(run(question + " --flow 1").err(), "outside the range of Blasius");
        assertEquals(
                2,
                run("roughness lined --clear-bore 1 --flow 1 --gradient 0.01 --law blasius")
                        .status());
    }

    static Stream<String> generalMethods() {
        return Plugins.installed().methods().stream()
                .filter(method -> method.shapeId().isEmpty())
                .map(Method::id);
    }

    @ParameterizedTest
    @MethodSource("generalMethods")
    void everyMethodTakesThem(String method) {
        String question = " horseshoe --flow 5 --gradient 0.002 --roughness 2mm --format json";
        double exact = run("size" + question).number("diameter");
        Said said = run("size" + question + " --explain --method " + method);
        assertEquals(exact, said.number("diameter"), 0.02 * exact);
        assertHolds(said.answer(), "\"steps\"");
        assertHolds(run("compare" + question).answer(), "\"method\": \"" + method + "\"");
    }

    @Test
    void theirNamesAreColumns() {
        Folders.write(
                folder.resolve("rows.csv"),
                "shape,Clear bore (mm),diameter,law,darcy_f\nlined,500,,fixed,0.02\nhorseshoe,,2,fixed,0.02\n");
        List<String> rows = run("batch flow rows.csv --gradient 0.001 --format jsonl")
                .answer()
                .lines()
                .toList();
        assertEquals(0.5, new Said(0, rows.get(0), "").number("clear_bore"));
        assertEquals(FLOW, new Said(0, rows.get(1), "").number("flow"), 1e-11);
        Folders.write(folder.resolve("flows.csv"), "flow\n1\n");
        assertHolds(
                run("batch size flows.csv --shape lined --gradient 0.001 --law blasius")
                        .answer(),
                "clear_bore");
    }

    @Test
    void checkPluginPassesThemWithNoJUnit() throws IOException, InterruptedException {
        assertHolds(
                Said.onModulePath(folder, "check-plugin plugins").answer(),
                "Shape horseshoe",
                "Shape parabolic-arch",
                "Method swamee-jain-diameter",
                "near the exact one",
                "Law blasius",
                "Checks passed");
        assertHolds(
                Said.by(folder, "check-plugin plugins/blasius.jar --format csv").answer(),
                "kind,plugin,check,status,message\n",
                "law,blasius,monotonic,ok,\n");
    }
}
