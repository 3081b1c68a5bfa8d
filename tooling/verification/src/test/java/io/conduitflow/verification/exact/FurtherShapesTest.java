package io.conduitflow.verification.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.friction.Friction;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.solvers.Solver;
import io.conduitflow.verification.support.Checkout;
import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A section is written as its shape and its dimensions in their declared order. */
class FurtherShapesTest {
    private static final Plugins INSTALLED = Plugins.installed();

    private static Section section(String text) {
        String[] words = text.split(" ");
        Shape shape = INSTALLED.shape(words[0]);
        Map<String, Double> dimensions = new HashMap<>();
        for (int i = 1; i < words.length; i++) {
            dimensions.put(shape.dimensions().get(i - 1).name(), Double.parseDouble(words[i]));
        }
        return shape.create(dimensions);
    }

    /** The figures are those of a separate numerical integration of each construction. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            circular-silted 1 0.25          | 0.75  | 0.6318520   | 2.960421
            elliptical 1.5 1                | 0.93  | 1.1418446   | 3.183680
            maul 2                          | 1.5   | 2.3778365   | 5.602761
            pipe-arch 1.86 1.14 2.67 0.38   | 1.0602 | 1.6294881  | 4.010153
            ovoid-custom 1 1.75 0.2         | 1.6275 | 1.2697892  | 3.696455
            vaulted 2 2 2                   | 2     | 3.826446    | 7.558497
            rectangular-haunched 2 2 0.2    | 2     | 3.92        | 7.531371
            u-channel 1                     | 1     | 0.8926991   | 2.570796
            parabolic-channel 2 1           | 1     | 1.3333333   | 2.957886
            asymmetric-channel 2 3 0.5      | 0.837 | 2.8999958   | 5.582621
            """)
    void matchesItsConstruction(String text, double depth, double area, double perimeter) {
        Wetted wetted = section(text).at(depth);
        assertEquals(area, wetted.area(), 5e-7);
        assertEquals(perimeter, wetted.perimeter(), 5e-7);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            circular-silted 2 0             | circular 2
            elliptical 2 2                  | circular 2
            ovoid-custom 2 2 0.3            | circular 2
            ovoid-custom 2 2 1              | circular 2
            pipe-arch 2 2 1 0.3             | circular 2
            ovoid-custom 2 3 0.5            | ovoid 2
            ovoid-custom 2 3 0.25           | ovoid-narrow 2
            ovoid-custom 2 3 0.9999999999999 | ovoid-custom 2 3 1
            rectangular-haunched 2 1 0      | rectangular 2 1
            vaulted 2 1 1e13                | rectangular 2 1
            asymmetric-channel 1 2 2        | trapezoidal-channel 1 2
            """)
    void atItsLimitItIsAnotherShape(String text, String other) {
        Section expected = section(other);
        for (double share : new double[] {1e-9, 0.03, 0.4, 0.9, 1}) {
            double depth = share * expected.height().orElse(1);
            Wetted wetted = section(text).at(depth);
            assertEquals(1, wetted.area() / expected.at(depth).area(), 1e-12);
            assertEquals(1, wetted.perimeter() / expected.at(depth).perimeter(), 1e-12);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            circular-silted 1 1             | sediment      | diameter
            ovoid-custom 2 1 0.5            | height        | width
            ovoid-custom 2 3 1.1            | invert-radius | width
            pipe-arch 2 1 3 1               | corner-radius | width
            pipe-arch 2 1 0.9 0.3           | invert-radius | width
            pipe-arch 2 0.5 3 0.3           | height        | corner-radius
            pipe-arch 2 2 3 0.3             | height        | invert-radius
            vaulted 2 2 0.9                 | roof-radius   | width
            vaulted 2 0.5 1                 | height        | roof-radius
            rectangular-haunched 2 1 0.6    | haunch        | height
            asymmetric-channel 0 0 0        | bottom-width  | left-slope
            """)
    void aContradictionIsRefusedByName(String text, String culprit, String rival) {
        InvalidInputException refusal = assertThrows(InvalidInputException.class, () -> section(text));
        assertEquals(culprit, refusal.parameter());
        assertTrue(refusal.getMessage().contains(rival), refusal::getMessage);
    }

    @Test
    void aSizeIsFoundInARangeOfAThousandth() {
        Friction wall = INSTALLED.law("chezy").create(Map.of("chezy-c", 50.0));
        Wetted full = section("pipe-arch 2 1.997 3 0.998").at(1.997);
        Problem problem = Problem.find(Unknown.SIZE, INSTALLED.shape("pipe-arch"))
                .dimensions(Map.of("width", 2.0, "invert-radius", 3.0, "corner-radius", 0.998))
                .friction(wall)
                .fluid(Fluid.waterAt(20))
                .gradient(0.01)
                .flow(5 * full.area() * Math.sqrt(full.hydraulicRadius()))
                .build();
        assertEquals(1.997, Solver.exact(problem).orThrow().get(0).answer(), 1e-12);
    }

    @Test
    void theManualsPictureShowsEveryShape() throws IOException {
        String picture = Files.readString(Checkout.ROOT.resolve("docs/images/shapes.svg"));
        for (Shape shape : INSTALLED.shapes()) {
            assertTrue(picture.contains(">" + shape.id() + "<"), shape.id());
        }
    }
}
