package io.conduitflow.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.testkit.junit.ShapeContract;
import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;

class AdapterTest {
    private final ShapeContract floorless = new ShapeContract() {
        @Override
        protected Shape shape() {
            return Box.where(
                    (side, depth, right) -> new Wetted(right.area(), right.perimeter() - side, right.surfaceWidth()));
        }
    };

    @Test
    void onlyTheTestOfTheBrokenRuleFails() throws Throwable {
        List<DynamicTest> tests = floorless.keepsTheContract().toList();
        int failed = 0;
        for (DynamicTest test : tests) {
            if (test.getDisplayName().contains("invert")) {
                assertTrue(assertThrows(AssertionError.class, test.getExecutable())
                        .toString()
                        .contains("the floor"));
                failed++;
            } else {
                test.getExecutable().execute();
            }
        }
        assertEquals(1, failed);
    }

    @Test
    void aShapeThatIsNotListedIsToldWhereToListIt() {
        String message =
                assertThrows(AssertionError.class, floorless::isInstalled).toString();
        assertTrue(message.contains("META-INF/services/io.conduitflow.core.geometry.Shape"), message);
    }
}
