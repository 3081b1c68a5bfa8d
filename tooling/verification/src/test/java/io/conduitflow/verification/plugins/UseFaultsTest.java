package io.conduitflow.verification.plugins;

import static io.conduitflow.verification.plugins.Said.assertHolds;
import static io.conduitflow.verification.plugins.Workshop.law;
import static io.conduitflow.verification.plugins.Workshop.shape;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.conduitflow.verification.support.Folders;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plugin that fails in use is named, and is never taken for a question with no answer. */
class UseFaultsTest {
    private static final String HALF_DONE = """
            Section round(double d) {
                return new Section() {
                    public OptionalDouble height() { return OptionalDouble.of(d); }
                    public Wetted at(double h) { return h < d / 2 ? pipe(d).at(h) : %s; }
                };
            }
            """;

    @TempDir
    static Path folder;

    @BeforeAll
    static void buildJars() throws IOException {
        Workshop shop = new Workshop(folder);
        shop.jar("nan.jar", shop.plain("x", shape("X", "nan", HALF_DONE.formatted("new Wetted(Double.NaN, 1, 1)"))));
        shop.jar("throws.jar", shop.plain("x", shape("X", "throws", HALF_DONE.formatted("List.<Wetted>of().get(0)"))));
        shop.jar("loops.jar", shop.plain("x", shape("X", "loops", HALF_DONE.formatted("at(h)"))));
        shop.jar("picky.jar", shop.plain("x", shape("X", "picky", """
                Section round(double d) {
                    if (d > 2) { throw new InvalidInputException("diameter", Text.of("diameter is too large to cast")); }
                    return pipe(d);
                }
                """)));
        Path library = shop.jar("elsewhere/lib.jar", shop.plain("lib", "public class Table {}"));
        String needsTable = "Section round(double d) { new lib.Table(); return pipe(d); }";
        shop.jar("needy.jar", shop.plain("x", shape("X", "needy", needsTable), library));
        shop.jar("hasty.jar", shop.plain("x", Workshop.method("hasty", "circular")));
        shop.jar("nowhere.jar", shop.plain("x", law("X", "nowhere", "p", "Math.sqrt(-p)")));
        shop.jar("raises.jar", shop.plain("x", law("X", "raises", "p", "Integer.parseInt(\"\")")));
        shop.jar("bounded.jar", shop.plain("x", law("X", "bounded", "p", "re < 1e5 ? p : Double.NaN")));
    }

    private static Said run(String line) {
        return Said.by(folder, line + " --plugins .");
    }

    private static void assertNamed(Said said, String id, String what) {
        assertEquals(2, said.status(), said::toString);
        assertEquals("", said.out());
        assertEquals(1, said.err().lines().count(), said::err);
        assertHolds(said.err(), "faulty plugin", " " + id + " in ", id + ".jar", what);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "size %s --flow 1 --gradient 0.01 --roughness 1mm",
                "size %s --flow 1 --gradient 0.01 --roughness 1mm --depth 0.5",
                "size %s --flow 1 --gradient 0.01 --roughness 1mm --method rough-model",
                "compare %s --flow 1 --gradient 0.01 --roughness 1mm",
                "flow %s --diameter 1 --gradient 0.01 --roughness 1mm",
                "depth %s --diameter 1 --flow 0.01 --gradient 0.01 --roughness 1mm",
                "roughness %s --diameter 1 --flow 1 --gradient 0.01",
                "capacity %s --diameter 1 --gradient 0.01 --roughness 1mm",
                "section %s --diameter 1"
            })
    void faultyGeometryIsNamed(String line) {
        assertNamed(run(line.formatted("nan")), "nan", "an area of NaN");
        assertNamed(run(line.formatted("throws")), "throws", "IndexOutOfBoundsException");
        assertNamed(run(line.formatted("loops")), "loops", "StackOverflowError");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "size circular --flow 1 --gradient 0.01 --p 0.02",
                "gradient circular --diameter 1 --flow 1 --p 0.02",
                "depth circular --diameter 1 --flow 1 --gradient 0.01 --p 0.02",
                "roughness circular --diameter 1 --flow 1 --gradient 0.01"
            })
    void aFaultyLawIsNamed(String line) {
        assertNamed(run(line + " --law nowhere"), "nowhere", "NaN or not positive for every ordinary wall");
        assertNamed(run(line + " --law raises"), "raises", "NumberFormatException");
    }

    @Test
    void aClassThatIsMissedOnlyInUseIsNamed() {
        assertNamed(run("section needy --diameter 1"), "needy", "needs the class lib.Table");
    }

    @Test
    void aFaultyMethodIsNamedAndDoesNotStopTheOthers() {
        String question = " circular --flow 1 --gradient 0.01 --roughness 1mm";
        assertNamed(run("size" + question + " --method hasty"), "hasty", "IllegalStateException");
        Said compared = run("compare" + question);
        assertHolds(compared.answer() + compared.err(), "rough-model", "faulty plugin");
    }

    @Test
    void aLawOutsideItsDomainIsNotFaulty() {
        Said said = run("gradient circular --diameter 1 --flow 1 --law bounded --p 0.02");
        assertEquals(1, said.status(), said::toString);
        assertFalse(said.err().contains("faulty"), said::err);
    }

    @Test
    void aShapeThatRefusesItsDimensionsIsNotFaulty() {
        Said said = run("section picky --diameter 3");
        assertEquals("conduit: --diameter is too large to cast\n", said.err());
        assertEquals(
                0.50300644,
                run("size picky --flow 0.4 --gradient 0.009 --roughness 0.75mm --format json")
                        .number("diameter"),
                1e-4);
    }

    @Test
    void onlyItsOwnRowsFailInATable() {
        Folders.write(folder.resolve("rows.csv"), "shape\ncircular\nnan\npicky\n");
        Said said = run("batch flow rows.csv --diameter 1 --gradient 0.01 --roughness 1mm");
        assertEquals(1, said.status(), said::toString);
        assertEquals(
                List.of(false, false, true, false),
                said.out().lines().map(line -> line.contains("faulty plugin")).toList());
    }

    @Test
    void checkPluginFindsThem() {
        for (String id : List.of("nan", "throws", "nowhere", "raises", "bounded")) {
            Said said = Said.by(folder, "check-plugin " + id + ".jar --format json");
            assertEquals(1, said.status(), said::toString);
            assertHolds(said.out(), "\"passed\": false", "\"plugin\": \"" + id + "\"", "\"status\": \"failed\"");
        }
    }
}
