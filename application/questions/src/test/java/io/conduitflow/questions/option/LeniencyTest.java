package io.conduitflow.questions.option;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.questions.Asking;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeniencyTest {
    private static List<String> covered(String command) {
        return Asking.VOCABULARY.options().stream()
                .filter(option -> option.canBeColumn() && Leniency.of(command).covers(option, Asking.VOCABULARY))
                .map(Option::name)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"size", "calibrate", "profile"})
    void anOldCommandPassesOverOnlyWhatItOncePassedThrough(String command) {
        assertTrue(
                covered(command).containsAll(List.of("velocity", "barrels", "min-size", "free-surface", "sediment")));
        assertTrue(Collections.disjoint(
                covered(command), List.of("flow", "diameter", "manning-n", "banks", "upstream-depth")));
        assertTrue(Leniency.of(command).coversSurveyedWalls());
    }

    @Test
    void aNewCommandReadsEveryColumnStrictly() {
        assertEquals(List.of(), covered("not-released-yet"));
        assertFalse(Leniency.of("not-released-yet").coversSurveyedWalls());
    }
}
