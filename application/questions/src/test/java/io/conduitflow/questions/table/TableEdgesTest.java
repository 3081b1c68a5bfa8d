package io.conduitflow.questions.table;

import static io.conduitflow.questions.FrontEnd.ask;
import static io.conduitflow.questions.FrontEnd.askOf;
import static io.conduitflow.questions.Transcript.Ending.ANSWERED;
import static io.conduitflow.questions.Transcript.Ending.NO_ANSWER;
import static io.conduitflow.testsupport.ExtremeNumbers.NEVER_VALID;
import static io.conduitflow.testsupport.ExtremeNumbers.SOMETIMES_VALID;
import static io.conduitflow.testsupport.ExtremeNumbers.assertFinite;
import static io.conduitflow.testsupport.ExtremeNumbers.numbers;
import static io.conduitflow.testsupport.ExtremeNumbers.readings;
import static io.conduitflow.testsupport.ExtremeNumbers.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.questions.Transcript;
import io.conduitflow.testsupport.JsonReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The numbers of {@code EdgesTest} in the cells of a table, for the commands that read one. */
class TableEdgesTest {
    private static final Set<String> NOT_IN_BATCH = Set.of("friction", "compare", "gauging");
    private static final List<String> VALUES =
            Stream.concat(NEVER_VALID.stream(), SOMETIMES_VALID.stream()).toList();

    static Stream<Object[]> cellsOfABatch() {
        return numbers().filter(each -> !NOT_IN_BATCH.contains(((List<?>) each[0]).get(0)));
    }

    /** {@code EdgesTest} holds the single command to its law, so a row need only agree with it. */
    @ParameterizedTest
    @MethodSource("cellsOfABatch")
    void aRowAnswersAsItsCommandDoesAndSparesTheNext(List<String> words, int place) {
        List<String> options = new ArrayList<>(words);
        options.subList(place - 1, place + 1).clear();
        options.remove("--explain");
        String batch = "batch " + options.get(0) + " - --shape " + String.join(" ", options.subList(1, options.size()));
        String header = words.get(place - 1).substring(2);
        List<String> values = new ArrayList<>(VALUES);
        values.add(words.get(place));
        String table = header + "\n" + String.join("\n", values) + "\n";

        Transcript answer = askOf(batch + " --format jsonl", table);
        List<Object> rows = answer.out().lines().map(JsonReader::parse).toList();
        assertEquals(NO_ANSWER, answer.ending(), answer.remarks());
        assertEquals(values.size(), rows.size(), answer.remarks());
        for (int i = 0; i < rows.size(); i++) {
            if (header.equals("flow") && List.of("0", "-0").contains(values.get(i))) {
                // Only a table has dry pipes.
                assertNotNull(JsonReader.at(rows.get(i), "solutions.0"), batch);
                continue;
            }
            String line = with(words, place, values.get(i)).replace(" --explain", "") + " --format json";
            Object single = JsonReader.parse(ask(line).out());
            for (String key : List.of("solutions", "error.code")) {
                assertEquals(JsonReader.at(single, key), JsonReader.at(rows.get(i), key), line);
            }
        }
        assertNotNull(JsonReader.at(rows.get(rows.size() - 1), "solutions.0"), batch);
    }

    /** Each depth is the crown's. The first two flows have Re = 2000 and 2300; the other walls near the pipe's size. */
    @ParameterizedTest
    @ValueSource(strings = {"1,0.0015707963267948967,0.001", "1,0.0018064157758141311,0.001", "1,1,0.999", "1,1,3.7"})
    void aRowAtABorderAnswersAsItsCommandDoes(String cells) {
        String[] cell = cells.split(",", -1);
        String options = " --diameter 1 --viscosity 1e-6 --format jsonl";
        Transcript single = ask(
                "gradient circular --depth " + cell[0] + " --flow " + cell[1] + " --roughness " + cell[2] + options);
        Transcript row = askOf("batch gradient - --shape circular" + options, "depth,flow,roughness\n" + cells + "\n");
        assertEquals(single.ending(), row.ending(), row.said());
        assertEquals(single.json("solutions"), row.json("solutions"));
    }

    @ParameterizedTest
    @MethodSource("io.conduitflow.testsupport.ExtremeNumbers#cellsOfAReading")
    void fitsExtremeReadingsRightlyOrSaysWhyNot(int column) {
        int fitted = 0;
        for (String value : List.of("1e-30", "1e-12", "0.5", "1", "1e12", "1e30")) {
            String table = readings(column, value);
            for (String law : List.of("colebrook", "manning")) {
                String line = "calibrate circular - --law " + law;
                Transcript text = askOf(line, table);
                assertFinite(table, text);
                Transcript answer = askOf(line + " --format json", table);
                assertEquals(text.ending(), answer.ending(), table);
                assertEquals(answer.ending() == ANSWERED, answer.json("error") == null, table);
                if (answer.ending() == ANSWERED) {
                    assertIsTheFit(answer, law, table);
                    fitted++;
                }
            }
            assertFinite(table, askOf("plot moody circular -", table));
        }
        assertTrue(fitted >= 4, "only " + fitted + " fits were checked");
    }

    private static void assertIsTheFit(Transcript answer, String law, String table) {
        double sum = 0;
        for (int i = 0; i < 2; i++) {
            String reading = "0.residuals." + i + ".";
            double residual = answer.number(reading + "residual");
            assertEquals(
                    Math.log(answer.number(reading + "gradient") / answer.number(reading + "fitted_gradient")),
                    residual,
                    1e-9,
                    table);
            sum += residual;
        }
        if (law.equals("manning")) {
            // J grows as n² in every reading, so the best n leaves residuals that cancel. A least sum of
            // squares fixes them to a few √ε of their own size.
            assertEquals(0, sum, 1e-7 * Math.max(1, answer.number("0.rms_residual")), table);
            return;
        }
        // The sound reading's Dh is 4A/P of a circle of 0.3 m at a fill of 0.8.
        double angle = Math.acos(1 - 2 * 0.8);
        double diameter = 0.3 * (1 - Math.sin(angle) * Math.cos(angle) / angle);
        double root = Math.sqrt(
                answer.number("0.residuals.0.friction_factor") / Math.exp(answer.number("0.residuals.0.residual")));
        double terms = answer.number("0.roughness") / (3.7 * diameter)
                + 2.51 / (answer.number("0.residuals.0.reynolds") * root);
        assertEquals(1, terms * Math.pow(10, 0.5 / root), 1e-9, table);
    }
}
