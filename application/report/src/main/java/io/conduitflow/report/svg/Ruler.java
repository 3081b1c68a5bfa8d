package io.conduitflow.report.svg;

/**
 * A linear axis that has no place on a canvas yet.
 *
 * @param name with its unit
 * @param tickGap the fewest pixels between two ticks
 */
public record Ruler(String name, double least, double greatest, double tickGap) {
    Scale between(double start, double end) {
        return Scale.linear(least, greatest, start, end);
    }
}
