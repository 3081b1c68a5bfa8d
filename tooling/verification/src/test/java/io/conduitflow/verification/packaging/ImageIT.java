package io.conduitflow.verification.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.verification.server.Launched;
import io.conduitflow.verification.support.Checkout;
import io.conduitflow.verification.support.Shell;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The self-contained image, which {@code mvn verify -Dimage} builds. */
@DisabledOnOs(OS.WINDOWS)
@EnabledIfSystemProperty(named = "image", matches = ".*")
class ImageIT {
    @Test
    void worksWithNoJavaInstalledAndHasEverythingTheZipHas(@TempDir Path folder) throws Exception {
        Shell shell = new Shell(folder);
        shell.run("cp -R \"$1\" 'an image'", Checkout.ROOT.resolve("tooling/distribution/target/image"))
                .succeeded();
        String conduit = "JAVA_HOME=$PWD/absent 'an image/bin/conduit'";
        MainJob.assertAnswered(shell.run(conduit + MainJob.ARGUMENTS));
        Launched.assertServes(folder.resolve("an image"), Map.of("JAVA_HOME", "absent"));
        for (String kind : List.of("shapes", "laws", "methods")) {
            assertEquals(
                    shell.run("\"$1/bin/conduit\" list $2", Checkout.distribution(), kind)
                            .succeeded(),
                    shell.run(conduit + " list " + kind).succeeded());
        }
    }
}
