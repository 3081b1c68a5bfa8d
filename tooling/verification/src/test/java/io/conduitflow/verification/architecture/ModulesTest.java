package io.conduitflow.verification.architecture;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.verification.support.Checkout;
import io.conduitflow.verification.support.Folders;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** What each module declares agrees with what it holds, and with the lists that name it. */
@ParameterizedClass
@MethodSource("io.conduitflow.verification.support.Checkout#shippedModules")
class ModulesTest {
    private final String folder;
    private final ModuleDescriptor descriptor;

    ModulesTest(String folder) {
        this.folder = folder;
        descriptor = Checkout.descriptorOf(folder);
    }

    @Test
    void offersTheSameProvidersOnTheModulePathAndTheClassPath() {
        Map<String, Set<String>> provided = new TreeMap<>();
        descriptor.provides().forEach(service -> provided.put(service.service(), new TreeSet<>(service.providers())));
        Map<String, Set<String>> listed = new TreeMap<>();
        for (Path file : Folders.list(Checkout.classesOf(folder).resolve("META-INF/services"))) {
            listed.put(file.getFileName().toString(), providersIn(file));
        }
        assertEquals(provided, listed);
        assertFalse(provided.isEmpty() && folder.matches("sections-.*|friction/.*"), "A plugin provides something");
    }

    @Test
    void needsOnlyConduitAndTheJdkAtRunTime() {
        List<String> others = descriptor.requires().stream()
                .filter(required -> !required.modifiers().contains(ModuleDescriptor.Requires.Modifier.STATIC))
                .map(ModuleDescriptor.Requires::name)
                .filter(name -> !name.startsWith("io.conduitflow.")
                        && ModuleFinder.ofSystem().find(name).isEmpty())
                .toList();
        assertEquals(List.of(), others);
    }

    @Test
    void keepsItsPackagesUnderItsName() {
        assertEquals(
                List.of(),
                descriptor.packages().stream()
                        .filter(name -> !(name + ".").startsWith(descriptor.name() + "."))
                        .toList());
    }

    @Test
    void isInTheBillOfMaterials() {
        String bom = Folders.read(Checkout.ROOT.resolve("tooling/bom/pom.xml"));
        assertTrue(bom.contains("<artifactId>" + Checkout.artifactOf(folder) + "</artifactId>"), folder);
    }

    private static Set<String> providersIn(Path file) {
        return Folders.read(file)
                .lines()
                .map(line -> line.replaceFirst("#.*", "").strip())
                .filter(line -> !line.isEmpty())
                .collect(Collectors.toSet());
    }
}
