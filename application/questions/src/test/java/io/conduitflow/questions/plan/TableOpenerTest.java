package io.conduitflow.questions.plan;

import static io.conduitflow.questions.Transcript.Ending.REFUSED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.questions.Asking;
import io.conduitflow.questions.FrontEnd;
import io.conduitflow.questions.Transcript;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.request.Request;
import io.conduitflow.tables.TableOutput;
import io.conduitflow.testsupport.Csv;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Readings in a flume whose outline is surveyed: one question with two tables. */
class TableOpenerTest {
    private static final String FIT = " --law manning --format json";

    @TempDir
    Path folder;

    private static TableOutput.NamedSheet sheet(String name, List<String> headers, double[]... rows) {
        return new TableOutput.NamedSheet(name, headers, cells -> {
            for (double[] row : rows) {
                cells.startRow();
                Arrays.stream(row).forEach(cells::number);
                cells.endRow();
            }
        });
    }

    /** Manning's formula, with n = 0.02, in a flume 2 m wide. */
    private static double[] run(double depth) {
        double area = 2 * depth;
        return new double[] {area * Math.pow(area / (2 + 2 * depth), 2.0 / 3) * Math.sqrt(0.001) / 0.02, 0.001, depth};
    }

    /** Both sheets have a column named Mark: the bed's in one, and the water's depth in the other. */
    @BeforeEach
    void writeWorkbook() throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("flume.xlsx"))) {
            TableOutput.writeWorkbook(
                    out,
                    List.of(
                            sheet("Notes", List.of("year"), new double[] {1987}),
                            sheet(
                                    "Outline",
                                    List.of("station", "Mark"),
                                    new double[] {0, 2},
                                    new double[] {0, 0},
                                    new double[] {2, 0},
                                    new double[] {2, 2}),
                            sheet("Runs", List.of("flow", "slope", "Mark"), run(1), run(0.5))));
        }
    }

    private Transcript calibrate(String settings) {
        return FrontEnd.askIn(folder, "calibrate polygon flume.xlsx --points flume.xlsx " + settings + FIT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--sheet points:Outline --sheet readings:Runs", "--sheet Runs --sheet points:2"})
    void eachTableHasItsOwnSheetAndRenamings(String sheets) {
        Transcript answer = calibrate(sheets + " --read-as points:Mark=elevation --read-as readings:Mark=depth");
        assertEquals(0.02, answer.number("0.manning_n"), 1e-9);
        assertEquals(List.of(), answer.json("warnings"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --read-as points:Level=elevation                       | there is no such header
            --read-as points:Mark=elevation --sheet reaches:Runs   | --sheet is for the table of reaches, and none is given
            """)
    void refusesASettingThatFitsNoTable(String setting, String reason) {
        Transcript answer = calibrate("--sheet Runs --sheet points:Outline " + setting);
        assertEquals(REFUSED, answer.ending());
        assertTrue(answer.said().contains(reason), answer::said);
    }

    @Test
    void warnsOfARenamingThatNeitherTableHasAUseFor() {
        Transcript answer = calibrate(
                "--sheet Runs --sheet points:Outline --read-as points:Mark=elevation --read-as readings:Mark=depth --read-as Tmp=temperature");
        assertEquals("--read-as “Tmp=temperature”: no table has such a header", answer.json("warnings.0.message"));
    }

    @Test
    void aSettingMayBeGivenOnceForEachTable() {
        Request request = Asking.request("sheet=Runs").with(Options.SHEET, "points:Outline");
        assertThrows(InvalidInputException.class, () -> request.with(Options.SHEET, "Notes"));
        assertThrows(InvalidInputException.class, () -> request.with(Options.SHEET, "points:Notes"));
    }

    @Test
    void theTablesThatRowsNameTakeTheirOwnSettings() throws IOException {
        Files.writeString(folder.resolve("rows.csv"), "shape,points,depth\npolygon,flume.xlsx,1.5\n");
        Transcript answer =
                FrontEnd.askIn(folder, "batch section rows.csv --sheet points:Outline --read-as points:Mark=elevation");
        assertEquals(3, Csv.number(answer.rows().get(0), "area (m2)"), 1e-12);
    }
}
