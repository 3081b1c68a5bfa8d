package io.conduitflow.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

/** Assertions on the verdicts of the kit. */
final class Findings {
    private Findings() {}

    static void assertPasses(List<Verdict> verdicts) {
        assertTrue(verdicts.size() > 2, verdicts::toString);
        assertEquals(
                List.of(),
                verdicts.stream().filter(each -> each.failure().isPresent()).toList());
    }

    /** Asserts that the first check to fail is the expected one, and that it gives the expected advice. */
    static void assertCaught(String check, String advice, List<Verdict> verdicts) {
        Verdict first = verdicts.stream()
                .filter(each -> each.failure().isPresent())
                .findFirst()
                .orElseThrow();
        assertEquals(check, first.id(), first::toString);
        assertTrue(first.failure().orElseThrow().toString().contains(advice), first::toString);
    }
}
