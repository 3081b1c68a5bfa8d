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
import java.util.Objects;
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

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "size | shape=ovoid flow=400L/s gradient=1:200 fill=0.7 strickler-k=70",
                "size | shape=circular flow=0.4 gradient=0.009 roughness=0.75mm method=rough-model",
                "size | shape=trapezoidal top-width=1.6 side-slope=0.3 for=bottom-width flow=2.92 gradient=0.001 roughness=0.1mm",
                "flow | shape=circular diameter=24in head-loss=2 length=100 law=haaland roughness=1mm temperature=60",
                "gradient | shape=rectangular width=2 height=1 flow=3 length=1km manning-n=0.013",
                "depth | shape=circular diameter=1 flow=2.5265 gradient=0.009 roughness=0.75mm",
                "roughness | shape=circular diameter=0.3 flow=0.17 gradient=15m/km",
                "capacity | shape=ovoid-narrow width=1 gradient=0.009 manning-n=0.013",
                "section | shape=triangular-channel side-slope=45deg depth=1 flow=2"
            })
    void agreesWithTheSingleCommandInBothFormats(String command, String values) {
        Run single = Run.of(command + (" " + values).replace(" ", " --") + " --format json");
        assertEquals(0, single.exit(), single.said());
        String table = values.replaceAll("=\\S+", "").replace(' ', ',') + "\n"
                + values.replaceAll("\\S+=", "").replace(' ', ',');
        Object line = run(command + " --format jsonl", table).jsonLines().get(0);
        assertEquals(single.json("solutions"), JsonReader.at(line, "solutions"));
        List<Map<String, String>> rows = run(command, table).rows();
        assertNull(single.json("solutions." + rows.size()));
        for (int i = 0; i < rows.size(); i++) {
            assertEquals(single.number(i + ".velocity"), number(rows.get(i), "velocity (m/s)"));
        }
    }

    // The expected sizes and depths here and below are reference solutions, computed apart from this code.
    @Test
    void letsRowsMixShapesLawsAndUnknownsAndFallBackOnOptions() {
        Run run = run(
                "size --flow 0.4 --gradient 0.009" + WALL,
                """
                Forme,flow,gradient,manning_n,depth,width (m),height,keep_proportions
                Circulaire,,,,,,,
                ovoid,,,,,,,no
                rectangular-channel,8,0.001,0.015,1,,,
                rectangular,,,,,2,1,oui
                """);
        List<Map<String, String>> rows = run.rows();
        assertEquals(0, run.exit(), run.err());
        assertEquals(0.5030064412407346, number(rows.get(0), "diameter (m)"), 1e-10);
        assertEquals(0.4202433420049151, number(rows.get(1), "width_result (m)"), 1e-10);
        assertEquals(4.788788539339722, number(rows.get(2), "width_result (m)"), 1e-10);
        assertEquals(0.329117122897145, number(rows.get(3), "height (m)"), 1e-10);
        assertEquals(List.of("colebrook", "colebrook", "manning", "colebrook"), column(rows, "law"));
    }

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
    void keepsHeadersDistinctFromTheInputs() {
        Run run = run("size --gradient 0.009" + WALL, "flow,Status,status_result,velocity (m/s)\n0.4,new,x,2.0\n");
        Map<String, String> row = run.rows().get(0);
        assertEquals(List.of("new", "ok"), List.of(cell(row, "Status"), cell(row, "status_result_2")));
        assertEquals(2.0129, number(row, "velocity_result (m/s)"), 1e-4);
    }

    @Test
    void warnsOfAUnitSlipOnlyWhereNoUnitIsStated() {
        String command = "flow --gradient 0.009" + WALL;
        assertEquals(
                List.of("warning", "ok"),
                column(run(command, "diameter\n300\n300 mm\n").rows(), "status"));
    }

    @Test
    void namesAnOptionThatNoRowUsed() {
        Run run = run("size --gradient 0.009" + WALL, "flow,manning_n\n1,0.013\n");
        assertTrue(run.err().contains("no row used --roughness"), run.err());
    }

    @Test
    void takesDesignOptionsAsColumns() {
        Run run = run(
                "size circular --flow 0.4 --gradient 0.009 --roughness 0.75mm --viscosity 1e-6",
                "catalogue,max_velocity,min_velocity\ndn,,\ndn,1,\ndn,,5\n");
        assertEquals(List.of("0.6", "0.8", ""), column(run.rows(), "selected_diameter (m)"));
        // At its normal depth no size would keep below 1 m/s, which the second row is told.
        assertEquals(List.of("ok", "warning", "no-answer"), column(run.rows(), "status"));
        assertTrue(column(run.rows(), "message").get(1).contains("--free-surface"));
        assertEquals(0.003579572898161243, number(run.rows().get(0), "selected_gradient (m/m)"), 1e-12);
    }

    @Test
    void aLaterDesignColumnFailsNoRowThatTheFirstReleaseAnswered() {
        Run run = run(
                "size circular --flow 0.4 --gradient 0.009 --roughness 0.75mm",
                "catalogue,Barrel,Low flow,Min size,Free surface\ndn,PVC,0,n/a,12.3\n,PVC,0.1,,\ndn,PVC,,0.7,\n");
        assertEquals(List.of("DN 600", "", "DN 700"), column(run.rows(), "selected_name"));
        assertEquals(List.of("warning", "warning", "ok"), column(run.rows(), "status"));
    }

    @Test
    void givesALineForEachPointOfASweep() {
        List<Map<String, String>> rows = run("size --sweep flow=0.2..0.4:2" + WALL, "gradient\n0.01\n0.009\n")
                .rows();
        assertEquals(List.of("0.2", "0.4", "0.2", "0.4"), column(rows, "flow (m3/s)"));
        assertEquals(0.5030064412407346, number(rows.get(3), "diameter (m)"), 1e-10);
    }

    @Test
    void explainsEachRowAsTheSingleCommandDoes() {
        String options = " --gradient 0.009 --method rough-model --explain --format jsonl" + WALL;
        Object steps =
                Objects.requireNonNull(Run.of("size --flow 0.4" + options).json("solutions.0.steps"));
        assertEquals(steps, run("size" + options, "flow\n0.4\n").json("solutions.0.steps"));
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
