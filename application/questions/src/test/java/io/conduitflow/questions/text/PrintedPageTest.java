package io.conduitflow.questions.text;

import static io.conduitflow.questions.FrontEnd.ask;
import static io.conduitflow.questions.Transcript.Ending.ANSWERED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.questions.Transcript;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PrintedPageTest {
    private static final String PIPE = "circular --flow 0.4 --gradient 0.009 ";
    private static final Pattern STEP =
            Pattern.compile("(?s)<div class=\"step\"><p><span.*?</p>(.*?)<span class=\"result\">");

    static Stream<String> notes() {
        Stream<String> laws = Stream.of(
                        "achour --roughness 1mm",
                        "churchill --roughness 1mm",
                        "haaland --roughness 1mm",
                        "keulegan --roughness 1mm",
                        "powell --roughness 1mm",
                        "swamee-jain --roughness 1mm",
                        "manning --roughness 1mm",
                        "kutter --manning-n 0.013",
                        "pavlovsky --manning-n 0.013",
                        "bazin --bazin-m 0.2",
                        "chezy --chezy-c 60",
                        "hazen-williams --hazen-williams-c 120")
                .map(law -> "size " + PIPE + "--law " + law);
        return Stream.concat(
                laws,
                Stream.of(
                        "compare " + PIPE + "--roughness 1mm --fill 0.6",
                        "compare ovoid --flow 1 --gradient 0.001 --roughness 0",
                        "compare trapezoidal --top-width 1.6 --side-slope 1 --flow 0.399 --gradient 0.001 --roughness 0.1mm",
                        "flow circular --diameter 0.3 --length 900 --upstream-level 83 --downstream-level -6 --roughness 1mm --minor-loss 3",
                        "section ovoid-narrow --width 1 --fill 0.4 --flow 0.3",
                        "gauging --depth 1 --upper-velocity 1.1 --lower-velocity 0.9"));
    }

    @ParameterizedTest
    @MethodSource("notes")
    void typesetsEveryBuiltInFormula(String line) {
        for (String language : List.of("en", "fr")) {
            Transcript answer = ask(line + " --format html --lang " + language);
            assertEquals(ANSWERED, answer.ending(), answer.said());
            List<MatchResult> steps = STEP.matcher(answer.out()).results().toList();

            assertFalse(steps.isEmpty());
            for (MatchResult step : steps) {
                String text = step.group(1).replaceAll("(?s)<math.*?</math>|<[^>]*>", "");
                assertFalse(text.matches("(?s).*[/√=·×].*"), text);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        depth circular --diameter 1 --slope 1% --roughness 1mm --sweep flow=1..9:2                  | capacité dépassée | over-capacity
        size circular --flow 10L/s --slope 2% --roughness 0.01mm --catalogue pe100-sdr11            | DE 110            | OD
        size circular --flow 1 --slope 1% --roughness 1mm --uncertainty roughness=200%              | rugosité absolue  | roughness
        flow circular --diameter 1 --slope 1% --roughness 1mm                                       | Conductivité      | pleine section
        size trapezoidal --top-width 1.6 --side-slope 1 --flow 0.399 --slope 0.1% --roughness 0.1mm | Petite base       | width
        """)
    void frenchHasItsOwnWords(String line, String french, String foreign) {
        String said = ask(line + " --lang fr").said();

        assertTrue(said.contains(french), said);
        assertFalse(said.contains(foreign), said);
    }
}
