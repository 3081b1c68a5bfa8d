package io.conduitflow.sections.ovoid;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import java.util.List;
import java.util.Map;

/**
 * The shape {@code ovoid-narrow}, given by its {@code width} D or its {@code height} 1.5D. Its radii are D/8 at the
 * invert, 4D/3 at the sides and D/2 at the crown.
 */
public final class NarrowOvoid implements Shape {
    private static final Section UNIT = Eggs.ofUnitWidth(1.0 / 8, 1.0 / 29, 4.0 / 3);

    /** Creates the service; {@link #ofWidth} creates a section. */
    public NarrowOvoid() {}

    /** Returns the egg of an inside width in m. */
    public static Section ofWidth(double width) {
        return UNIT.scaledBy(Parameters.WIDTH.require(width));
    }

    @Override
    public String id() {
        return "ovoid-narrow";
    }

    @Override
    public Text title() {
        return Text.of("2:3 egg with a narrowed invert", "ovoïde à cunette rétrécie");
    }

    @Override
    public List<Parameter> dimensions() {
        return Eggs.DIMENSIONS;
    }

    @Override
    public int requiredDimensions() {
        return 1;
    }

    @Override
    public Map<String, Double> allDimensions(Arguments given) {
        return Eggs.allDimensions(given);
    }

    @Override
    public Section section(Arguments dimensions) {
        return UNIT.scaledBy(Eggs.width(dimensions));
    }
}
