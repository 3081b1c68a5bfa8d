package io.conduitflow.questions.table;

import static io.conduitflow.questions.FrontEnd.batch;
import static io.conduitflow.questions.Transcript.Ending.REFUSED;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.questions.FrontEnd;
import io.conduitflow.questions.Transcript;
import io.conduitflow.testsupport.Csv;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A row of a table gets the columns and the values that the single command gives, whatever the design options. */
class ParityTest {
    static List<String> questions() {
        return Variation.QUESTIONS;
    }

    @ParameterizedTest
    @MethodSource("questions")
    void underEachOption(String question) {
        List<Parity> cases = new ArrayList<>();
        for (Map<String, String> options : Variation.singles(question)) {
            for (int way = 0; way < 4; way++) {
                cases.add(asked(question, options, way));
            }
        }
        assertAgree(cases, 1);
    }

    /** The pairs are many, so they take the four ways of asking in turn. */
    @ParameterizedTest
    @MethodSource("questions")
    void underEachPairOfOptions(String question) {
        List<Parity> cases = new ArrayList<>();
        for (Map<String, String> options : Variation.pairs(question)) {
            cases.add(asked(question, options, cases.size() % 4));
        }
        assertAgree(cases, 0.9);
    }

    @Test
    void coversEveryQuestionThatBatchTakes() {
        List<String> taken = FrontEnd.questions().stream()
                .filter(command ->
                        batch(command, "shape,diameter,flow\ncircular,x,x\n").ending() != REFUSED)
                .toList();
        assertEquals(Variation.QUESTIONS, taken);
    }

    @Test
    void aSweptLengthGivesEachLineItsLengthAndHeadLoss() {
        Transcript answer = batch(
                "gradient --shape circular --diameter 0.5 --roughness 0.75mm --sweep length=100..300:3", "flow\n0.4\n");
        List<Map<String, String>> rows = answer.rows();
        assertEquals(List.of("100", "200", "300"), Csv.column(rows, "length (m)"));
        // Colebrook and Darcy-Weisbach, with the 1.0034 mm²/s of IAPWS at 20 °C. An error of 0.5 % there moves J by
        // 5e-5.
        double velocity = 0.4 / (Math.PI * 0.25 * 0.25);
        double inverseRoot = 7;
        for (int i = 0; i < 30; i++) {
            inverseRoot = -2 * Math.log10(0.75e-3 / (3.7 * 0.5) + 2.51 * inverseRoot * 1.0034e-6 / (velocity * 0.5));
        }
        double gradient = Math.pow(velocity / inverseRoot, 2) / (2 * 9.81 * 0.5);
        for (int i = 0; i < 3; i++) {
            assertEquals(1, Csv.number(rows.get(i), "head_loss (m)") / (100 * (i + 1) * gradient), 5e-5);
        }
    }

    private static Parity asked(String question, Map<String, String> options, int way) {
        return new Parity(question, options, way % 2 == 1, way >= 2);
    }

    private static void assertAgree(List<Parity> cases, double leastShareAnswered) {
        List<Parity> unanswered =
                cases.stream().filter(each -> !each.isAnswered()).toList();
        assertFalse(cases.isEmpty());
        assertTrue(unanswered.size() <= (1 - leastShareAnswered) * cases.size(), () -> "not answered: " + unanswered);
        Map<String, Parity> firstCases = new TreeMap<>();
        for (Parity each : cases) {
            each.differences().forEach(difference -> firstCases.putIfAbsent(difference, each));
        }
        StringJoiner report = new StringJoiner("\n");
        firstCases.forEach((difference, example) -> report.add("The table " + difference + ", as in: " + example));
        assertTrue(firstCases.isEmpty(), report::toString);
    }
}
