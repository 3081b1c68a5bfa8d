package io.conduitflow.sections.ovoid;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Wall;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What the 2:3 eggs share: an invert arc, two side arcs and a half circle, all tangent. */
final class Eggs {
    static final List<Parameter> DIMENSIONS = List.of(Parameters.WIDTH, Parameters.HEIGHT);

    private static final double HEIGHT_PER_WIDTH = 1.5;

    private Eggs() {}

    static Section ofUnitWidth(double invertRadius, double invertTop, double sideRadius) {
        return Wall.fromInvert()
                .arcAbout(0, invertRadius, invertTop)
                .arcAbout(0.5 - sideRadius, 1, 1)
                .arcAbout(0, 1, HEIGHT_PER_WIDTH)
                .closed();
    }

    static double width(Arguments given) {
        return given.has(Parameters.WIDTH)
                ? given.get(Parameters.WIDTH)
                : given.get(Parameters.HEIGHT) / HEIGHT_PER_WIDTH;
    }

    static Map<String, Double> allDimensions(Arguments given) {
        Map<String, Double> all = new LinkedHashMap<>();
        all.put(Parameters.WIDTH.name(), width(given));
        all.put(Parameters.HEIGHT.name(), HEIGHT_PER_WIDTH * width(given));
        all.putAll(given.asMap());
        return Collections.unmodifiableMap(all);
    }
}
