package io.conduitflow.verification.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.verification.support.Checkout;
import io.conduitflow.verification.support.Folders;
import java.lang.module.ModuleDescriptor;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class ExportsTest {
    @Test
    void theCompatibilityCheckCoversExactlyTheExportedPackages() {
        List<String> exported = Checkout.shippedModules().stream()
                .flatMap(module -> Checkout.descriptorOf(module).exports().stream())
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .sorted()
                .toList();
        List<String> promised = Pattern.compile("<include>(io\\.conduitflow\\..+)</include>")
                .matcher(Folders.read(Checkout.ROOT.resolve("pom.xml")))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertEquals(promised, exported, "An export is promised for good: list it for japicmp in the root POM");
    }
}
