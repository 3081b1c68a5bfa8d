package io.conduitflow.questions.answer;

import static io.conduitflow.questions.Transcript.Ending.REFUSED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.questions.Asking;
import io.conduitflow.questions.FrontEnd;
import io.conduitflow.questions.Transcript;
import io.conduitflow.questions.kind.Questions;
import io.conduitflow.questions.plan.Sources;
import io.conduitflow.questions.plan.TableSource;
import io.conduitflow.questions.request.Request;
import io.conduitflow.report.Style;
import io.conduitflow.tables.Row;
import io.conduitflow.tables.Table;
import io.conduitflow.tables.TableOptions;
import io.conduitflow.tables.column.Column;
import io.conduitflow.testsupport.Csv;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AnswerTablesTest {
    private static final String GATE =
            "profile rectangular-channel --width 6.1 --flow 17 --manning-n 0.014 --slope 0.1%"
                    + " --length 300 --upstream-depth 0.47 --downstream-depth critical";

    private static List<Map<String, String>> table(String line, String name) {
        return FrontEnd.ask(line + " --format csv --table " + name).rows();
    }

    @Test
    void aJumpHasTheDepthsOfBelanger() {
        List<Map<String, String>> jumps = table(GATE, "jumps");
        assertEquals(1, jumps.size());
        double before = Csv.number(jumps.get(0), "upstream_depth (m)");
        double froudeSquared = Math.pow(17 / 6.1, 2) / (9.81 * Math.pow(before, 3));
        assertEquals(
                before / 2 * (Math.sqrt(1 + 8 * froudeSquared) - 1),
                Csv.number(jumps.get(0), "downstream_depth (m)"),
                1e-8);
        assertEquals(List.of("M3", "M2"), Csv.column(table(GATE, "curves"), "class"));
    }

    @Test
    void thePointsComeUnaskedAndOneReachHasARow() {
        assertEquals(FrontEnd.ask(GATE + " --format csv").rows(), table(GATE, "points"));
        assertEquals(List.of(Map.of("reach", "1", "to (m)", "300")), table(GATE + " --results reach,to", "reaches"));
    }

    @Test
    void eachReachHasItsOwnShapeAndWall() {
        List<Map<String, String>> reaches = FrontEnd.askOf(
                        "profile circular --reaches - --flow 0.2 --slope 0.1% --length 50 --format csv --table reaches",
                        "id,shape,diameter,width,n,roughness (mm)\nA,,0.9,,0.013,\nB,rectangular-channel,,1.2,,2\n")
                .rows();
        assertEquals(List.of("A", "B"), Csv.column(reaches, "name"));
        assertEquals(List.of("0.9", ""), Csv.column(reaches, "diameter (m)"));
        assertEquals(List.of("", "1.2"), Csv.column(reaches, "width (m)"));
        assertEquals(List.of("", "0.002"), Csv.column(reaches, "roughness (m)"));
    }

    @Test
    void anEmptyTableKeepsItsHeader() {
        String drowned = GATE.replace("critical", "3") + " --format csv --table jumps";
        assertEquals(
                "station (m),upstream_depth (m),downstream_depth (m),head_loss (m),upstream_froude,pressurised\n",
                FrontEnd.ask(drowned).out());
    }

    @Test
    void theRowsOfASweepStartWithTheSweptNumber() {
        List<Map<String, String>> curves = table(GATE.replace("--flow 17", "--sweep flow=16..17:2"), "curves");
        assertEquals(List.of("16", "16", "17", "17"), Csv.column(curves, "swept_flow (m3/s)"));
    }

    @Test
    void theZonesOfARiverShareItsFlow() {
        String river =
                "depth polygon --points \"0,4 10,2 50,2 52,0 58,0 60,2 100,2 110,4\" --banks 50..60 --manning-n 0.03 --slope 0.1% --flow 90";
        List<Map<String, String>> zones = table(river, "zones");
        assertEquals(3, zones.size());
        assertEquals(
                90,
                zones.stream()
                        .mapToDouble(zone -> Csv.number(zone, "flow (m3/s)"))
                        .sum(),
                1e-9);
    }

    @Test
    void refusesAnotherNameWithTheNearest() {
        Transcript answer = FrontEnd.ask(GATE + " --format csv --table jump");
        assertEquals(REFUSED, answer.ending());
        assertTrue(answer.said().contains("jumps"), answer::said);
    }

    @Test
    void aWorkbookHasASheetForEachTable() {
        Request request = Asking.request("shape=rectangular-channel width=6.1 flow=17 manning-n=0.014 slope=0.001"
                + " length=300 upstream-depth=0.47 downstream-depth=critical");
        byte[] workbook = Answer.of(Questions.named("profile"), request, Sources.of(TableSource.NONE))
                .workbook(Style.english());
        Map<String, String> tablesBySheet = Map.of(
                "Results",
                "points",
                "Reaches",
                "reaches",
                "Curves",
                "curves",
                "Jumps",
                "jumps",
                "Controls",
                "controls");
        tablesBySheet.forEach((sheet, name) -> assertEquals(table(GATE, name), read(workbook, sheet), sheet));
        assertEquals(table(GATE, "points"), read(workbook, "1"));
    }

    private static List<Map<String, String>> read(byte[] workbook, String sheet) {
        List<Column> anchors = Stream.of("station", "from")
                .map(name -> Column.of(name, Quantity.LENGTH))
                .toList();
        List<Map<String, String>> rows = new ArrayList<>();
        try (Table table = Table.open(
                Text.of("book"),
                new ByteArrayInputStream(workbook),
                TableOptions.of(sheet, null, null, null),
                anchors)) {
            Row row = table.preview();
            while (row.advance()) {
                rows.add(IntStream.range(0, table.headers().size())
                        .boxed()
                        .collect(Collectors.toMap(table.headers()::get, row::cell)));
            }
        }
        return rows;
    }
}
