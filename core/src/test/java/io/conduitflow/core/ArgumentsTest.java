package io.conduitflow.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest {
    private static final Parameter TOP = Parameter.length("top-width", Text.of("roof"));
    private static final List<Parameter> DECLARED = List.of(TOP, Parameters.HEIGHT, Parameters.ROUGHNESS);

    @ParameterizedTest
    @ValueSource(strings = {"top-width", "top_width", "topWidth"})
    void takesEverySpellingOfAName(String name) {
        Arguments arguments = Arguments.of("box", DECLARED, 1, Map.of(name, 2.0));
        assertEquals(Map.of("top-width", 2.0), arguments.asMap());
        assertFalse(arguments.has(Parameters.HEIGHT));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, -1, Double.NaN, Double.POSITIVE_INFINITY, 1e-300, 1e300})
    void refusesAValueByName(double value) {
        assertEquals("height", refusal(1, Map.of("height", value)).parameter());
    }

    @Test
    void saysWhatIsWrong() {
        assertEquals(
                "height must be above 0 m, not -1 m",
                refusal(1, Map.of("height", -1.0)).getMessage());
        assertEquals(
                "box needs height, roughness",
                refusal(3, Map.of("top-width", 1.0)).getMessage());
        assertEquals(
                "box needs 1 more of height, roughness",
                refusal(2, Map.of("top-width", 1.0)).getMessage());
        assertEquals(
                "box has no span; it takes top-width, height, roughness",
                refusal(1, Map.of("span", 1.0)).getMessage());
        assertEquals(
                "top-width is given twice",
                refusal(2, Map.of("top-width", 1.0, "topWidth", 2.0)).getMessage());
        assertEquals(
                "height", refusal(1, Map.of("top-width", 1.0, "height", 2.0)).parameter());
    }

    private static InvalidInputException refusal(int required, Map<String, Double> given) {
        return assertThrows(InvalidInputException.class, () -> Arguments.of("box", DECLARED, required, given));
    }
}
