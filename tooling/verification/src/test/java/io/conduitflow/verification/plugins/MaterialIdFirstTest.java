package io.conduitflow.verification.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.core.product.MaterialProvider;
import io.conduitflow.design.Material;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A plugin's material keeps an id that is also a name of the trade. */
class MaterialIdFirstTest {
    private static final String SOURCE = """
            import io.conduitflow.core.product.*;
            public class Acme implements MaterialProvider {
                public List<Lining> materials() {
                    return List.of(Lining.of("%s", Text.of("resin"))
                            .with(Parameters.MANNING_N, 0.008, 0.0085, 0.009, Text.of("tests")));
                }
            }
            """;

    @ParameterizedTest
    @CsvSource({"rcp, RCP", "grp, GRP"})
    void inTheLibraryAndInTheCommand(String id, String typed, @TempDir Path folder) throws IOException {
        Workshop workshop = new Workshop(folder);
        Path jar = workshop.jar(
                "acme.jar",
                Workshop.list(workshop.plain("acme", SOURCE.formatted(id)), MaterialProvider.class, "acme.Acme"));
        assertEquals(id, Material.named(Plugins.load(List.of(jar)), typed).id());

        Said said = Said.by(
                folder,
                "size circular --flow 0.1 --gradient 0.01 --plugins acme.jar --format json --material " + typed);
        assertEquals(0.0085, said.number("manning_n"), 1e-12);
        assertFalse(said.out().contains("plastic"), said.out());
    }
}
