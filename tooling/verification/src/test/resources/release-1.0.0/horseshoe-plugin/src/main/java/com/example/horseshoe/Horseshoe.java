package com.example.horseshoe;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.Wall;
import java.util.List;

/** The standard horseshoe tunnel: a half circle of diameter D, on sides and an invert of radius D. */
public final class Horseshoe implements Shape {
    private static final Section UNIT = Wall.fromInvert()
            .arcAbout(0, 1, (3 - Math.sqrt(7)) / 4) // the invert, centred at the crown
            .arcAbout(-0.5, 0.5, 0.5) // the side, centred at the opposite springline
            .arcAbout(0, 0.5, 1) // the crown
            .closed();

    @Override
    public String id() {
        return "horseshoe";
    }

    @Override
    public Text title() {
        return Text.of("standard horseshoe", "fer à cheval normal");
    }

    @Override
    public List<Parameter> dimensions() {
        return List.of(Parameters.DIAMETER);
    }

    @Override
    public Section section(Arguments dimensions) {
        return UNIT.scaledBy(dimensions.get(Parameters.DIAMETER));
    }
}
