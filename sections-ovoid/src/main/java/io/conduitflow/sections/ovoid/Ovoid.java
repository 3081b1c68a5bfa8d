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
 * The shape {@code ovoid}, given by its {@code width} D or its {@code height} 1.5D. Its radii are D/4 at the invert,
 * 3D/2 at the sides and D/2 at the crown.
 */
public final class Ovoid implements Shape {
    private static final Section UNIT = Eggs.ofUnitWidth(1.0 / 4, 1.0 / 10, 3.0 / 2);

    /** Creates the service; {@link #ofWidth} creates a section. */
    public Ovoid() {}

    /** Returns the egg of an inside width in m. */
    public static Section ofWidth(double width) {
        return UNIT.scaledBy(Parameters.WIDTH.require(width));
    }

    @Override
    public String id() {
        return "ovoid";
    }

    @Override
    public Text title() {
        return Text.of("standard 2:3 egg", "ovoïde normal 2:3");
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
