package io.conduitflow.design;

import static io.conduitflow.design.Examples.assertClose;
import static io.conduitflow.design.Examples.assertRefused;
import static io.conduitflow.design.Examples.codes;
import static io.conduitflow.design.Examples.manningFlow;
import static io.conduitflow.design.Examples.manningPipe;
import static io.conduitflow.design.Examples.sizing;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Limit;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.friction.manning.Manning;
import io.conduitflow.sections.circular.Circular;
import io.conduitflow.sections.ovoid.NarrowOvoid;
import io.conduitflow.sections.ovoid.Ovoid;
import io.conduitflow.sections.trapezoidal.Rectangular;
import io.conduitflow.sections.trapezoidal.RectangularChannel;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueTest {
    private static final Catalogue DN = Catalogue.named("dn");

    private static Selection select(Catalogue catalogue, Problem.Builder sizing) {
        return catalogue.select(sizing.build(), Criteria.none()).orThrow();
    }

    private static Problem.Builder manningSizing(Shape shape, double flow) {
        return Problem.find(Unknown.SIZE, shape)
                .friction(Manning.withN(0.013))
                .gradient(0.001)
                .flow(flow);
    }

    private static Catalogue own(Catalogue.Size... sizes) {
        return Catalogue.of("own", Text.of("own"), Text.of("test"), List.of(sizes));
    }

    private static Catalogue.Size box(double width, double height) {
        return Catalogue.Size.of(width + "x" + height, Map.of("width", width, "height", height));
    }

    @Test
    void aFullPipeReportsTheGradientThatItNeeds() {
        Selection chosen = select(DN, sizing());
        assertEquals("DN 600", chosen.size().name());
        assertClose(0.003579572898161243, chosen.solution().state().gradient(), 1e-12);
        assertEquals(10, chosen.rejections().size());
        assertEquals("gradient", chosen.rejections().get(9).limit().code());
    }

    @Test
    void aPartFullPipeReportsItsNormalDepth() {
        Selection chosen = select(DN, sizing().filling(Filling.ofFill(0.7)));
        assertClose(0.34577023286137515, chosen.solution().state().depth(), 1e-12);
        assertEquals("fill", chosen.rejections().get(9).limit().code());
        assertEquals("capacity", chosen.rejections().get(8).limit().code());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.5, 0.75, 0.9, 0.93, 1})
    void aSizeExactlyAtItsLimitFitsAndAMillionthMoreDoesNot(double fill) {
        for (Catalogue.Size size : DN.sizes()) {
            double flow = manningFlow(Objects.requireNonNull(size.dimensions().get("diameter")), fill);
            Problem.Builder sizing = manningSizing(new Circular(), flow).filling(Filling.ofFill(fill));
            assertSame(size, select(DN, sizing).size());
            Outcome<Selection> over = DN.select(sizing.flow(flow * 1.000001).build(), Criteria.none());
            assertTrue(
                    over.whyNot().isPresent() || !over.orThrow().size().name().equals(size.name()));
        }
    }

    @Test
    void ofTwoNormalDepthsTheLowerIsCheckedAndTheOtherIsNamed() {
        // More than the pipe carries at the allowed fill of 0.99, but it runs at 0.92.
        Selection chosen =
                select(DN, manningSizing(new Circular(), manningFlow(1, 0.92)).filling(Filling.ofFill(0.99)));
        assertEquals("DN 1000", chosen.size().name());
        assertClose(0.92, chosen.solution().answer(), 1e-11);
        assertEquals(List.of("second-depth"), codes(chosen.warnings()));
    }

    @Test
    void theVelocityLimitsCutFromBothEnds() {
        Criteria slow = Criteria.none().withMaxVelocity(1);
        assertEquals(
                "DN 800", DN.select(sizing().build(), slow).orThrow().size().name());
        Limit limit =
                DN.select(sizing().build(), slow.withMinVelocity(0.9)).whyNot().orElseThrow();
        assertEquals("no-size-fits", limit.code());
        String message = limit.message().toString();
        assertTrue(message.contains("DN 500 needs a gradient"), message);
        assertTrue(message.contains("DN 700 has a velocity of 1.03938 m/s, above"), message);
        assertTrue(message.contains("DN 800 has a velocity of 0.795775 m/s, below"), message);
    }

    @Test
    void shearIsTakenAtTheTrueGradient() {
        // DN 600: 1000 × 9.81 × 0.15 × 0.00357957 = 5.267 Pa.
        assertEquals(
                "DN 600",
                DN.select(sizing().build(), Criteria.none().withMinShear(5.26))
                        .orThrow()
                        .size()
                        .name());
        assertTrue(DN.select(sizing().build(), Criteria.none().withMinShear(5.27))
                .whyNot()
                .isPresent());
    }

    @Test
    void minorLossesCountAgainstTheHead() {
        // DN 450 loses 5.32149 m, of which 2.1 m in its fittings.
        Pipeline line = Pipeline.ofLength(200).withMinorLoss(6.5);
        assertEquals(
                "DN 450",
                DN.select(sizing().gradient(5.3215 / 200).build(), Criteria.none(), line)
                        .orThrow()
                        .size()
                        .name());
        assertEquals(
                "DN 500",
                DN.select(sizing().gradient(5.3214 / 200).build(), Criteria.none(), line)
                        .orThrow()
                        .size()
                        .name());
    }

    @Test
    void ownSizesAreTriedByAreaAndMustAgreeWithTheGivenDimensions() {
        // Full, 1 × 1 carries 0.965, 1.5 × 1 carries 1.635 and 0.9 × 1.5 carries 1.410 m³/s.
        Catalogue boxes = own(box(2, 1), box(0.9, 1.5), box(1.5, 1), box(1, 1));
        Problem.Builder sizing = manningSizing(new Rectangular(), 1.2).dimensions(Map.of("height", 1.0));
        assertEquals("1.5x1.0", select(boxes, sizing).size().name());
        assertRefused("height would be 1 m, not 3 m", () -> select(boxes, sizing.dimensions(Map.of("height", 3.0))));
    }

    @Test
    void keptProportionsScaleTheOtherDimensions() {
        Catalogue widths =
                own(Catalogue.Size.of("1", Map.of("width", 1.0)), Catalogue.Size.of("2", Map.of("width", 2.0)));
        Problem.Builder sizing = manningSizing(new Rectangular(), 1.2).dimensions(Map.of("width", 4.0, "height", 2.0));
        assertEquals(
                Map.of("width", 2.0, "height", 1.0),
                select(widths, sizing.keepProportions()).solution().dimensions());
    }

    @Test
    void aChannelIsLimitedByItsDepth() {
        // 1 m deep, a width of 1 m carries 1.169 m³/s and one of 2 m, 3.065.
        Catalogue widths =
                own(Catalogue.Size.of("2", Map.of("width", 2.0)), Catalogue.Size.of("1", Map.of("width", 1.0)));
        Selection chosen =
                select(widths, manningSizing(new RectangularChannel(), 1.2).filling(Filling.ofDepth(1)));
        assertEquals("2", chosen.size().name());
        assertEquals("depth", chosen.rejections().get(0).limit().code());
    }

    @Test
    void eggsServeBothOvoidsAndPipesNeither() {
        // Full, the standard egg carries 1.2232·D^(8/3): 0.924 at 0.9 m. The narrow one carries 0.886 there.
        assertEquals(
                "900/1350",
                select(Catalogue.named("egg"), manningSizing(new Ovoid(), 0.9))
                        .size()
                        .name());
        assertEquals(
                "1000/1500",
                select(Catalogue.named("egg"), manningSizing(new NarrowOvoid(), 0.9))
                        .size()
                        .name());
        assertRefused("ovoid has no diameter", () -> select(DN, manningSizing(new Ovoid(), 1)));
    }

    @ParameterizedTest
    @CsvSource({
        "pe100-sdr11, OD 110, 0.09",
        "pe100-sdr17, OD 315, 0.2776",
        "pe100-sdr17, OD 500, 0.4406",
        "pe100-sdr17, OD 630, 0.5552",
        "pe100-sdr11, OD 800, 0.6548",
        "us-sewer, 18 in, 0.4572",
        "uk-sewer, DN 225, 0.225",
        "pvc-sn4, OD 200, 0.1902",
        "pvc-sn8, OD 315, 0.2966",
        "pvc-sdr35, 8 in, 0.201168",
        "pvc-sdr35, 15 in, 0.3664204",
        "pvc-sdr35, 60 in, 1.4814296",
        "steel-sch40, NPS 4, 0.10226",
        "steel-sch40, NPS 24, 0.57504"
    })
    void boresAreThoseThatThePublishedTablesPrint(String id, String name, double bore) {
        assertEquals(
                List.of(Map.of("diameter", bore)),
                Catalogue.named(id).sizes().stream()
                        .filter(size -> size.name().equals(name))
                        .map(Catalogue.Size::dimensions)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(ints = {11, 17})
    void polyethyleneWallsKeepTheirRatio(int ratio) {
        for (Catalogue.Size size : Catalogue.named("pe100-sdr" + ratio).sizes()) {
            double outside = Double.parseDouble(size.name().substring("OD ".length()));
            double wall =
                    (outside - 1000 * Objects.requireNonNull(size.dimensions().get("diameter"))) / 2;
            assertEquals(outside / ratio, wall, 0.2 + 0.01 * wall, size.name());
        }
    }

    @Test
    void badRequestsAreRefused() {
        assertRefused("pe100-sdr11", () -> Catalogue.named("pe"));
        assertRefused("has no size", CatalogueTest::own);
        assertRefused(
                "above max-velocity", () -> Criteria.none().withMaxVelocity(1).withMinVelocity(2));
        assertRefused("min-shear", () -> Criteria.none().withMinShear(Double.NaN));
        assertRefused("size is sought", () -> select(DN, manningPipe(Unknown.FLOW)));
    }
}
