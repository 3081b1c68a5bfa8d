package io.conduitflow.verification.plugins;

import static io.conduitflow.verification.plugins.Said.assertHolds;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Warning;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.core.product.CatalogueProvider;
import io.conduitflow.core.product.MaterialProvider;
import io.conduitflow.core.shared.Since;
import io.conduitflow.design.Catalogue;
import io.conduitflow.design.Material;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One jar brings a shape, its sizes and its wall. */
class ProductPluginTest {
    private static final String SIZES = ".with(\"A 4\", Map.of(\"span\", 0.4)).with(\"A 2\", Map.of(\"span\", 0.2))";
    private static final String SIZING = " --flow 0.1 --gradient 0.01 --plugins acme.jar --format json";

    @TempDir
    Path folder;

    private static String source(String catalogue, String sizes, String material) {
        return """
                import io.conduitflow.core.product.*;
                public class Acme implements Shape, CatalogueProvider, MaterialProvider {
                    public String id() { return "acme"; }
                    public List<Parameter> dimensions() { return List.of(Parameter.length("span", Text.of("span"))); }
                    public Section section(Arguments given) {
                        double d = given.get(dimensions().get(0));
                        return Wall.fromInvert().arcAbout(0, d / 2, d).closed();
                    }
                    public List<SizeSeries> catalogues() {
                        return List.of(SizeSeries.of("%s", Text.of("Acme pipes"), Text.of("list"))%s);
                    }
                    public List<Lining> materials() {
                        return List.of(Lining.of("%s", Text.of("resin"))
                                .with(Parameters.MANNING_N, 0.009, 0.01, 0.011, Text.of("tests")));
                    }
                }
                """.formatted(catalogue, sizes, material);
    }

    private Path install(String catalogue, String sizes, String material) throws IOException {
        Workshop workshop = new Workshop(folder);
        Map<String, byte[]> entries = workshop.plain("acme", source(catalogue, sizes, material));
        for (Class<?> service : List.of(Shape.class, CatalogueProvider.class, MaterialProvider.class)) {
            entries = Workshop.list(entries, service, "acme.Acme");
        }
        return workshop.jar("acme.jar", entries);
    }

    @ParameterizedTest
    @CsvSource({"acme, acme-resin", "uk-sewer, ductile-iron"})
    void itsSizesAndWallServeEvenUnderAnIdThatConduitTookLater(String catalogue, String material) throws IOException {
        install(catalogue, SIZES, material);
        Said said = Said.by(folder, "size acme --catalogue " + catalogue + " --material " + material + SIZING);
        assertEquals("", said.err());
        assertHolds(said.out(), "\"A 4\"");
        assertEquals(0.01, said.number("manning_n"), 1e-12);
        assertHolds(Said.by(folder, "list catalogues --plugins acme.jar").out(), "Acme pipes", "acme.jar", "DN 3000");
        assertHolds(Said.by(folder, "list materials --plugins acme.jar").out(), "resin", "concrete");
        Said checked = Said.by(folder, "check-plugin acme.jar");
        assertEquals(0, checked.status(), checked.out());
        assertHolds(checked.out(), "Catalogue " + catalogue, "Material " + material);
    }

    @Test
    void aModuleProvidesThemToo() throws IOException {
        Workshop workshop = new Workshop(folder);
        String provides = "provides io.conduitflow.core.product.CatalogueProvider with acme.Acme;";
        Path jar = workshop.jar("acme.jar", workshop.modular("acme", provides, source("acme", SIZES, "resin")));
        assertEquals(
                2, Catalogue.named(Plugins.load(List.of(jar)), "acme").sizes().size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dn   | .with("A", Map.of("span", 1.0)) | resin    | plugin-duplicate
            acme | .with("A", Map.of("span", 1.0)) | concrete | plugin-duplicate
            Acme | .with("A", Map.of("span", 1.0)) | resin    | plugin-malformed
            acme | ''                              | resin    | plugin-malformed
            acme | .with("A", Map.of())            | resin    | plugin-failed
            """)
    void aFaultyOneIsLeftOutAlone(String catalogue, String sizes, String material, String code) throws IOException {
        Plugins plugins = Plugins.load(List.of(install(catalogue, sizes, material)));
        assertEquals(List.of(code), plugins.faults().stream().map(Warning::code).toList());
        assertEquals("acme", plugins.shape("acme").id());
        assertEquals(27, Catalogue.named(plugins, "dn").sizes().size());
        assertEquals(3, Material.named(plugins, "concrete").values().size());
    }

    @Test
    void theCheckNamesASizeThatNoShapeTakes() throws IOException {
        install("acme", SIZES + ".with(\"A 6\", Map.of(\"spam\", 0.6))", "resin");
        Said said = Said.by(folder, "check-plugin acme.jar");
        assertEquals(1, said.status());
        assertHolds(said.out(), "A 6", "spam");
    }

    @Test
    void aFileKeepsANameThatConduitTookLater() throws IOException {
        Files.writeString(folder.resolve("us-sewer"), "name,diameter (m)\nmine,0.5\n");
        Said said = Said.by(folder, "size circular --flow 0.1 --gradient 0.01 --manning-n 0.013 --catalogue us-sewer");
        assertHolds(said.out(), "mine");
    }

    @Test
    void theBuiltInOnesAreFoundAsServices() {
        Plugins installed = Plugins.installed();
        List<String> catalogues =
                Catalogue.all(installed).stream().map(Catalogue::id).toList();
        List<String> materials =
                Material.all(installed).stream().map(Material::id).toList();
        assertEquals(Catalogue.builtIn().stream().map(Catalogue::id).toList(), catalogues);
        assertEquals(Material.builtIn().stream().map(Material::id).toList(), materials);
        assertTrue(catalogues.containsAll(Since.CATALOGUE.firstNames())
                && materials.containsAll(Since.MATERIAL.firstNames()));
    }
}
