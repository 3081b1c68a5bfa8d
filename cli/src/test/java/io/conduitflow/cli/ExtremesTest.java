package io.conduitflow.cli;

import static io.conduitflow.testsupport.ExtremeNumbers.HEADERS;
import static io.conduitflow.testsupport.ExtremeNumbers.NEVER_VALID;
import static io.conduitflow.testsupport.ExtremeNumbers.readings;
import static io.conduitflow.testsupport.ExtremeNumbers.with;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A number that cannot be computed with gets exit status 2, no output, and a message that names it. */
class ExtremesTest {

    @ParameterizedTest
    @MethodSource("io.conduitflow.testsupport.ExtremeNumbers#numbers")
    void refusesWhatCannotBeComputedByName(List<String> words, int place) {
        for (String value : NEVER_VALID) {
            String line = with(words, place, value);
            Run run = Run.of(line);
            assertEquals(2, run.exit(), line);
            assertEquals("", run.out(), line);
            assertTrue(run.err().contains(words.get(place - 1)), line + ": " + run.err());
            assertEquals(1, run.err().lines().count(), run.err());
        }
    }

    @ParameterizedTest
    @MethodSource("io.conduitflow.testsupport.ExtremeNumbers#cellsOfAReading")
    void refusesAReadingByLineAndColumn(int column) {
        for (String value :
                Stream.concat(NEVER_VALID.stream(), Stream.of("0", "-0", "-1")).toList()) {
            for (String command : List.of("calibrate circular -", "plot moody circular -")) {
                byte[] table = readings(column, value).getBytes(StandardCharsets.UTF_8);
                Run run = Run.with(Path.of(""), Map.of(), table, Run.words(command));
                assertFalse(run.err().contains("internal error"), run.err());
                assertEquals(2, run.exit(), value + ": " + run.err());
                assertEquals("", run.out(), value);
                assertTrue(
                        run.err().contains("line 3")
                                && run.err().replace('-', '_').contains(HEADERS.get(column)),
                        run.err());
            }
        }
    }
}
