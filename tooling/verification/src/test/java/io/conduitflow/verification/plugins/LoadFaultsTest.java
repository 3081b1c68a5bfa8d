package io.conduitflow.verification.plugins;

import static io.conduitflow.verification.plugins.Said.assertHolds;
import static io.conduitflow.verification.plugins.Workshop.law;
import static io.conduitflow.verification.plugins.Workshop.method;
import static io.conduitflow.verification.plugins.Workshop.shape;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.core.Warning;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.verification.support.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each faulty jar gives one message that names it, while the sound plugin in the same folder works. */
class LoadFaultsTest {
    private static final String SIZE = "size sound --flow 0.4 --gradient 0.009 --roughness 0.75mm --format json";
    private static final String FAULTS = """
            duplicate.jar       | duplicate          | the shape circular in         | taken by io.conduitflow.sections.circular
            duplicate-method.jar | duplicate         | the method larhyss in         | taken by io.conduitflow.sections.circular
            exact.jar           | duplicate          | the method exact in           | taken by io.conduitflow.solvers
            bad-id.jar          | malformed          | "My Shape"                    | lower-case words
            bad-name.jar        | malformed          | "innerWidth"                  | lower-case words
            misspelt.jar        | malformed          | x.Typo in                     | does not hold it
            private.jar         | malformed          | x.X in                        | public constructor
            wrong-service.jar   | malformed          | x.X in                        | does not implement
            option.jar          | name-clash         | parameter headloss            | built-in option
            quantity.jar        | name-clash         | parameter manning-n           | not the same quantity
            dimension.jar       | name-clash         | parameter roughness           | cannot share an option
            text.jar            | corrupt            | not a readable jar            | copy it again
            cut.jar             | corrupt            | not a readable jar            | copy it again
            bad-class.jar       | corrupt            | x.X in                        | not a readable jar
            no-class.jar        | missing-dependency | x.X in                        | needs the class lib.Scale
            no-module.jar       | missing-dependency | needs the module lib;         | among the plugins
            new-class.jar       | too-new            | compiled for Java 80          | --release 17
            new-module.jar      | too-new            | compiled for Java 80          | --release 17
            constructor.jar     | failed             | NumberFormatException         | (X.java:
            initialiser.jar     | failed             | an arc about                  | (X.java:
            null-title.jar      | failed             | x.X in                        | title() returned null
            """;

    @TempDir
    static Path folder;

    private static List<Warning> faults = List.of();

    @BeforeAll
    static void buildJars() throws IOException {
        Workshop shop = new Workshop(folder);
        Path sound = shop.jar("all/sound.jar", shop.plain("x", shape("X", "sound", "")));
        buildClashes(shop);
        buildBroken(shop, sound);
        faults = Plugins.load(List.of(folder.resolve("all")), Set.of("head-loss"))
                .faults();
    }

    private static void buildClashes(Workshop shop) throws IOException {
        shop.jar("all/duplicate.jar", shop.plain("x", shape("X", "circular", "")));
        shop.jar("all/duplicate-method.jar", shop.plain("x", method("larhyss", "circular")));
        shop.jar("all/own-formula.jar", shop.plain("x", method("larhyss", "sound")));
        shop.jar("all/exact.jar", shop.plain("x", method("exact", "sound")));
        shop.jar("all/bad-id.jar", shop.plain("x", shape("X", "My Shape", "")));
        shop.jar("all/bad-name.jar", shop.plain("x", law("X", "x", "innerWidth", "p")));
        shop.jar("all/option.jar", shop.plain("x", law("X", "x", "headloss", "p")));
        shop.jar("all/quantity.jar", shop.plain("x", law("X", "x", "manning-n", "p")));
        shop.jar("all/dimension.jar", shop.plain("x", shape("X", "x", "Parameters.ROUGHNESS", "")));
    }

    private static void buildBroken(Workshop shop, Path sound) throws IOException {
        Map<String, byte[]> plain = shop.plain("x", shape("X", "x", ""));
        shop.jar("all/misspelt.jar", Workshop.list(new HashMap<>(plain), Shape.class, "x.Typo"));
        shop.jar(
                "all/wrong-service.jar",
                Workshop.list(new HashMap<>(Map.of("x/X.class", plain.get("x/X.class"))), FrictionLaw.class, "x.X"));
        shop.jar("all/private.jar", shop.plain("x", shape("X", "x", "X() {}")));
        Folders.write(folder.resolve("all/text.jar"), "<html>Not found</html>");
        Files.write(folder.resolve("all/cut.jar"), Arrays.copyOf(Files.readAllBytes(sound), 400));
        shop.jar("all/bad-class.jar", altered(plain, "x/X.class", 0));
        shop.jar("all/new-class.jar", altered(plain, "x/X.class", 7));

        Path library = shop.jar("lib.jar", shop.modular("lib", "exports lib;", "public class Scale {}"));
        String provides = "provides io.conduitflow.core.geometry.Shape with x.X;";
        shop.jar("all/no-class.jar", shop.plain("x", shape("X", "x", "Object scale = new lib.Scale();"), library));
        Map<String, byte[]> modular = shop.modular("x", "requires lib;" + provides, shape("X", "x", ""), library);
        shop.jar("all/no-module.jar", modular);
        shop.jar("all/new-module.jar", altered(modular, "module-info.class", 7));

        shop.jar("all/constructor.jar", shop.plain("x", shape("X", "x", "int n = Integer.parseInt(\"two\");")));
        shop.jar(
                "all/initialiser.jar",
                shop.plain("x", shape("X", "x", "static Wall wall = Wall.fromInvert().arcAbout(0, 1, 3);")));
        shop.jar("all/null-title.jar", shop.plain("x", shape("X", "x", "public Text title() { return null; }")));
    }

    /** Byte 0 of a class is its magic number, and byte 7 its version. */
    private static Map<String, byte[]> altered(Map<String, byte[]> entries, String name, int index) {
        Map<String, byte[]> copy = new HashMap<>(entries);
        byte[] code = entries.get(name).clone();
        code[index] = 80 + 44;
        copy.put(name, code);
        return copy;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = FAULTS)
    void eachFaultHasOneMessage(String jar, String code, String what, String advice) {
        String path = folder.resolve("all").resolve(jar).toString();
        List<Warning> named = faults.stream()
                .filter(fault -> fault.message().toString().contains(path))
                .toList();
        assertEquals(
                List.of("plugin-" + code), named.stream().map(Warning::code).toList(), faults::toString);
        assertHolds(named.get(0).message().toString(), what, advice);
    }

    @Test
    void theSoundPluginWorksOnBothPaths() throws IOException, InterruptedException {
        Said onClassPath = Said.by(folder, Map.of("CONDUIT_PLUGINS", "all"), SIZE);
        for (Said said : List.of(onClassPath, Said.onModulePath(folder, SIZE + " --plugins all"))) {
            assertEquals(0.50300644, said.number("diameter"), 1e-4);
            assertEquals(FAULTS.lines().count(), said.err().lines().count(), said::err);
            FAULTS.lines().forEach(line -> assertHolds(said.err(), line.split("\\|", -1)[3].strip()));
        }
    }

    @Test
    void aFaultyInstalledPluginIsLeftOutToo() throws IOException, InterruptedException {
        Said said = Said.onModulePath(folder, SIZE.replace("sound", "circular"), folder.resolve("all/constructor.jar"));
        assertEquals(0.50300644, said.number("diameter"), 1e-4);
        assertEquals(1, said.err().lines().count(), said::err);
        assertHolds(said.err(), "x.X", "NumberFormatException");
    }

    @Test
    void aJarThatListsNothingSaysHowToListAProvider() {
        assertHolds(Said.by(folder, "list shapes --plugins lib.jar").err(), "lib.jar", "META-INF/services/");
    }

    @Test
    void checkPluginFailsAJarThatWouldBeLeftOut() {
        for (String jar : List.of("duplicate.jar", "option.jar", "text.jar")) {
            Said said = Said.by(folder, "check-plugin all/" + jar);
            assertEquals(1, said.status(), said::toString);
            assertHolds(said.out(), "FAILED", jar, "Checks failed: 1 of");
        }
    }
}
