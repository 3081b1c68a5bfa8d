package io.conduitflow.design;

import static io.conduitflow.design.Examples.assertClose;
import static io.conduitflow.design.Examples.codes;
import static org.junit.jupiter.api.Assertions.assertEquals;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Range;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.friction.colebrook.Colebrook;
import io.conduitflow.sections.circular.Circular;
import io.conduitflow.solvers.UniformFlow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The 157 readings of the LARHYSS laboratory (Biskra, 2002), as printed in M. Lakehal's thesis. */
class LaboratoryTest {
    private static Calibration fit(String bore, DoubleFunction<Fluid> water) throws IOException {
        List<Reading> readings = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of("../../docs/data/larhyss-2002.csv"))) {
            if (line.startsWith(bore + ",")) {
                double[] cells = Arrays.stream(line.split(",", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                readings.add(Reading.of(
                        Circular.ofDiameter(cells[0] / 1000),
                        Filling.full(),
                        water.apply(cells[1]),
                        cells[3],
                        cells[4] / cells[2]));
            }
        }
        return Calibration.fit(new Colebrook(), readings).orThrow();
    }

    /** The expected values come from Gauss-Newton steps, with the laboratory's own viscosity. */
    @ParameterizedTest
    @CsvSource({
        "49, 0.00055007356216, 3.171857e-5, 0.0667997057",
        "56, 0.0003909869316, 3.17823851e-5, 0.0553830478",
        "86, 0, 8.66744634e-6, 0.210391447",
        "124, 0.00029440513596, 2.50547296e-5, 0.0503257481",
        "130, 8.6420529506e-5, 2.46839239e-5, 0.147983525"
    })
    void fitsEachPipe(String bore, double roughness, double halfWidth, double rms) throws IOException {
        Calibration fit = fit(bore, Fluid::poiseuilleWaterAt);
        assertClose(roughness, fit.value(), 1e-7);
        assertClose(rms, fit.rmsResidual(), 1e-8);
        Range interval = fit.interval(0.95).orElseThrow();
        assertClose(roughness + halfWidth, interval.upper(), 1e-6);
        assertClose(Math.max(0, roughness - halfWidth), interval.lower(), 1e-6);
        assertEquals(roughness == 0, fit.isSmootherThanSmooth());
        assertEquals(roughness == 0 ? List.of("smoother-than-smooth") : List.of(), codes(fit.warnings()));
    }

    /** The figures of the manual's page on accuracy: each reading sizes its pipe, with that pipe's one roughness. */
    @ParameterizedTest
    @CsvSource({
        "49, 49, 0.03801, 0.01258",
        "56, 23, 0.02142, 0.01051",
        "86, 26, 0.08676, 0.04489",
        "124, 24, 0.01946, 0.00959",
        "130, 35, 0.06292, 0.02869"
    })
    void agreesInDiameter(String bore, int count, double worst, double rms) throws IOException {
        Calibration fit = fit(bore, Fluid::waterAt);
        double[] errors = fit.readings().stream()
                .mapToDouble(reading -> UniformFlow.of(fit.friction(), reading.fluid())
                                .size(reading.section(), reading.flow(), reading.gradient())
                                .orThrow()
                                .scale()
                        - 1)
                .toArray();
        assertEquals(count, errors.length);
        assertEquals(worst, Arrays.stream(errors).map(Math::abs).max().orElseThrow(), 5e-6);
        assertEquals(
                rms, Math.sqrt(Arrays.stream(errors).map(error -> error * error).sum() / count), 5e-6);
    }
}
