package io.conduitflow.questions.read;

import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.Zone;
import io.conduitflow.questions.option.Options;
import io.conduitflow.questions.plan.Planner;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Looks at the walls that a survey gives itself. */
final class SurveyedWalls {
    private SurveyedWalls() {}

    /** Returns the main wall of a survey that has one everywhere, which then stands for the problem's; else nothing. */
    static Map<String, Double> main(Planner planner) {
        Shape shape = planner.has(Options.POINTS) ? SectionReader.shape(planner) : null;
        if (shape == null || !shape.dimensions().isEmpty()) {
            return Map.of();
        }
        Section section = shape.create(Map.of());
        List<Zone> zones = section.zones(Double.isFinite(section.greatestDepth()) ? section.greatestDepth() : 0);
        if (zones.isEmpty()
                || zones.stream()
                        .flatMap(zone -> zone.stretches().stream())
                        .anyMatch(stretch -> stretch.wall().isEmpty())) {
            return Map.of();
        }
        return zones.stream()
                .max(Comparator.comparing(Zone::isMainChannel)
                        .thenComparingDouble(zone -> zone.wetted().hydraulicRadius()))
                .flatMap(zone -> zone.stretches().stream().max(Comparator.comparingDouble(Zone.Stretch::perimeter)))
                .map(Zone.Stretch::wall)
                .orElse(Map.of());
    }
}
