package io.conduitflow.questions.profile;

import static io.conduitflow.questions.FrontEnd.askIn;
import static io.conduitflow.questions.Transcript.Ending.REFUSED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.questions.Transcript;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReachTableTest {
    private static final String DRAIN = "profile circular --reaches line.csv --manning-n 0.013 --downstream-depth 3";
    private static final String TWO = "pipe,diameter,length,slope,flow\nA,0.5,100,0.002,0.2\n";

    @TempDir
    Path folder;

    private Transcript run(String table, String line) throws IOException {
        Files.writeString(folder.resolve("line.csv"), table);
        return askIn(folder, line);
    }

    private static double velocity(double diameter, double flow) {
        return flow / (Math.PI * diameter * diameter / 4);
    }

    private static double friction(double diameter, double flow, double length) {
        return length * Math.pow(0.013 * velocity(diameter, flow), 2) / Math.pow(diameter / 4, 4.0 / 3);
    }

    @Test
    void addsTheLossesOfAFullDrainFromAFrenchSchedule() throws IOException {
        Transcript answer = run("""
                Regard;Calibre;Longueur (m);Radier amont;Radier aval;Pente;Débit (L/s);minor loss
                R1;500;100;10,70;10,50;0,2%;200;
                R2;800;50;10,10;10,00;0,2%;600;0,7
                """, DRAIN + " --read-as \"Calibre=diameter (mm)\" --format json");
        double below = Math.pow(velocity(0.8, 0.6), 2) / (2 * 9.81);
        double above = Math.pow(velocity(0.5, 0.2), 2) / (2 * 9.81);
        double level = 13 + 1.7 * below + friction(0.8, 0.6, 50) + friction(0.5, 0.2, 100) - above;
        assertEquals(level - 10.7, answer.number("0.upstream_depth"), 1e-9);
        assertEquals("R2", answer.json("solutions.0.reaches.1.name"));
        assertEquals(List.of(), answer.json("warnings"));
    }

    @Test
    void aRowsOwnWallOutranksTheMaterial() throws IOException {
        Transcript answer = run(
                "length,manning n\n10,\n10,0.02\n",
                "profile circular --diameter 1 --flow 0.2 --slope 0 --material concrete --reaches line.csv --format json");
        assertEquals("colebrook", answer.json("solutions.0.reaches.0.law"));
        assertEquals(0.02, answer.number("0.reaches.1.manning_n"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            B,wide,50,0.002,0.2 | line.csv, line 3: diameter
            B,0.5,,0.002,0.2    | line.csv, line 3: length is needed
            B,0.5,50,,0.2       | line.csv, line 3: the slope of the bed is needed
            B,0.5,50,0.002,0    | line.csv, line 3: flow must be above 0
            """)
    void namesTheRowAndTheColumn(String row, String message) throws IOException {
        Transcript answer = run(TWO + row + "\n", DRAIN);
        assertEquals(REFUSED, answer.ending());
        assertTrue(answer.remarks().contains(message), answer::remarks);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            diameter,length,slope,flow/600,50,0.002,0.2                                    | unit-slip
            diameter,length,slope,flow,minor loss/0.6,50,0.002,0.2,1                       | loss-not-counted
            diameter,length,slope,flow,downstream depth/0.6,50,0.002,0.2,1                 | unread-column
            diameter,length,slope,flow,upstream level,downstream level/0.6,50,0.009,0.2,1.10,1.00 | values-disagree
            pipe,diameter,length,slope,flow/A,0.6,50,0.002,0.2/Total,,50,,                 | doubtful-row
            """)
    void doubtsAsABatchDoes(String table, String code) throws IOException {
        assertEquals(
                code, run(table.replace('/', '\n'), DRAIN + " --format json").json("warnings.0.code"));
    }

    @Test
    void refusesAnEmptyTableAndAnOptionThatNoRowUses() throws IOException {
        assertTrue(run("diameter,length\n", DRAIN).remarks().contains("has no reach"));
        assertTrue(run(TWO, DRAIN + " --width 2").remarks().contains("no reach uses --width"));
    }

    @Test
    void refusesMoreReachesThanItsLimit() throws IOException {
        Transcript answer = run(TWO + "B,0.5,100,0.002,0.2\n".repeat(10_000), DRAIN);
        assertTrue(answer.remarks().contains("line 10002: a line has at most"), answer::remarks);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            street,diameter,length/Mill,0.6,50/Somme,0.6,500/Quay,0.6,50 | 600 | was read as a reach
            street,diameter,length/Mill,0.6,50/Quay,0.6,50/Somme,0.6,100 | 200 | was read as a reach
            street,length/Mill,50/Somme,50                               | 100 | was read as a reach
            street,length/Mill,50/Quay,50/Total,70                       | 170 | was read as a reach
            street,length/Mill,50/Quay,50/Total,100                      | 100 | only the totals
            street,diameter,length/Mill,0.6,50/Total,,50                 | 50  | only the totals
            """)
    void aNameAloneDropsNoReach(String table, double length, String warning) throws IOException {
        Transcript answer =
                run(table.replace('/', '\n'), DRAIN + " --diameter 0.5 --slope 0.2% --flow 0.1 --format json");
        assertEquals(length, answer.number("0.length"));
        assertTrue(String.valueOf(answer.json("warnings.0.message")).contains(warning), answer::said);
    }

    @Test
    void refusesATotalThatReachesFollow() throws IOException {
        Transcript answer = run(TWO + "Total,,100,,\nB,0.5,100,0.002,0.2\n", DRAIN);
        assertEquals(REFUSED, answer.ending());
        assertTrue(answer.said().contains("line 4: line 3 looks like the total"), answer::said);
    }

    @Test
    void aBadCellUnderANameOfTheTradeIsNotDropped() throws IOException {
        Transcript answer = run("diameter,length,slope,Design Flow (L/s)\n0.5,100,0.002,n/a\n", DRAIN + " --flow 0.1");
        assertEquals(REFUSED, answer.ending());
        assertTrue(answer.said().contains("line 2: Design Flow (L/s) is “n/a”"), answer::said);
    }

    @Test
    void namesOnlyTheFirstFewLinesOfADoubt() throws IOException {
        Transcript answer = run(TWO + "B,600,100,0.002,0.2\n".repeat(8), DRAIN + " --format json");
        assertTrue(
                String.valueOf(answer.json("warnings.4.message")).startsWith("line.csv, line 7: diameter has no unit"));
        assertEquals("further doubts of this kind in the table: 3", answer.json("warnings.5.message"));
    }
}
