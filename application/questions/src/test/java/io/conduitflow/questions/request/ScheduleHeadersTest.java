package io.conduitflow.questions.request;

import static io.conduitflow.questions.FrontEnd.ask;
import static io.conduitflow.questions.FrontEnd.askIn;
import static io.conduitflow.questions.FrontEnd.batch;
import static io.conduitflow.questions.Transcript.Ending.ANSWERED;
import static io.conduitflow.questions.Transcript.Ending.REFUSED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.questions.Transcript;
import io.conduitflow.testsupport.Csv;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Most tables here describe one pipe: 600 mm at 1 %, with n = 0.013. A slash between spaces ends a line. */
class ScheduleHeadersTest {
    private static final double FULL_FLOW = Math.PI * 0.09 * Math.cbrt(0.15 * 0.15) * 0.1 / 0.013;

    private static Transcript run(String options, String table) {
        return batch(options, table.replace(" / ", "\n") + "\n");
    }

    private static Map<String, String> firstRow(String options, String table) {
        Transcript answer = run(options, table);
        assertEquals(ANSWERED, answer.ending(), answer.said());
        return answer.rows().get(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Street,Year,Cover depth (m),Rim elev,D (mm),J (%),n / Mill,1987,2,9,600,1,0.013 |",
                "ID,Grade,D (mm),J (%),n / 1.000,3,600,1,0.013 |",
                "D (mm),Pipe Size (in),J (%),n / 600,24,1,0.013 |",
                "D (mm),US Invert (m),DS Invert (m),J (%),n / 600,9,8,1,0.013 |",
                "D (mm),J (%),Pipe Material,n / 600,1,unknown,0.013 |",
                "D (mm),J (%),n,Depth (Out) (ft),Depth (Normal)/Rise (%) / 600,1,0.013,0.7,46 |",
                "D (mm),Fe amont,Fe aval,Length (User Defined) (m),Linéaire (ml),n / 600,9,8,,100,0.013 |",
                "id,D (mm),J (%),n / ,-,-,- / A,600,1,0.013 |",
                "D (mm),Length (m),n,Invert (m), / --,--,--,--,-- / ,,,Upstream,Downstream / 600,100,0.013,9,8 |",
                ",,Manning / -,-,- / D (mm),J (%), / 600,1,0.013 |",
                "Diameter,Slope,n / --,--,-- / mm,%, / 600,1,0.013 |",
                "Diameter,Slope,n / mm,%, / --,--,-- / 600,1,0.013 |",
                "Pipe ID,J (%),n / 12,1,0.013 | --diameter 600mm",
                "Pipe N,D (mm),J (%) / 2,600,1 | --manning-n 0.013",
                "D (mm),J (%),C value / 600,1,0.65 | --manning-n 0.013",
                "D (mm),J (%),Manning’s “n” / 600,1,0.013 |",
                "D (mm),J (%),Mannings / 600,1,0.013 |",
                "D (mm),J (%),Roughness (Manning’s n) / 600,1,0.013 |",
                "Ø intérieur (mm),J (%),Rugosité de Manning / 600,1,0.013 |",
                "D (mm),L (m),Invert From (m),Invert To (m),n / 600,100,9,8,0.013 |",
                "D (mm),L (m),Radier départ (m),Radier arrivée (m),n / 600,100,9,8,0.013 |",
                "Size,Gradient,n / mm,1 in, / 600,100,0.013 |",
                "Pipe,Invert (m),,Length (m),D (mm),n / ,Upstream,Downstream,,, / A,9,8,100,600,0.013 |",
                "Pipe,US,DS,Length,Pipe,Manning / ,Invert,Invert,,Size,n / ,m,m,m,mm, / A,9,8,100,600,0.013 |",
                "Pipe,Data,,Manning's n / ,D (mm),J (%), / A,600,1,0.013 |",
                "DN (mm),Fall,Roughness / 600,1,0.013 | --read-as DN=D --read-as \"Fall=slope (%)\" --read-as 3=n",
                "Diameter (mm),Int,J,n / 710,0.6,0.01,0.013 | --read-as Int=diameter",
                "A,B,C / mm,%,- / 600,1,0.013 | --read-as A=diameter --read-as B=slope --read-as C=manning_n",
                "D (mm),J (%),n,Max d/D / 600,1,0.013,0.5 | --pass-through \"Max d/D\""
            })
    void readsQuietly(String table, String options) {
        Map<String, String> row = firstRow("flow --shape circular " + (options == null ? "" : options), table);
        assertEquals(FULL_FLOW, Csv.number(row, "flow (m3/s)"), 1e-12);
        assertEquals("ok", Csv.cell(row, "status"), row::toString);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "D (mm),J (%),Roughness Coefficient / 600,1,0.02 | --read-as \"Roughness Coefficient=manning_n\"",
                "D (mm),J (%),Max d/D / 600,1,0.5 | --read-as \"Max d/D=fill\"",
                "D (mm),J (%),Sewage temp / 600,1,12 | --read-as \"Sewage temp=temperature\"",
                "D (mm),Pipe Size (in),J (%) / 600,18,1 | “D (mm)” and “Pipe Size (in)” differ",
                "D (mm),J (%),Depth (water) (m) / 600,1,0.3 | may give depth",
                "D (mm),J (%),No. of Pipes / 600,1,2 | may give barrels",
                "D (mm),J (%),Entrance Loss / 600,1,0.5 | may give minor_loss",
                "D (mm),J (%),Lame d’eau (mm) / 600,1,35 | may give depth",
                "D,J (%),Rim (ft) / 0.6,1,102 | did you mean 0.6ft",
                "D (mm),J (%),fill,Depth of Flow / 600,1,1,surcharged | solved without Depth of Flow"
            })
    void warnsOfAColumnThatItDoesNotRead(String table, String warning) {
        Map<String, String> row = firstRow("flow --shape circular --manning-n 0.013", table);
        assertEquals(FULL_FLOW, Csv.number(row, "flow (m3/s)"), 1e-12);
        assertTrue(Csv.cell(row, "message").contains(warning), row::toString);
    }

    @Test
    void readsACFactorThatIsNoFraction() {
        Map<String, String> row = firstRow("flow --shape circular", "D (mm),J (%),C factor / 600,1,120");
        assertEquals("hazen-williams", Csv.cell(row, "law"));
    }

    @Test
    void pointsToBothOfSwmmsDimensions() {
        Transcript answer = run("flow --manning-n 0.013", "Shape,Geom1,Geom2,J / RECT_CLOSED,1,2,0.01");
        assertTrue(answer.remarks().contains("Geom1=") && answer.remarks().contains("Geom2=width"), answer.remarks());
    }

    @ParameterizedTest
    @CsvSource({"GRP, true", "PRV, true", "PVC, false"})
    void saysWhenAMaterialStandsInForAnother(String material, boolean standsIn) {
        Transcript answer = ask("flow circular --diameter 1 --slope 1% --material " + material);
        assertEquals(standsIn, answer.out().contains(material + " taken as the material plastic"), answer.said());
        assertTrue(answer.out().contains("for the wall “new plastic, such as PVC or PE”"), answer.said());
    }

    @Test
    void sizesAPipeWhosePresentSizeIsListed() {
        Map<String, String> row = firstRow(
                "size --shape circular", "Pipe Size (in),Design Flow,Grade (%),n / 12," + FULL_FLOW + ",1,0.013");
        assertEquals(0.6, Csv.number(row, "diameter (m)"), 1e-12);
        assertEquals("ok", Csv.cell(row, "status"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                " | --read-as \"HEADER=diameter\"",
                "--read-as Calibre | takes a header and its meaning",
                "--read-as Gauge=diameter | there is no such header",
                "--read-as Calibre=colour | no such column is read here",
                "--read-as Level=diameter | give the number of one, such as 3",
                "--read-as \"Load=diameter\" | another kind of quantity"
            })
    void refusesWithTheWayOut(String options, String reason) {
        Transcript answer = run(
                "flow --shape circular --manning-n 0.013 " + (options == null ? "" : options),
                "Calibre,J,Level,Level,Load (L/s) / 0.6,0.01,1,2,3");
        assertEquals(REFUSED, answer.ending(), answer.said());
        assertTrue(answer.remarks().contains(reason), answer.remarks());
    }

    @ParameterizedTest
    @CsvSource({
        "Round, RCP, circular, concrete",
        "FORCE_MAIN, Fonte ductile, circular, ductile-iron",
        "Egg, V.C.P., ovoid, vitrified-clay",
        "RECT_CLOSED, Béton armé, rectangular, concrete",
        "Box, uPVC, rectangular, plastic",
        "RECT_OPEN, CMP, rectangular-channel, corrugated-metal"
    })
    void takesTheWordsOfTheTradeInCellsAndOptions(String shape, String material, String shapeId, String materialId) {
        String options = " --slope 1% --flow 0.2 --format jsonl"
                + (shapeId.equals("rectangular") ? " --height 1" : shapeId.endsWith("channel") ? " --depth 0.3" : "");
        Object expected =
                ask("size " + shapeId + " --material " + materialId + options).json("solutions");
        assertFalse(((List<?>) expected).isEmpty());
        assertEquals(
                expected,
                ask("size " + shape + " --material \"" + material + "\"" + options)
                        .json("solutions"));
        assertEquals(
                expected,
                run("size" + options, "shape,material / " + shape + "," + material)
                        .json("solutions"));
    }

    @ParameterizedTest
    @CsvSource({
        "depth --diameter 1 --slope 1%, depth (m), 0, ok",
        "gradient --diameter 1, gradient (m/m), 0, ok",
        "size --slope 1%, diameter (m), '', warning"
    })
    void answersForADryPipe(String question, String result, String value, String status) {
        Map<String, String> row = firstRow(question + " --shape circular --manning-n 0.013", "flow / 0");
        assertEquals(List.of(value, status), List.of(Csv.cell(row, result), Csv.cell(row, "status")));
    }

    /** The pipe of 600 mm carries 0.614 m³/s, so only a bore of 0.62 m will do for 0.6 m³/s. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "name,OD (mm),ID (mm) / S,630,560 / L,710,620 |",
                "name,OD,ID / S,0.63,0.56 / L,0.71,0.62 |",
                "ID,Bore (mm) / S,560 / L,620 |",
                "name,Int (mm) / S,560 / L,620 | --read-as Int=diameter"
            })
    void findsTheBoreInACatalogue(String sizes, String renaming, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("sizes.csv"), sizes.replace(" / ", "\n"));
        Files.writeString(folder.resolve("flows.csv"), "flow\n0.6\n");
        String options = " --shape circular --slope 1% --manning-n 0.013 --catalogue sizes.csv --format jsonl "
                + (renaming == null ? "" : renaming);
        assertEquals("L", askIn(folder, "size --flow 0.6" + options).json("solutions.0.selected.name"));
        assertEquals("L", askIn(folder, "batch size flows.csv" + options).json("solutions.0.selected.name"));
    }

    @Test
    void renamesTheColumnsOfPointsAndReadings(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("points.csv"), "PK,NGF\n0,1\n1,0\n2,1\n");
        Files.writeString(folder.resolve("readings.csv"), "Meter,J\n" + FULL_FLOW + ",0.01\n");
        String points = "section polygon --points points.csv --depth 1 --read-as PK=station --read-as NGF=elevation";
        assertEquals(1, askIn(folder, points + " --format json").number("0.area"), 1e-12);
        String readings = "calibrate circular readings.csv --diameter 0.6 --law manning --read-as Meter=flow";
        assertEquals(0.013, askIn(folder, readings + " --format json").number("0.manning_n"), 1e-9);
    }
}
