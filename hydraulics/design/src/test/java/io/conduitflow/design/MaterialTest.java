package io.conduitflow.design;

import static io.conduitflow.design.Examples.assertClose;
import static io.conduitflow.design.Examples.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Quantity;
import io.conduitflow.design.standard.MaterialNames;
import io.conduitflow.friction.colebrook.Colebrook;
import io.conduitflow.friction.manning.Manning;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaterialTest {
    @Test
    void aLawGetsItsOwnParameter() {
        Material concrete = Material.named("concrete");
        assertEquals(
                Map.of("roughness", 0.96e-3),
                concrete.friction(new Colebrook()).parameters().asMap());
        assertEquals(
                Map.of("manning-n", 0.013),
                concrete.friction(new Manning()).parameters().asMap());
        assertEquals(
                Map.of("roughness", 0.39e-3),
                Material.named("steel-corroded")
                        .friction(new Manning())
                        .parameters()
                        .asMap());
    }

    @Test
    void nothingIsInvented() {
        assertRefused("only manning-n", () -> Material.named("earth").friction(new Colebrook()));
        assertRefused("cast-iron", () -> Material.named("adamant"));
    }

    @Test
    void otherSpellingsAreKnown() {
        assertEquals("plastic", Material.named("PVC").id());
        assertEquals("cast-iron", Material.named("Cast iron").id());
        assertEquals("concrete", Material.named("Béton").id());
    }

    @ParameterizedTest
    @CsvSource({
        "RCP, concrete",
        "RCP Class III, concrete",
        "béton armé, concrete",
        "V.C.P., vitrified-clay",
        "fonte ductile, ductile-iron",
        "uPVC, plastic",
        "plastique, plastic",
        "brass, copper",
        "terre, earth"
    })
    void theNamesOfTheTradeAreKnown(String name, String id) {
        assertEquals(id, Material.named(name).id());
    }

    @Test
    void aWallWithNoFiguresOfItsOwnIsNotReplacedInSilence() {
        assertRefused("no material GRP", () -> Material.named("GRP"));
        assertEquals("plastic", MaterialNames.standIn("GRP"));
    }

    @Test
    void everyUsualValueLiesInItsRangeAndARoughnessAtItsGeometricMean() {
        for (Material material : Material.builtIn()) {
            assertSame(material, Material.named(material.id()));
            for (Material.Value value : material.values()) {
                assertTrue(value.range().contains(value.usual()), material.id());
                if (value.parameter().quantity() == Quantity.ROUGHNESS) {
                    assertClose(Math.sqrt(value.range().lower() * value.range().upper()), value.usual(), 0.05);
                }
            }
        }
    }
}
