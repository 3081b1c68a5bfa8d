package io.conduitflow.questions.survey;

import static io.conduitflow.questions.FrontEnd.ask;
import static io.conduitflow.questions.Transcript.Ending.ANSWERED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.questions.Transcript;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each survey is a trapezoid 4 m wide with sides at 45°. At 1 m, A is 5 m² and P is 4 + 2√2 m, so at n = 0.03 and
 * 0.1 % Manning's formula gives 4.2817 m³/s.
 */
class SurveyTest {
    private static final String FLOW = "4.282 m³/s";
    private static final String TYPED = " polygon --points \"0,1212 2,1210 6,1210 8,1212\" --slope 0.1% ";

    @TempDir
    private Path folder;

    private String file(String name, String lines) throws IOException {
        return "\"" + Files.writeString(folder.resolve(name), lines.replace(" / ", "\n") + "\n") + "\"";
    }

    private Transcript flow(String lines, String options) throws IOException {
        return ask("flow polygon --points " + file("points.csv", lines) + " --slope 0.1% " + options);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "flow --manning-n 0.02",
                "flow --strickler-k 50",
                "flow --roughness 1mm",
                "flow --material concrete",
                "roughness --flow 4 --for manning-n"
            })
    void answersAsTheFirstReleaseDidWhereTheWallColumnWouldBeRefused(String asked) throws IOException {
        String command = asked.replaceFirst(" ", " polygon --depth 1 --slope 0.1% --format json ") + " --points ";
        Transcript answer =
                ask(command + file("walls.csv", "x,z,manning_n / 0,12,0.03 / 2,10,0.06 / 6,10,0.03 / 8,12,"));
        assertEquals(
                ask(command + "\"0,12 2,10 6,10 8,12\"").json("solutions"), answer.json("solutions"), answer::said);
        assertEquals(ANSWERED, answer.ending());
        assertSays("the walls beside the points were not used", answer);
    }

    private static void assertSays(String expected, Transcript answer) {
        assertTrue(answer.said().contains(expected), answer::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,y / 0,12 / 2,10 / 6,10 / 8,12
            y,z / 0,12 / 2,10 / 6,10 / 8,12
            Sta.,El. (m) / 0,12 / 2,10 / 6,10 / 8,12
            PK (km);Cote NGF (m) / 1+996,0;12 / 1+998,0;10 / 2+002,0;10 / 2+004,0;12
            Station (m),Bed level (m) / 0+96,12 / 0+98,10 / 1+02,10 / 1+04,12
            Distance;Profondeur / 0;0 / 2;2 / 6;2 / 8;0
            Offset,Sounding / 0,0 / 2,-2 / 6,-2 / 8,0
            Easting,Northing,RL / 500000,7000000,12 / 500000,7000002,10 / 500000,7000006,10 / 500000,7000008,12
            E,N,Z / 10,20,12 / 8.8,21.6,10 / 6.4,24.8,10 / 5.2,26.4,12
            x,y,depth / 10,20,0 / 11.2,21.6,2 / 13.6,24.8,2 / 14.8,26.4,0
            Station,Offset,Elevation / 1+250,-4,12 / 1+250,-2,10 / 1+250,2,10 / 1+250,4,12
            """)
    void readsASurveyAsItComes(String lines) throws IOException {
        Transcript answer = flow(lines, "--manning-n 0.03 --depth 1");
        assertSays(FLOW, answer);
        assertFalse(answer.said().contains("Warning"), answer::toString);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,y,depth / 0,12,0 / 2,10,1 / 6,10,1 / 8,12,0
            section,x,y / left,0,12 / bed,2,10 / bed,6,10 / right,8,12
            n,x,y / 1,0,12 / 2,2,10 / 3,6,10 / 4,8,12
            x,y,material / 0,12,brambles / 2,10,mud / 6,10,brambles / 8,12,
            Station,X,Y,Z / 0,5,5,12 / 2,6,6,10 / 6,7,7,10 / 8,9,9,12
            """)
    void passesOtherColumnsThrough(String lines) throws IOException {
        Transcript answer = flow(lines, "--manning-n 0.03 --depth 1");
        assertSays(FLOW, answer);
        assertSays("not read", answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0,12 / 2,10 / 6,10 / 8,12 | | 4.282 m³/s
            Sta,Elev / 0+96,12 / 0+98,10 / 1+02,10 / 1+04,12 | | usually in feet
            Sta,Elev / 1+96,12 / 1+98,10 / 2+002,10 / 2+4,12 | | line 4
            Sta (ft),Elev (m) / 0+90,12 / 0+90,10 / 1+10,10 / 1+10,12 | | 6.096 m²
            x,y,z / 0,0,12 / 2,0,10 / 2,4,10 / 2,6,12 | | not in line
            x,y,z / 2.35,48.85,12 / 2.35002,48.85,10 / 2.35008,48.85,12 | | not degrees
            Easting,Northing / 0,12 / 2,10 / 6,10 / 8,12 | | no column gives elevation
            XS,x,z / A,0,2 / ,1,0 / ,2,2 / B,0,12 / ,2,10 / ,6,10 / ,8,12 | | several sections: A, B
            XS,x,z / A,0,2 / ,1,0 / ,2,2 / B,0,12 / ,2,10 / ,6,10 / ,8,12 | --cross-section b | 4.282 m³/s
            XS,x,z / A,0,2 / ,1,0 / ,2,2 | --cross-section C | it has A
            Chainage,Offset,RL / 50,0,2 / 50,1,0 / 50,2,2 / 75,0,3 / 75,2,1 / 75,4,3 | | several sections: 50, 75
            x,z / 0,2 / 1,0 / 2,2 | --cross-section C | picks nothing
            """)
    void saysWhatIsInDoubt(String lines, String options, String expected) throws IOException {
        assertSays(expected, flow(lines, "--manning-n 0.03 --depth 1 " + (options == null ? "" : options)));
    }

    /** With n = 0.013 on the sides, Horton's n is 0.02374, and the flow 5.411 m³/s. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x,z,n / 0,12,0.03 / 2,10,0.03 / 6,10,0.03 / 8,12, | | 4.282 m³/s
            x;z;Strickler / 0;12;33,33333 / 2;10;33,33333 / 6;10;33,33333 / 8;12; | | 4.282 m³/s
            x,z,n / 0,12,0.013 / 2,10, / 6,10,0.013 / 8,12, | --banks 0..8 --manning-n 0.03 | 5.411 m³/s
            x,z,n / 0,12,0.03 / 2,10,-0.03 / 6,10,0.03 / 8,12, | | line 3
            x,z,roughness / 0,12,0.03 / 2,10,0.03 / 6,10,0.03 / 8,12, | | write manning_n
            x,z,n / 0,12,0.03 / 2,10,0.03 / 6,10,0.03 / 8,12, | --law colebrook | does not take
            """)
    void readsTheWallBesideThePoints(String lines, String options, String expected) throws IOException {
        assertSays(expected, flow(lines, "--depth 1 " + (options == null ? "" : options)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            flow | --water-level 1211 | 4.282 m³/s
            depth | --flow 4.281687 | 1211.000 m
            flow | --sweep water-level=1210.5..1211:2 | 4.282 m³/s
            flow | --water-level 1 | not above the lowest point, at 1210 m
            flow | --water-level 1212.5 | spills at
            flow | --water-level 1211 --depth 1 | contradicts
            size | --water-level 1211 --flow 3 | while the survey is scaled
            """)
    void takesAndGivesLevels(String question, String options, String expected) {
        assertSays(expected, ask(question + TYPED + "--manning-n 0.03 " + options));
    }

    @Test
    void theNoteStatesTheLevel() {
        String out = ask("depth" + TYPED + "--manning-n 0.03 --flow 4.281687 --explain")
                .out();
        assertTrue(out.contains("z = z₀ + h = 1210 + "), out);
    }

    @Test
    void aTableGivesLevelsOnlyToASurvey() throws IOException {
        String stages = file("stages.csv", "Stage (m),Q (m3/s) / 1211,4.281687");
        assertSays("0.03000", ask("calibrate" + TYPED.replace("polygon", "polygon " + stages) + "--law manning"));
        String levels = file("levels.csv", "Water level (m) / 1211");
        assertSays(",4.28168", ask("batch flow " + levels + " --shape" + TYPED + "--manning-n 0.03"));
        String pipes = file("pipes.csv", "diameter,stage,water level / 1,design,1211");
        assertSays(",ok,", ask("batch flow " + pipes + " --shape circular --slope 1% --manning-n 0.013"));
    }

    @Test
    void theDrawingShowsBanksZonesAndWalls() throws IOException {
        String points = file("points.csv", "x,z,n / 0,3,0.07 / 0,1,0.07 / 9,1,0.03 / 10,0,0.03 / 12,3,");
        Transcript answer = ask("plot section polygon --points " + points + " --banks 9..12 --depth 2 --slope 0.1%");
        assertSays("Banks: 9 m to 12 m", answer);
        assertSays("Zone 1: 0 m to 9 m, Manning n 0.07", answer);
    }
}
