package io.conduitflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.testsupport.JsonReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The numbers of {@link EdgesTest} in the cells of a table, for the commands that read one. */
class TableEdgesTest {
    private static final Set<String> NOT_IN_BATCH = Set.of("friction", "compare", "gauging");
    private static final List<String> VALUES = Stream.concat(
                    EdgesTest.NEVER_VALID.stream(), EdgesTest.SOMETIMES_VALID.stream())
            .toList();
    private static final List<String> HEADERS =
            List.of("diameter", "fill", "flow", "head_loss", "length", "viscosity", "gravity");
    private static final List<String> READING = List.of("0.3", "0.8", "0.15", "1.9", "100", "1e-6", "9.81");

    private static Run run(String line, String table) {
        Run run = Run.with(Path.of(""), Map.of(), table.getBytes(StandardCharsets.UTF_8), Run.words(line));
        assertFalse(run.err().contains("internal error"), line + "\n" + table + run.err());
        return run;
    }

    static Stream<Arguments> cellsOfABatch() {
        return EdgesTest.numbers().filter(each -> !NOT_IN_BATCH.contains(((List<?>) each.get()[0]).get(0)));
    }

    /** {@link EdgesTest} holds the single command to its law, so a row need only agree with it. */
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

        Run run = run(batch + " --format jsonl", table);
        List<Object> rows = run.out().lines().map(JsonReader::parse).toList();
        assertEquals(1, run.exit(), run.err());
        assertEquals(values.size(), rows.size(), run.err());
        for (int i = 0; i < rows.size(); i++) {
            if (header.equals("flow") && List.of("0", "-0").contains(values.get(i))) {
                // Only a table has dry pipes.
                assertNotNull(JsonReader.at(rows.get(i), "solutions.0"), batch);
                continue;
            }
            String line = EdgesTest.with(words, place, values.get(i)).replace(" --explain", "") + " --format json";
            Object single = JsonReader.parse(Run.of(line).out());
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
        Run single = Run.of(
                "gradient circular --depth " + cell[0] + " --flow " + cell[1] + " --roughness " + cell[2] + options);
        Run row = run("batch gradient - --shape circular" + options, "depth,flow,roughness\n" + cells + "\n");
        assertEquals(single.exit(), row.exit(), row.said());
        assertEquals(single.json("solutions"), row.json("solutions"));
    }

    static IntStream cellsOfAReading() {
        return IntStream.range(0, HEADERS.size());
    }

    /** The cell to try stands on line 3, under a sound reading. */
    private static String readings(int column, String value) {
        List<String> cells = new ArrayList<>(READING);
        cells.set(column, value);
        return String.join(",", HEADERS) + "\n" + String.join(",", READING) + "\n" + String.join(",", cells) + "\n";
    }

    @ParameterizedTest
    @MethodSource("cellsOfAReading")
    void refusesAReadingByLineAndColumn(int column) {
        for (String value : Stream.concat(EdgesTest.NEVER_VALID.stream(), Stream.of("0", "-0", "-1"))
                .toList()) {
            for (String command : List.of("calibrate circular -", "plot moody circular -")) {
                Run run = run(command, readings(column, value));
                assertEquals(2, run.exit(), value + ": " + run.err());
                assertEquals("", run.out(), value);
                assertTrue(
                        run.err().contains("line 3")
                                && run.err().replace('-', '_').contains(HEADERS.get(column)),
                        run.err());
            }
        }
    }

    @ParameterizedTest
    @MethodSource("cellsOfAReading")
    void fitsExtremeReadingsRightlyOrSaysWhyNot(int column) {
        int fitted = 0;
        for (String value : List.of("1e-30", "1e-12", "0.5", "1", "1e12", "1e30")) {
            String table = readings(column, value);
            for (String law : List.of("colebrook", "manning")) {
                String line = "calibrate circular - --law " + law;
                Run text = run(line, table);
                EdgesTest.assertFinite(table, text);
                Run run = run(line + " --format json", table);
                assertEquals(text.exit(), run.exit(), table);
                assertEquals(run.exit() == 0, run.json("error") == null, table);
                if (run.exit() == 0) {
                    assertIsTheFit(run, law, table);
                    fitted++;
                }
            }
            EdgesTest.assertFinite(table, run("plot moody circular -", table));
        }
        assertTrue(fitted >= 4, "only " + fitted + " fits were checked");
    }

    private static void assertIsTheFit(Run run, String law, String table) {
        double sum = 0;
        for (int i = 0; i < 2; i++) {
            String reading = "0.residuals." + i + ".";
            double residual = run.number(reading + "residual");
            assertEquals(
                    Math.log(run.number(reading + "gradient") / run.number(reading + "fitted_gradient")),
                    residual,
                    1e-9,
                    table);
            sum += residual;
        }
        if (law.equals("manning")) {
            // J grows as n² in every reading, so the best n leaves residuals that cancel. A least sum of
            // squares fixes them to a few √ε of their own size.
            assertEquals(0, sum, 1e-7 * Math.max(1, run.number("0.rms_residual")), table);
            return;
        }
        // The sound reading's Dh is 4A/P of a circle of 0.3 m at a fill of 0.8.
        double angle = Math.acos(1 - 2 * 0.8);
        double diameter = 0.3 * (1 - Math.sin(angle) * Math.cos(angle) / angle);
        double root =
                Math.sqrt(run.number("0.residuals.0.friction_factor") / Math.exp(run.number("0.residuals.0.residual")));
        double terms =
                run.number("0.roughness") / (3.7 * diameter) + 2.51 / (run.number("0.residuals.0.reynolds") * root);
        assertEquals(1, terms * Math.pow(10, 0.5 / root), 1e-9, table);
    }
}
