package io.conduitflow.testkit.junit;

import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.plugin.Plugins;
import io.conduitflow.testkit.Contract;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * The test of a shape: one JUnit test for each check of the {@link Contract}, and one that the shape can be found.
 *
 * <pre>{@code
 * class HorseshoeTest extends ShapeContract {
 *     protected Shape shape() {
 *         return new Horseshoe();
 *     }
 * }
 * }</pre>
 */
public abstract class ShapeContract {
    /** For JUnit. */
    protected ShapeContract() {}

    /** Returns the shape to check. */
    protected abstract Shape shape();

    /** Returns sets of dimensions, in SI, to check beside those that the kit draws from the declared ranges. */
    protected List<Map<String, Double>> samples() {
        return List.of();
    }

    /** Returns a test for each check. */
    @TestFactory
    public final Stream<DynamicTest> keepsTheContract() {
        return Tests.of(Contract.check(shape(), samples()));
    }

    /** Fails unless the shape is listed as a service, with a sound id and dimensions. */
    @Test
    public final void isInstalled() {
        Tests.requireInstalled(shape(), Shape.class, Plugins::shapes);
    }
}
