package io.conduitflow.questions.table;

import static io.conduitflow.questions.FrontEnd.ask;
import static io.conduitflow.questions.FrontEnd.batch;
import static io.conduitflow.questions.Transcript.Ending.ANSWERED;
import static io.conduitflow.testsupport.Csv.cell;
import static io.conduitflow.testsupport.Csv.column;
import static io.conduitflow.testsupport.Csv.number;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.questions.Transcript;
import io.conduitflow.testsupport.JsonReader;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the rows of a table are answered with. */
class SolvedTableTest {
    private static final String WALL = " --shape circular --roughness 0.75mm --viscosity 1e-6";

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
        Transcript single = ask(command + (" " + values).replace(" ", " --").replace('=', ' ') + " --format json");
        assertEquals(ANSWERED, single.ending(), single.said());
        String table = values.replaceAll("=\\S+", "").replace(' ', ',') + "\n"
                + values.replaceAll("\\S+=", "").replace(' ', ',');
        Object line = batch(command + " --format jsonl", table).jsonLines().get(0);
        assertEquals(single.json("solutions"), JsonReader.at(line, "solutions"));
        List<Map<String, String>> rows = batch(command, table).rows();
        assertNull(single.json("solutions." + rows.size()));
        for (int i = 0; i < rows.size(); i++) {
            assertEquals(single.number(i + ".velocity"), number(rows.get(i), "velocity (m/s)"));
        }
    }

    // The expected sizes and depths here and below are reference solutions, computed apart from this code.
    @Test
    void letsRowsMixShapesLawsAndUnknownsAndFallBackOnOptions() {
        Transcript answer = batch("size --flow 0.4 --gradient 0.009" + WALL, """
                Forme,flow,gradient,manning_n,depth,width (m),height,keep_proportions
                Circulaire,,,,,,,
                ovoid,,,,,,,no
                rectangular-channel,8,0.001,0.015,1,,,
                rectangular,,,,,2,1,oui
                """);
        List<Map<String, String>> rows = answer.rows();
        assertEquals(ANSWERED, answer.ending(), answer.remarks());
        assertEquals(0.5030064412407346, number(rows.get(0), "diameter (m)"), 1e-10);
        assertEquals(0.4202433420049151, number(rows.get(1), "width_result (m)"), 1e-10);
        assertEquals(4.788788539339722, number(rows.get(2), "width_result (m)"), 1e-10);
        assertEquals(0.329117122897145, number(rows.get(3), "height (m)"), 1e-10);
        assertEquals(List.of("colebrook", "colebrook", "manning", "colebrook"), column(rows, "law"));
    }

    @Test
    void keepsHeadersDistinctFromTheInputs() {
        Transcript answer =
                batch("size --gradient 0.009" + WALL, "flow,Status,status_result,velocity (m/s)\n0.4,new,x,2.0\n");
        Map<String, String> row = answer.rows().get(0);
        assertEquals(List.of("new", "ok"), List.of(cell(row, "Status"), cell(row, "status_result_2")));
        assertEquals(2.0129, number(row, "velocity_result (m/s)"), 1e-4);
    }

    @Test
    void warnsOfAUnitSlipOnlyWhereNoUnitIsStated() {
        String command = "flow --gradient 0.009" + WALL;
        assertEquals(
                List.of("warning", "ok"),
                column(batch(command, "diameter\n300\n300 mm\n").rows(), "status"));
    }

    @Test
    void takesDesignOptionsAsColumns() {
        Transcript answer = batch(
                "size circular --flow 0.4 --gradient 0.009 --roughness 0.75mm --viscosity 1e-6",
                "catalogue,max_velocity,min_velocity\ndn,,\ndn,1,\ndn,,5\n");
        assertEquals(List.of("0.6", "0.8", ""), column(answer.rows(), "selected_diameter (m)"));
        // At its normal depth no size would keep below 1 m/s, which the second row is told.
        assertEquals(List.of("ok", "warning", "no-answer"), column(answer.rows(), "status"));
        assertTrue(column(answer.rows(), "message").get(1).contains("--free-surface"));
        assertEquals(0.003579572898161243, number(answer.rows().get(0), "selected_gradient (m/m)"), 1e-12);
    }

    @Test
    void aLaterDesignColumnFailsNoRowThatTheFirstReleaseAnswered() {
        Transcript answer = batch(
                "size circular --flow 0.4 --gradient 0.009 --roughness 0.75mm",
                "catalogue,Barrel,Low flow,Min size,Free surface\ndn,PVC,0,n/a,12.3\n,PVC,0.1,,\ndn,PVC,,0.7,\n");
        assertEquals(List.of("DN 600", "", "DN 700"), column(answer.rows(), "selected_name"));
        assertEquals(List.of("warning", "warning", "ok"), column(answer.rows(), "status"));
    }

    @Test
    void givesALineForEachPointOfASweep() {
        List<Map<String, String>> rows = batch("size --sweep flow=0.2..0.4:2" + WALL, "gradient\n0.01\n0.009\n")
                .rows();
        assertEquals(List.of("0.2", "0.4", "0.2", "0.4"), column(rows, "flow (m3/s)"));
        assertEquals(0.5030064412407346, number(rows.get(3), "diameter (m)"), 1e-10);
    }

    @Test
    void explainsEachRowAsTheSingleCommandDoes() {
        String options = " --gradient 0.009 --method rough-model --explain --format jsonl" + WALL;
        Object steps = Objects.requireNonNull(ask("size --flow 0.4" + options).json("solutions.0.steps"));
        assertEquals(steps, batch("size" + options, "flow\n0.4\n").json("solutions.0.steps"));
    }
}
