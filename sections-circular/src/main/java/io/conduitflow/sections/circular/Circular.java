package io.conduitflow.sections.circular;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.Wall;
import java.util.List;

/** The shape {@code circular}, of one dimension: {@code diameter}. */
public final class Circular implements Shape {
    private static final List<Parameter> DIMENSIONS = List.of(Parameters.DIAMETER);
    private static final Section UNIT = Wall.fromInvert().arcAbout(0, 0.5, 1).closed();

    /** Creates the service; {@link #ofDiameter} creates a section. */
    public Circular() {}

    /** Returns the pipe of an inside diameter in m. */
    public static Section ofDiameter(double diameter) {
        return UNIT.scaledBy(Parameters.DIAMETER.require(diameter));
    }

    @Override
    public String id() {
        return "circular";
    }

    @Override
    public Text title() {
        return Text.of("circular pipe", "conduite circulaire");
    }

    @Override
    public List<Parameter> dimensions() {
        return DIMENSIONS;
    }

    @Override
    public Section section(Arguments dimensions) {
        return ofDiameter(dimensions.get(Parameters.DIAMETER));
    }
}
