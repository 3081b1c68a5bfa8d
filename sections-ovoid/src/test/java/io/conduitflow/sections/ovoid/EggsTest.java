package io.conduitflow.sections.ovoid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import java.util.Map;
import org.junit.jupiter.api.Test;

class EggsTest {
    @Test
    void haveThePublishedFullSections() {
        assertEquals(4 * 1.14853252761, Ovoid.ofWidth(2).at(3).area(), 2e-11);
        assertEquals(2 * 3.96494726218, Ovoid.ofWidth(2).at(3).perimeter(), 1e-11);
        assertEquals(4 * 1.11503847944, NarrowOvoid.ofWidth(2).at(3).area(), 2e-11);
        assertEquals(2 * 3.92047237554, NarrowOvoid.ofWidth(2).at(3).perimeter(), 1e-11);
    }

    @Test
    void takeAHeightInPlaceOfTheWidth() {
        Shape egg = new Ovoid();
        assertEquals(Map.of("width", 2.0, "height", 3.0), egg.allDimensions(egg.check(Map.of("height", 3.0))));
        assertEquals(2, egg.create(Map.of("height", 3.0)).at(2).surfaceWidth(), 1e-15);
        assertThrows(InvalidInputException.class, () -> egg.create(Map.of("width", 2.0, "height", 3.0)));
    }

    @Test
    void areFullAtADepthThatMissesTheHeightByRounding() {
        Section egg = Ovoid.ofWidth(0.6);
        assertEquals(0, egg.at(Filling.ofDepth(0.9).depthIn(egg)).surfaceWidth());
    }

    @Test
    void areConvex() {
        assertTrue(Ovoid.ofWidth(1).isConvex());
        assertTrue(NarrowOvoid.ofWidth(1).isConvex());
    }
}
