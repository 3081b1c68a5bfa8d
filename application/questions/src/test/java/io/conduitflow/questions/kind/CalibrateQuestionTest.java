package io.conduitflow.questions.kind;

import static io.conduitflow.questions.FrontEnd.ask;
import static io.conduitflow.questions.FrontEnd.askOf;
import static io.conduitflow.questions.Transcript.Ending.NO_ANSWER;
import static io.conduitflow.questions.Transcript.Ending.REFUSED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.questions.Transcript;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrateQuestionTest {
    private static final String LABORATORY = "calibrate circular ../../docs/data/larhyss-2002.csv --by diameter";

    private static Transcript calibrate(String options, String table) {
        return askOf("calibrate " + options, table);
    }

    /** The published fits use Poiseuille's viscosity, which moves the last digit; the others are mpmath's. */
    @ParameterizedTest
    @CsvSource({
        "0, 0.049, 0.550e-3, 0.00055014083873",
        "1, 0.056, 0.391e-3, 0.00039111788444",
        "2, 0.086, 0, 0",
        "3, 0.124, 0.294e-3, 0.00029451469498",
        "4, 0.130, 0.086e-3, 8.6586597531e-5"
    })
    void givesTheLaboratorysFiveRoughnessesInFileOrder(int index, double diameter, double published, double computed) {
        Transcript answer = ask(LABORATORY + " --format json");
        assertEquals(5, answer.count());
        assertEquals(diameter, answer.number(index + ".dimensions.diameter"));
        assertEquals(published, answer.number(index + ".roughness"), 0.001e-3);
        assertEquals(computed, answer.number(index + ".roughness"), 1e-7 * computed);
        assertEquals(published == 0, answer.json("solutions." + index + ".smoother_than_smooth"));
    }

    @Test
    void everyFormatShowsEveryReading() {
        Transcript text = ask(LABORATORY + " --lang fr");
        assertEquals(
                157,
                Pattern.compile("m/m +[-+]?[\\d,]+\\h%")
                        .matcher(text.out())
                        .results()
                        .count());
        assertTrue(text.remarks().contains("diamètre 86 mm"), text.remarks());
        assertEquals(158, ask(LABORATORY + " --format csv").out().lines().count());
    }

    @ParameterizedTest
    @CsvSource({
        "colebrook, roughness, 0.001",
        "nikuradse, roughness, 0.001",
        "achour, roughness, 0.001",
        "swamee-jain, roughness, 0.001",
        "haaland, roughness, 0.001",
        "churchill, roughness, 0.001",
        "powell, roughness, 0.001",
        "keulegan, roughness, 0.001",
        "manning, strickler-k, 70",
        "chezy, chezy-c, 60",
        "kutter, manning-n, 0.02",
        "bazin, bazin-m, 0.4",
        "pavlovsky, manning-n, 0.02",
        "hazen-williams, hazen-williams-c, 120"
    })
    void recoversTheParameterOfAnyLawFromFlowsWithMinorLosses(String law, String parameter, double value) {
        String line = " --diameter 6 --length 900 --minor-loss 2 --law " + law;
        StringBuilder table = new StringBuilder("flow,head_loss\n");
        for (int head = 1; head <= 2; head++) {
            Transcript flow =
                    ask("flow circular --format json --head-loss " + head + line + " --" + parameter + " " + value);
            table.append(flow.number("0.flow")).append(',').append(head).append('\n');
        }
        Transcript fit = calibrate("circular - --format json --for " + parameter + line, table.toString());
        assertEquals(value, fit.number("0." + parameter.replace('-', '_')), 1e-9 * value);
    }

    @Test
    void groupsByAnyColumnAndAnswersTheGroupsThatItCan() {
        Transcript answer = calibrate("circular - --diameter 0.6 --viscosity 1e-6 --by site --format json", """
                site,flow,gradient
                slow,0.0001,1e-9
                fast,0.4,0.003579572898161243
                """);
        assertEquals(NO_ANSWER, answer.ending());
        assertEquals("undetermined", answer.json("error.code"));
        assertEquals("fast", answer.json("solutions.0.group"));
        assertEquals(0.75e-3, answer.number("0.roughness"), 1e-14);
        assertEquals(3, answer.number("0.residuals.0.row"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--diameter 1 | flow,gradient/1,0.01/2,-0.01 | line 3",
                "--diameter 1 | flow,gradient/1,0.01/2, | line 3",
                "--diameter 1 | flow,gradient | no reading",
                "--diameter 1 --by pipe | flow,gradient/1,0.01 | no column",
                "--diameter 1 --roughness 1mm | flow,gradient/1,0.01 | already fixed",
                "--diameter 1 --length 1 --minor-loss 9 | flow,head_loss/1,0.01 | minor losses alone",
                "--diameter 1 --flow 1 | flow,gradient/1,0.01 | no effect"
            })
    void refusesWithTheCause(String options, String table, String words) {
        Transcript answer = calibrate("circular - " + options, table.replace('/', '\n'));
        assertEquals(REFUSED, answer.ending(), answer.said());
        assertTrue(answer.remarks().contains(words), answer.remarks());
    }

    @Test
    void namesEachGroupWithItsUnitAndKeepsOneUnitToAColumn() {
        Transcript answer = calibrate(
                "circular - --law manning --by diameter --lang fr",
                "diameter (mm),flow,gradient\n300,0.05,0.002\n1200,2,0.002\n");
        assertTrue(answer.out().startsWith("Diamètre "), answer.out());
        for (String cell : List.of("\n0,3 m ", "\n1,2 m ", "0,05000 m³/s", "2,000 m³/s")) {
            assertTrue(answer.out().contains(cell), answer.out());
        }
        assertTrue(answer.remarks().contains("diamètre 300 mm"), answer.remarks());
    }
}
