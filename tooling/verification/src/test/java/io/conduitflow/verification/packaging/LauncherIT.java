package io.conduitflow.verification.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.verification.support.Checkout;
import io.conduitflow.verification.support.Folders;
import io.conduitflow.verification.support.Shell;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * When {@code ./conduit} builds. Maven is replaced by a script that counts its runs and packages a command that echoes
 * its arguments and input; {@link ZipIT} covers what the real command does from there.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherIT {
    private static final String MAVEN = """
            #!/bin/sh
            echo run >>../builds
            echo Maven says much
            cat >/dev/null
            [ ! -e ../slow ] || sleep 1
            [ ! -e ../broken ] || exit 1
            bin=tooling/distribution/target/conduit-1/conduit-1/bin
            mkdir -p $bin
            printf '%s\\n' '#!/bin/sh' 'printf "[%s]" "$@"; cat' >$bin/conduit
            chmod +x $bin/conduit
            """;
    private static final String SOURCE = "'a café/core/src/main/java/Source.java'";

    @TempDir
    private Path folder;

    private Shell shell;

    @BeforeEach
    void checkOut() throws Exception {
        shell = new Shell(folder);
        Path root = folder.resolve("a café");
        Folders.copy(Checkout.ROOT.resolve("conduit"), root.resolve("conduit"));
        Folders.write(root.resolve("pom.xml"), "<project/>");
        Folders.write(root.resolve("core/src/main/java/Source.java"), "class Source {}");
        Folders.write(folder.resolve("tools/mvn"), MAVEN);
        run("chmod +x tools/mvn; mkdir links; ln -s '../a café/conduit' links/one; ln -s \"$PWD/links/one\" conduit")
                .succeeded();
    }

    @Test
    void buildsOnceAndLeavesStandardInputAndOutputToTheCommand() throws Exception {
        Shell.Result first = run("echo rows | ./conduit batch 'two words' '*'");
        assertEquals("[batch][two words][*]rows\n", first.succeeded());
        assertEquals("Building Conduit...\n", first.err());

        assertEquals(new Shell.Result(0, "[again]", ""), run("cd 'a café/core' && sh ../conduit again"));
        assertEquals(1, builds());
    }

    @Test
    void runsWhenBashFindsItOnThePath() throws Exception {
        assertEquals("[a]", run("PATH=$PWD:$PATH; cd links; bash conduit a").succeeded());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "echo >>" + SOURCE,
                "rm " + SOURCE,
                "echo >>'a café/pom.xml'",
                "mkdir -p 'a café/friction/new' && echo >'a café/friction/new/pom.xml'",
                "mkdir -p 'a café/group/new/src/main' && echo >'a café/group/new/src/main/New.java'",
                "rm -r 'a café/.launcher/conduit'"
            })
    void buildsAgainAfter(String change) throws Exception {
        assertEquals(2, buildsAround(change));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "touch " + SOURCE,
                "touch -t 209901010000 " + SOURCE,
                "rm -r 'a café/tooling/distribution/target'",
                "mkdir -p 'a café/core/src/test' && echo >'a café/core/src/test/Test.java'",
                "echo >'a café/README.md'"
            })
    void doesNotBuildAgainAfter(String change) throws Exception {
        assertEquals(1, buildsAround(change));
    }

    @Test
    void twoFirstRunsShareOneBuild() throws Exception {
        assertEquals(
                "[a][b]",
                run("touch slow; ./conduit a >a & ./conduit b >b; wait; cat a b")
                        .succeeded());
        assertEquals(1, builds());
    }

    @Test
    void takesOverTheLockOfADeadBuild() throws Exception {
        String deadLock = "mkdir 'a café/.launcher'; ln -s \"$(sh -c 'echo $$')\" 'a café/.launcher/lock'";
        assertEquals("[a]", run(deadLock + "; ./conduit a").succeeded());
    }

    @Test
    void showsAFailedBuildInsteadOfRunningTheOldOne() throws Exception {
        run("./conduit; sleep 0.05; touch broken; echo >>" + SOURCE).succeeded();
        MainJob.assertRefused(run("./conduit"), 126, "Maven says much");
        MainJob.assertRefused(run("./conduit"), 126, "the build failed");
        assertEquals("[a]", run("rm broken; ./conduit a").succeeded());
    }

    @Test
    void namesAMissingJdk() throws Exception {
        MainJob.assertRefused(run("JAVA_HOME=$PWD/absent ./conduit"), 127, "needs a JDK, 17 or later");
    }

    @Test
    void namesAMissingMaven() throws Exception {
        String basics = "rm tools/mvn; for tool in cat cksum find ln mkdir readlink rm sort; do"
                + " cp \"$(command -v $tool)\" tools; done";
        MainJob.assertRefused(run(basics + "; PATH=$PWD/tools ./conduit"), 127, "needs Maven");
    }

    private long buildsAround(String change) throws Exception {
        // The pause outlasts the tick of the file system's clock.
        run("set -e; ./conduit; sleep 0.05; " + change + "; ./conduit; ./conduit")
                .succeeded();
        return builds();
    }

    private long builds() {
        return Folders.read(folder.resolve("builds")).lines().count();
    }

    private Shell.Result run(String script) throws Exception {
        return shell.run("PATH=$PWD/tools:$PATH; " + script);
    }
}
