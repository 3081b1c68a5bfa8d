package io.conduitflow.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.geometry.Filling;
import io.conduitflow.testsupport.Svg;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The drawing of a section, read back from its SVG. */
class SectionPlotTest {

    @Test
    void drawsTheSectionToScale() {
        Svg svg = draw(plot("ovoid", Map.of("width", 1.2)).withWater(Filling.ofFill(0.6)));

        double[] wall = svg.extent("stroke-width", "1.8");
        assertEquals(1.5, wall[1] / wall[0], 2e-3);
        assertEquals(0.6, svg.extent("fill", "#c5e1f5")[1] / wall[1], 2e-3);
        assertTrue(svg.words().contains("h = 1.08 m") && svg.words().contains("1.800 m"), svg.words());
    }

    @Test
    void givesTheRadiiAndAnglesOfAnEgg() {
        // The centres of the standard egg make a triangle of sides 3, 4 and 5.
        assertSays(
                plot("ovoid", Map.of("width", 1.2)), "r₁ = 0.3 m, θ₁ = 53.13°", "r₂ = 1.8 m, θ₂ = 36.87°", "θ₃ = 90°");
    }

    @Test
    void labelsATrapezoidWithItsSymbols() {
        assertSays(
                plot("trapezoidal", Map.of("top-width", 1.6, "bottom-width", 0.8, "side-slope", 1.0)),
                "a = 1.600 m",
                "b = 0.8000 m",
                "Y = 0.4000 m",
                "m = 1");
    }

    @Test
    void keepsOneUnitOfLength() {
        SectionPlot plot =
                plot("rectangular-channel", Map.of("width", 30 * 0.3048)).withWater(Filling.ofDepth(6 * 0.0254));
        String words = Svg.parse(plot.svg(Style.english().inUsUnits())).words();

        assertTrue(words.contains("h = 0.5 ft") && !words.matches("(?s).*\\bin\\b.*"), words);
    }

    @Test
    void keepsTheLabelOfAShallowDepthAboveTheBed() {
        Svg svg = draw(plot("circular", Map.of("diameter", 1.0)).withWater(Filling.ofFill(0.02)));

        double[] wall = Svg.numbers(svg.path("stroke-width", "1.8").getAttribute("d"));
        double bed = IntStream.range(0, wall.length / 2)
                .mapToDouble(i -> wall[2 * i + 1])
                .max()
                .orElseThrow();
        Svg.Label depth = svg.labels().stream()
                .filter(label -> label.text().startsWith("h ="))
                .findFirst()
                .orElseThrow();
        assertTrue(depth.bottom() < bed, depth::toString);
    }

    @Test
    void saysWhenItStretches() {
        Svg svg = draw(plot("rectangular", Map.of("width", 60.0, "height", 1.0)));

        double[] wall = svg.extent("stroke-width", "1.8");
        assertEquals(6, wall[0] / wall[1], 0.02);
        assertTrue(svg.words().contains("heights stretched 10 times"), svg.words());
    }

    private static SectionPlot plot(String shape, Map<String, Double> dimensions) {
        return SectionPlot.of(Problems.PLUGINS.shape(shape), dimensions);
    }

    private static Svg draw(SectionPlot plot) {
        return Svg.parse(plot.svg(Style.english()));
    }

    private static void assertSays(SectionPlot picture, String... parts) {
        String words = draw(picture).words();
        for (String part : parts) {
            assertTrue(words.contains(part), () -> "no “" + part + "” in\n" + words);
        }
    }
}
