package io.conduitflow.verification.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.verification.server.Launched;
import io.conduitflow.verification.support.Checkout;
import io.conduitflow.verification.support.Folders;
import io.conduitflow.verification.support.Shell;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The zip, unpacked outside the checkout in a path with spaces. */
@DisabledOnOs(OS.WINDOWS)
class ZipIT {
    @TempDir
    private Path folder;

    private Path home;
    private Shell shell;

    @BeforeEach
    void unpack() throws Exception {
        shell = new Shell(folder);
        home = folder.resolve("My Programs é/conduit-" + Checkout.version());
        shell.run(
                        "unzip -q \"$1\" -d \"$2\" && ln -s \"$3/bin/conduit\" conduit",
                        Checkout.zip(),
                        home.getParent(),
                        home)
                .succeeded();
    }

    @Test
    void holdsTheScriptsAndEveryModuleButTheOptionalOne() {
        assertEquals(List.of("bin", "completion", "lib", "plugins"), Folders.names(home));
        assertEquals(List.of("conduit", "conduit.cmd"), Folders.names(home.resolve("bin")));
        List<String> jars = Checkout.shippedModules().stream()
                .filter(module -> !module.endsWith("-vector"))
                .map(module -> Checkout.artifactOf(module) + "-" + Checkout.version() + ".jar")
                .sorted()
                .toList();
        assertEquals(jars, Folders.names(home.resolve("lib")));
    }

    @Test
    void servesThePageAndResolvesItsModulesForNoOtherCommand() throws Exception {
        Launched.assertServes(home, Map.of());
        String resolved = shell.run("CONDUIT_JAVA_OPTS=--show-module-resolution ./conduit" + MainJob.ARGUMENTS)
                .succeeded();
        assertTrue(resolved.contains("io.conduitflow.questions"), resolved);
        assertFalse(resolved.contains("jdk.httpserver") || resolved.contains("io.conduitflow.web"), resolved);
    }

    @Test
    void runsTheMainJobAndUsesAClassArchiveOnceMovedToAPlainPath() throws Exception {
        Shell.Result result = shell.run("./conduit" + MainJob.ARGUMENTS);
        MainJob.assertAnswered(result);
        assertEquals("", result.err());

        Files.move(home, folder.resolve("moved"));
        assertStartsFromArchive("moved/bin/conduit");

        MainJob.assertAnswered(
                shell.run("rm moved/cache/classes.jsa; echo junk >moved/cache/classes.jsa; moved/bin/conduit"
                        + MainJob.ARGUMENTS));
    }

    @Test
    void loadsClassesOutsideTheArchiveWhenItsJarsAreLinks() throws Exception {
        String script = "mv \"$1\" plain; mv plain/lib jars; mkdir plain/lib; ln -s \"$PWD\"/jars/* plain/lib;"
                + " plain/bin/conduit" + MainJob.ARGUMENTS + " --explain --output note.txt && cat note.txt";
        assertTrue(shell.run(script, home).succeeded().contains("503.0 mm"));
    }

    @Test
    void deletingALawsJarRemovesOnlyThatLaw() throws Exception {
        String laws = "./conduit list laws --format csv | cut -d, -f1";
        List<String> expected =
                new ArrayList<>(shell.run(laws).succeeded().lines().toList());
        assertTrue(expected.remove("haaland"));

        Files.delete(home.resolve("lib/conduit-friction-haaland-" + Checkout.version() + ".jar"));
        assertEquals(expected, shell.run(laws).succeeded().lines().toList());
        MainJob.assertRefused(shell.run("./conduit" + MainJob.ARGUMENTS + " --law haaland"), 2, "swamee-jain");
        MainJob.assertAnswered(shell.run("./conduit" + MainJob.ARGUMENTS));
    }

    @Test
    void loadsThePluginsFolderBesideTheUsersOwn() throws Exception {
        String script = """
                cp "$1"/parabolic-arch-plugin/target/*.jar "$2/plugins"
                export CONDUIT_PLUGINS="$1/blasius-plugin/target"
                ./conduit size parabolic-arch --height 5cm --law blasius --flow 1L/s --gradient 1% --format json
                """;
        String answer = shell.run(script, Checkout.builtExamples(), home).succeeded();
        assertTrue(answer.contains("\"parabolic-arch\"") && answer.contains("\"blasius\""), answer);
    }

    @Test
    void keepsAccentsInArgumentsAndFileNamesWhateverTheLocale() throws Exception {
        Folders.write(folder.resolve("réseau.csv"), "flow\n0.4\n");
        for (String locale : List.of("LANG=C", "LC_ALL=POSIX", "LANG=xx_XX.UTF-8")) {
            String script = "unset LC_ALL LC_CTYPE; " + locale + " ./conduit batch size réseau.csv --shape circular"
                    + " --gradient 9‰ --roughness 0.75mm --viscosity 1e-6 --output résultat.csv && cat résultat.csv && rm résultat.csv";
            assertTrue(shell.run(script).succeeded().contains(",0.503006"), locale);
        }
    }

    @Test
    void givesOnlyBatchTheOptimisingCompilerAndLetsTheUserOverride() throws Exception {
        String flags = "CONDUIT_JAVA_OPTS=\"-XX:+PrintCommandLineFlags $1\" ./conduit $2 --help | head -n 1";
        assertTrue(shell.run(flags, "", "size").out().contains("-XX:TieredStopAtLevel=1"));

        String batch = shell.run(flags, "-Xmx64m -XX:+UseG1GC", "batch").out();
        assertFalse(batch.contains("TieredStopAtLevel"), batch);
        assertTrue(batch.contains("-XX:MaxHeapSize=67108864") && batch.contains("-XX:+UseG1GC"), batch);
    }

    @Test
    void namesAMissingOrOldJava() throws Exception {
        MainJob.assertRefused(shell.run("JAVA_HOME=$PWD/absent ./conduit"), 127, "holds no bin/java");
        MainJob.assertRefused(
                shell.run("JAVA_HOME= PATH=$PWD/absent \"$1/bin/conduit\"", home), 127, "Java was not found");

        Folders.write(folder.resolve("old/bin/java"), "#!/bin/sh\necho 'openjdk version \"11.0.2\" 2019-01-15' >&2\n");
        MainJob.assertRefused(
                shell.run("chmod +x old/bin/java; JAVA_HOME=$PWD/old ./conduit"), 126, "older than Java 17");
    }

    @Test
    void tellsAJavaThatCannotStartFromAQuestionWithNoAnswer() throws Exception {
        String job = " ./conduit" + MainJob.ARGUMENTS;
        MainJob.assertAnswered(shell.run(job));
        MainJob.assertRefused(shell.run("CONDUIT_JAVA_OPTS=-Xmx1k" + job), 126, "Java could not start");
        MainJob.assertRefused(shell.run("JAVA_TOOL_OPTIONS=-Xnone" + job), 126, "-Xnone");
        MainJob.assertAnswered(shell.run(job));

        Files.delete(home.resolve("lib/conduit-core-" + Checkout.version() + ".jar"));
        MainJob.assertRefused(shell.run(job), 126, "io.conduitflow.core");
    }

    @Test
    void runsWhenBashFindsItOnThePath() throws Exception {
        MainJob.assertAnswered(shell.run("PATH=$PWD:$PATH; mkdir work; cd work; bash conduit" + MainJob.ARGUMENTS));
    }

    private void assertStartsFromArchive(String command) throws Exception {
        String loaded = shell.run("CONDUIT_JAVA_OPTS=-Xlog:class+load " + command + MainJob.ARGUMENTS)
                .succeeded();
        assertTrue(loaded.contains("io.conduitflow.cli.Main source: shared objects file"), command);
    }
}
