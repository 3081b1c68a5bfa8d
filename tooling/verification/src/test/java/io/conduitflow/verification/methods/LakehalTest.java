package io.conduitflow.verification.methods;

import static io.conduitflow.verification.methods.Hand.METHODS;
import static io.conduitflow.verification.methods.Hand.WATER;
import static io.conduitflow.verification.methods.Hand.sizing;
import static io.conduitflow.verification.methods.Hand.solve;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.method.Problem;
import io.conduitflow.friction.nikuradse.Nikuradse;
import io.conduitflow.sections.circular.Circular;
import io.conduitflow.solvers.Lakehal;
import io.conduitflow.solvers.Solution;
import io.conduitflow.verification.support.Checkout;
import io.conduitflow.verification.support.Folders;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Lakehal's tables, and what follows from his relations being Nikuradse's law. */
class LakehalTest {
    private static final Lakehal USUAL = Lakehal.withExponent(0.15);

    private static List<double[]> rows(Path table) {
        return Folders.read(table)
                .lines()
                .filter(line -> Character.isDigit(line.charAt(0)))
                .map(line -> Arrays.stream(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
    }

    @Test
    void reproducesTheTablesOfTheFluidDynamicLength() {
        List<double[]> rows = rows(Path.of("src/test/resources/reference/fluid-dynamic-length.csv"));
        assertEquals(1079, rows.size());
        for (double[] row : rows) {
            Filling filling = Filling.ofFill(row[0]);
            // At a gradient of 1 the flow is the conveyance.
            double length = USUAL.fluidDynamicLength(Circular.ofDiameter(3), filling, row[1], 1, row[2], WATER);
            assertEquals(row[3], length, 5e-4 * row[3], () -> Arrays.toString(row));
            assertEquals(
                    length,
                    Hand.step(solve(sizing("circular", row[1], 1, row[2]).filling(filling), "lakehal"), "Λ"),
                    1e-13 * length);
        }
    }

    @Test
    void theExplicitFitSizesDupontsLargerPipesAndWarnsOnTheSmall() {
        List<double[]> rows = rows(
                Checkout.ROOT.resolve("application/tables/src/test/resources/io/conduitflow/tables/dupont-1988.csv"));
        assertEquals(434, rows.size());
        for (double[] row : rows) {
            Solution solution = solve(
                    sizing("circular", row[0], row[1], row[2]).fluid(Fluid.ofViscosity(row[3])), "lakehal-explicit");
            double published = row[4];
            boolean outsideTheFit = solution.warnings().stream()
                    .anyMatch(warning -> warning.message().toString().startsWith("Λ/ε is"));
            assertEquals(published < 0.2, outsideTheFit, () -> Arrays.toString(row));
            if (published >= 0.2) {
                assertEquals(published, solution.answer(), 0.011 * published, () -> Arrays.toString(row));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.15, 1.0 / 6})
    void eitherExponentGivesTheSizeOfNikuradsesLaw(double exponent) {
        for (double roughness : new double[] {1e-7, 1e-3, 0.5}) {
            Problem.Builder egg = sizing("ovoid", 2, 0.003, roughness).filling(Filling.ofFill(0.6));
            double size = METHODS.solve(
                            egg.build(), Lakehal.withExponent(exponent).method())
                    .orThrow()
                    .get(0)
                    .answer();
            assertEquals(
                    solve(egg.friction(Nikuradse.withRoughness(roughness)), "exact")
                            .answer(),
                    size,
                    1e-12 * size);
        }
    }

    @Test
    void theResistanceCoefficientGivesNikuradsesVelocityAndPeaksNear212Roughnesses() {
        double velocity = Nikuradse.withRoughness(0.002).resistance().velocity(0.3, 0.004, WATER);
        assertEquals(
                velocity,
                USUAL.resistanceCoefficient(1.2, 0.002, WATER) * Math.pow(0.3, 0.65) * Math.sqrt(0.004),
                1e-14);
        double peak = USUAL.resistanceCoefficient(0.212, 0.001, WATER);
        assertTrue(peak > USUAL.resistanceCoefficient(0.211, 0.001, WATER));
        assertTrue(peak > USUAL.resistanceCoefficient(0.214, 0.001, WATER));
        assertThrows(InvalidInputException.class, () -> USUAL.resistanceCoefficient(1, 3.7, WATER));
    }
}
