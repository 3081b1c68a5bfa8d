package io.conduitflow.verification.methods;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.method.Method;
import io.conduitflow.verification.support.Checkout;
import io.conduitflow.verification.support.Folders;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The manual's tables of formulas, ranges and errors say what the code declares and does. */
class ManualPagesTest {
    private static String page(String name) {
        return Folders.read(Checkout.ROOT.resolve("docs").resolve(name));
    }

    private static void assertHolds(String page, List<String> passages) {
        assertFalse(passages.isEmpty(), "nothing is installed");
        assertEquals(
                "",
                passages.stream().filter(passage -> !page.contains(passage)).collect(Collectors.joining("\n")),
                "missing from the page");
    }

    private static String joined(Stream<?> items, String separator) {
        return items.map(Object::toString).collect(Collectors.joining(separator));
    }

    @Test
    void eachLawHasItsDeclaredFormulaAndRange() {
        List<String> rows = new ArrayList<>();
        for (FrictionLaw law : Hand.INSTALLED.laws()) {
            String start = "| `" + law.id() + "` | ";
            rows.add(start + law.formula().orElseThrow() + " | " + law.source().orElseThrow() + " |");
            rows.add(start + joined(law.parameters().stream().map(each -> "`" + each + "`"), " or ") + " | "
                    + joined(law.range().stream(), "; ") + " |");
        }
        assertHolds(page("laws.md"), rows);
    }

    @Test
    void eachMethodHasItsDeclaredRange() {
        List<String> rows = new ArrayList<>();
        for (Method method : Hand.INSTALLED.methods()) {
            Stream<String> bounds = method.range().stream()
                    .map(each -> each.label() + " " + each.range().describe(each.quantity()));
            rows.add("| `" + method.id() + "`"
                    + method.shapeId().map(shape -> ", " + shape).orElse("") + " | " + joined(bounds, "; ") + " |");
        }
        assertHolds(page("methods.md"), rows);
    }

    /** The page adds a column of claims, so each measured row is the start of one of its rows. */
    @Test
    void theAccuracyPageHoldsWhatIsMeasured() {
        assertHolds(
                page("accuracy.md"),
                AccuracyTables.tables().stream().flatMap(String::lines).toList());
    }
}
