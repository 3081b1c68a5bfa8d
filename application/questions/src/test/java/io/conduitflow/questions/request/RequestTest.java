package io.conduitflow.questions.request;

import static io.conduitflow.questions.Asking.option;
import static io.conduitflow.questions.Asking.request;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.questions.option.Options;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RequestTest {
    @Test
    void isNotChangedByWhatIsMadeFromIt() {
        Request first = request("flow=400L/s");
        Request second = first.with(Options.GRADIENT, "1:200").deriving(Options.FLOW, 2);
        assertFalse(first.signature().has(Options.GRADIENT));
        assertEquals(0.4, first.numbers().get(Options.FLOW));
        assertEquals(Origin.GIVEN, first.signature().origin(Options.FLOW));
        assertEquals(0.005, second.numbers().get(Options.GRADIENT));
        assertEquals(2, second.numbers().get(Options.FLOW));
    }

    @Test
    void hasOneSignatureWhateverItsNumbers() {
        Signature signature = request("shape=circular flow=1").signature();
        assertEquals(signature, request("flow=2L/s shape=circular").signature());
        assertEquals(
                signature.hashCode(),
                request("flow=2L/s shape=circular").signature().hashCode());
        assertNotEquals(signature, request("shape=ovoid flow=1").signature());
        assertNotEquals(signature, request("shape=circular gradient=1").signature());
    }

    @Test
    void letsACellOutrankADefaultButNotAnotherCell() {
        Signature row =
                request("fill=0.5").signature().asDefaults(Map.of(), Set.of()).with(Options.DEPTH, Origin.GIVEN, null);
        assertEquals(Options.DEPTH, row.either(Options.FILL, Options.DEPTH));
        assertNull(row.either(Options.GRADIENT, Options.HEAD_LOSS));
        Signature both = row.with(Options.FILL, Origin.GIVEN, null);
        assertThrows(InvalidInputException.class, () -> both.either(Options.FILL, Options.DEPTH));
    }

    @Test
    void namesACellByItsColumnAndADefaultByItsOption() {
        Signature row = request("top-width=2")
                .signature()
                .asDefaults(Map.of(), Set.of())
                .with(Options.HEAD_LOSS, Origin.GIVEN, null);
        assertEquals(List.of("--top-width", "head_loss"), row.names(List.of(option("top-width"), Options.HEAD_LOSS)));
    }
}
