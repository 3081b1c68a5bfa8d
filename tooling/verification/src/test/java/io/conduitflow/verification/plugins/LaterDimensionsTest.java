package io.conduitflow.verification.plugins;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.verification.support.Folders;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The dimensions of shapes added after release 1.0.0 leave its tables alone. */
class LaterDimensionsTest {
    @TempDir
    Path folder;

    private Said size(String table) {
        Folders.write(folder.resolve("rows.csv"), table);
        return Said.by(folder, "batch size rows.csv --gradient 0.002 --roughness 1.5mm");
    }

    @Test
    void aTableOfShapesKeepsItsColumns() {
        String header = size("shape,flow\ncircular,1\n").out();
        assertTrue(
                header.startsWith(
                        "shape,flow,diameter (m),width (m),height (m),bottom_width (m),top_width (m),side_slope,law,"),
                header);
    }

    @ParameterizedTest
    @ValueSource(strings = {"sediment", "Sediments", "sediment (kg)", "Launch"})
    void aColumnThatWasPassedThroughFailsNoRow(String header) {
        assertEquals(0, size("shape,flow," + header + "\ncircular,1,yes\n").status());
    }

    @Test
    void aSoughtOneIsWrittenOrAskedFor() {
        // The flow of this pipe over 0.2 m of sediment, by separate quadrature.
        List<String> lines =
                size("shape,flow,viscosity,diameter,sediment\ncircular-silted,0.8399539635614858,1e-6,1,\n")
                        .out()
                        .lines()
                        .toList();
        int column = List.of(lines.get(0).split(",")).indexOf("sediment (m)");
        assertEquals(0.2, Double.parseDouble(lines.get(1).split(",")[column]), 1e-9);
        String lacking = size("shape,flow,diameter\ncircular-silted,0.5,1\n").err();
        assertTrue(lacking.contains("add an empty column"), lacking);
    }
}
