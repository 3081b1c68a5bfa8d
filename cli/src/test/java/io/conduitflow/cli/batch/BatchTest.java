package io.conduitflow.cli.batch;

import static io.conduitflow.cli.batch.Batches.run;
import static io.conduitflow.cli.batch.Batches.sample;
import static io.conduitflow.testsupport.Csv.cell;
import static io.conduitflow.testsupport.Csv.column;
import static io.conduitflow.testsupport.Csv.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.cli.Run;
import io.conduitflow.testsupport.Csv;
import io.conduitflow.testsupport.JsonReader;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BatchTest {
    private static final String WALL = " --shape circular --roughness 0.75mm --viscosity 1e-6";

    @Test
    void sizesDupontsTableWithinItsRounding() {
        Run run = run("size --shape circular", sample("dupont-1988.csv"));
        assertEquals(0, run.exit(), run.err());
        assertTrue(
                run.err().contains("not read: published_diameter") && run.err().contains("434 solved"), run.err());
        assertEquals(434, run.rows().size());
        for (Map<String, String> row : run.rows()) {
            assertEquals(1, number(row, "diameter (m)") / number(row, "published_diameter"), 0.0035, row::toString);
        }
    }

    @Test
    void givesTheSameSizesFromEveryFormOfASchedule() {
        List<Map<String, String>> clean = run("size", sample("pipes.csv")).rows();
        Run french = run("size", sample("pipes-excel-fr.csv"));
        assertTrue(french.out().startsWith("\uFEFFTronçon;Rue;") && french.out().endsWith("\r\n"), french.out());
        assertEquals(
                column(clean, "street").get(0),
                column(Csv.rows(french.out(), ';'), "Rue").get(0));
        assertEquals(Collections.nCopies(6, "ok"), column(clean, "status"));
        for (String size : List.of("diameter (m)", "width (m)")) {
            List<String> sizes = column(clean, size);
            assertEquals(
                    sizes.stream().map(text -> text.replace('.', ',')).toList(),
                    column(Csv.rows(french.out(), ';'), size));
            assertEquals(
                    sizes, column(run("size", sample("pipes-libreoffice.xlsx")).rows(), size));
            assertEquals(
                    sizes, column(run("size", sample("pipes-formulas.xlsx")).rows(), size));
        }
    }

    // The expected depths are reference solutions, computed apart from this code.
    @Test
    void writesEveryBadRowWithItsCellsLineAndReason() {
        String table = "id,flow\na,2.526585950866062\n\n=b,-1\nc,9\nd,\ne,0,4\nf,0.1\n";
        String command = "depth --diameter 1 --gradient 0.009" + WALL;
        Run run = run(command, table);
        assertEquals(1, run.exit());
        assertTrue(run.err().endsWith("4 failed.\n") && run.err().contains("Rows: 2 solved"), run.err());
        List<Map<String, String>> rows = run.rows();
        assertEquals(List.of("a", "a", "'=b", "c", "d", "e", "f"), column(rows, "id"));
        assertEquals(
                List.of("error", "no-answer", "error", "error"),
                column(rows, "status").subList(2, 6));
        assertEquals(0.8732339453134185, number(rows.get(0), "depth (m)"), 1e-9);
        assertEquals(0.989300977410922, number(rows.get(1), "depth (m)"), 1e-9);
        assertEquals(List.of("-1", ""), List.of(cell(rows.get(2), "flow"), cell(rows.get(2), "depth (m)")));
        assertTrue(cell(rows.get(2), "message").startsWith("line 4: flow must be above 0"), run.out());
        assertTrue(cell(rows.get(5), "message").contains("“4” left over"), run.out());

        List<Object> lines = run(command + " --format jsonl", table).jsonLines();
        assertEquals(
                List.of(2.0, 4.0, 5.0, 6.0, 7.0, 8.0),
                lines.stream().map(line -> JsonReader.at(line, "row")).toList());
        assertEquals(Map.of("id", "=b", "flow", "-1"), JsonReader.at(lines.get(1), "input"));
        assertEquals("flow", JsonReader.at(lines.get(1), "error.parameter"));
        assertNull(JsonReader.at(lines.get(0), "error"));
    }

    @Test
    void namesAnOptionThatNoRowUsed() {
        Run run = run("size --gradient 0.009" + WALL, "flow,manning_n\n1,0.013\n");
        assertTrue(run.err().contains("no row used --roughness"), run.err());
    }

    @Test
    void answersATableWithoutRows() {
        Run run = run("size --gradient 0.009" + WALL, "flow\n");
        assertEquals(List.of(0, 0), List.of(run.exit(), run.rows().size()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "size --roughness 0 | a shape is needed",
                "size --shape circlar --roughness 0 | did you mean circular",
                "size --shape circular | the wall is needed",
                "size --shape circular --roughness -1mm | roughness must be at least 0",
                "size --shape circular --roughness 0 --temperature 200 | temperature must be",
                "size --shape circular --roughness 0 --format text | csv or jsonl",
                "size --shape circular --roughness 0 --output sizes.ods | only as .xlsx",
                "depth --shape circular --roughness 0 --fill 0.5 | --fill does not apply to batch depth",
                "friction | Choose from: size, flow, gradient, depth, roughness, capacity, section"
            })
    void refusesOnceWhatNoRowCouldUse(String command, String reason) {
        Run run = run(command, "flow,gradient\n1,0.01\n2,0.01\n");
        assertEquals(List.of(2, ""), List.of(run.exit(), run.out()));
        assertTrue(run.err().contains(reason), run.err());
    }
}
