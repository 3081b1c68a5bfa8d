package io.conduitflow.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.testsupport.JsonReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Runs the project's reference cases. Each line has {@code args} and any of {@code exit}, {@code count},
 * {@code warns}, {@code says} (patterns) and {@code expect} (by path: a value, or a value and its relative tolerance).
 */
class ContractTest {
    @TestFactory
    Stream<DynamicTest> solving() throws IOException {
        return cases("solve");
    }

    @TestFactory
    Stream<DynamicTest> methods() throws IOException {
        return cases("methods");
    }

    @TestFactory
    Stream<DynamicTest> design() throws IOException {
        return cases("design");
    }

    private static Stream<DynamicTest> cases(String name) throws IOException {
        try (InputStream in =
                Objects.requireNonNull(ContractTest.class.getResourceAsStream("/cases/" + name + ".jsonl"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .map(line -> (Map<?, ?>) JsonReader.parse(line))
                    .map(each -> DynamicTest.dynamicTest(String.valueOf(each.get("name")), () -> check(each)));
        }
    }

    private static void check(Map<?, ?> wanted) {
        boolean asJson = wanted.containsKey("count") || wanted.containsKey("expect") || wanted.containsKey("warns");
        Run run = Run.of(wanted.get("args") + (asJson ? " --format json" : ""));
        assertEquals(wanted.get("exit") instanceof Double exit ? exit.intValue() : 0, run.exit(), run.said());
        if (wanted.get("says") instanceof List<?> patterns) {
            for (Object pattern : patterns) {
                assertTrue(
                        Pattern.compile((String) pattern, Pattern.CASE_INSENSITIVE)
                                .matcher(run.said())
                                .find(),
                        pattern + " in " + run.said());
            }
        }
        if (wanted.get("count") instanceof Double count) {
            assertEquals(count.intValue(), run.count());
        }
        if (wanted.get("warns") instanceof Boolean warns) {
            assertEquals(warns, run.json("warnings.0") != null, run.out());
        }
        if (wanted.get("expect") instanceof Map<?, ?> values) {
            values.forEach((path, value) -> checkValue(run, (String) path, value));
        }
    }

    private static void checkValue(Run run, String path, Object wanted) {
        if (wanted instanceof List<?> bounded) {
            double value = (Double) bounded.get(0);
            assertEquals(value, run.number(path), Math.abs(value) * (Double) bounded.get(1), path);
        } else {
            assertEquals(wanted, run.json("solutions." + path), path);
        }
    }
}
