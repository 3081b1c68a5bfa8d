package io.conduitflow.report.shared;

import io.conduitflow.core.geometry.Section;
import java.math.BigDecimal;
import java.util.OptionalDouble;

/** Converts between depths and levels on a survey's datum. It adds in decimals, so that 102.55 − 100 is 2.55. */
public final class Levels {
    private Levels() {}

    /** Returns the level of the free surface at a depth; empty if there is none, or the section has no datum. */
    public static OptionalDouble ofWater(Section section, double depth) {
        boolean hasDatum =
                section.invertElevation() != 0 || section.spillPoint().isPresent();
        return hasDatum && !section.isFullAt(depth) ? OptionalDouble.of(at(section, depth)) : OptionalDouble.empty();
    }

    /** Returns the level at a height above the lowest point. */
    public static double at(Section section, double height) {
        return sum(section.invertElevation(), height);
    }

    public static double depthAt(Section section, double level) {
        return sum(level, -section.invertElevation());
    }

    private static double sum(double first, double second) {
        return BigDecimal.valueOf(first).add(BigDecimal.valueOf(second)).doubleValue();
    }
}
