package io.conduitflow.core.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.InvalidInputException;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class WallTest {
    private static void assertWetted(double area, double perimeter, double width, Wetted actual) {
        assertEquals(area, actual.area(), 1e-14 * area);
        assertEquals(perimeter, actual.perimeter(), 1e-14 * perimeter);
        assertEquals(width, actual.surfaceWidth(), 1e-14 * width);
    }

    @Test
    void roundsTheCornersOfABox() {
        Section box = Wall.fromInvert()
                .lineTo(2, 0)
                .arcAbout(2, 1, 1)
                .lineTo(3, 4)
                .arcAbout(2, 4, 5)
                .closed();
        assertWetted(4 + Math.PI / 2, 4 + Math.PI, 6, box.at(1));
        assertWetted(26 + Math.PI, 14 + 2 * Math.PI, 0, box.at(5));
        assertEquals(List.of(1.0, 4.0), box.breaks());
        assertTrue(box.isConvex());
    }

    @Test
    void followsAnArcThatBulgesIntoTheWater() {
        Section flared = Wall.fromInvert().lineTo(1, 0).arcAbout(2, 0, 1).closed();
        assertWetted(4 - Math.PI / 2, 6 + Math.PI, 0, flared.at(1));
        assertFalse(flared.isConvex());
    }

    @Test
    void keepsItsDigitsInThePointOfALens() {
        // Arcs of radius 5 about (∓3, 4) meet at the invert with a run of 4/3 per rise.
        Section lens = Wall.fromInvert().arcAbout(-3, 4, 8).closed();
        double depth = 1e-20;
        assertWetted(depth * depth * 4 / 3, depth * 10 / 3, depth * 8 / 3, lens.at(depth));
        assertWetted(2 * (25 * Math.asin(0.8) - 12), 20 * Math.asin(0.8), 0, lens.at(8));
    }

    @Test
    void wetsABenchOnlyFromAbove() {
        Section compound =
                Wall.fromInvert().lineTo(1, 0).lineTo(1, 1).lineTo(5, 1).openWithSideSlope(0);
        assertWetted(2, 4, 2, compound.at(1));
        assertWetted(2, 12, 10, compound.at(Math.nextUp(1.0)));
        assertFalse(compound.isConvex());
        assertEquals(Double.POSITIVE_INFINITY, compound.greatestDepth());
    }

    @Test
    void scalingNeverWetsOrDriesARoofByRounding() {
        Section box = Wall.fromInvert().lineTo(1, 0).lineTo(1, 0.7).closed();
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 1000; i++) {
            double factor = random.nextDouble(0.1, 10);
            Section scaled = box.scaledBy(factor);
            double height = scaled.height().orElseThrow();
            assertWetted(1.4 * factor * factor, 5.4 * factor, 0, scaled.at(height));
            assertWetted(1.4 * factor * factor, 3.4 * factor, 2 * factor, scaled.at(Math.nextDown(height)));
        }
    }

    @Test
    void refusesWallsThatCannotBe() {
        Wall floor = Wall.fromInvert().lineTo(1, 0);
        assertThrows(InvalidInputException.class, () -> floor.lineTo(1, -1));
        assertThrows(InvalidInputException.class, () -> floor.lineTo(-1, 1));
        assertThrows(InvalidInputException.class, () -> floor.lineTo(Double.NaN, 1));
        assertThrows(InvalidInputException.class, () -> floor.arcAbout(0, 0, 2));
        assertThrows(InvalidInputException.class, () -> floor.arcAbout(-1, 0, 2));
        assertThrows(InvalidInputException.class, () -> floor.openWithSideSlope(-1));
        assertThrows(InvalidInputException.class, floor::closed);
        assertThrows(InvalidInputException.class, () -> Wall.fromInvert().closed());
        assertThrows(
                InvalidInputException.class, () -> floor.lineTo(1, 1).closed().at(1.5));
    }
}
