package io.conduitflow.verification.packaging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.verification.support.Checkout;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each module ships with its source and Javadoc, in archives that carry no trace of when they were built. */
class JarsIT {
    private static final LocalDateTime FIXED_DATE = LocalDateTime.parse("2026-01-01T00:00:00");

    @ParameterizedTest
    @MethodSource("io.conduitflow.verification.support.Checkout#shippedModules")
    void shipsClassesSourceAndJavadoc(String module) throws IOException {
        assertHolds(module, "", "module-info.class");
        assertHolds(module, "-sources", "module-info.java");
        assertHolds(module, "-javadoc", Checkout.descriptorOf(module).name() + "/module-summary.html");
    }

    private static void assertHolds(String module, String classifier, String entry) throws IOException {
        String name = Checkout.artifactOf(module) + "-" + Checkout.version() + classifier + ".jar";
        try (ZipFile jar = new ZipFile(
                Checkout.ROOT.resolve(module).resolve("target").resolve(name).toFile())) {
            assertTrue(jar.getEntry(entry) != null, name + " lacks " + entry);
            assertEquals(
                    Set.of(FIXED_DATE), jar.stream().map(ZipEntry::getTimeLocal).collect(Collectors.toSet()), name);
        }
    }
}
