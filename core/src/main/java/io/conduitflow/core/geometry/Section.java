package io.conduitflow.core.geometry;

import io.conduitflow.core.Warning;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A cross-section of fixed size. It answers two things, its height and its wetted part at a depth; the other methods
 * have defaults. Implementations are immutable and thread-safe. {@link Wall} builds most sections with no calculus.
 */
public interface Section {
    /** Returns the inside height of a closed conduit, in m; empty for an open channel. */
    OptionalDouble height();

    /**
     * Returns the wetted part at a depth above the lowest point. At exactly its height a closed conduit is full: a
     * flat roof is wet, and the surface width is zero. A level bench is dry until the water is above it.
     *
     * @param depth from zero to the {@linkplain #greatestDepth() greatest depth}, in m
     */
    Wetted at(double depth);

    /** Returns the height of a conduit, the depth at which a channel spills, or infinity if it never does. */
    default double greatestDepth() {
        return height().orElse(Double.POSITIVE_INFINITY);
    }

    /**
     * Tells whether a depth in m fills a closed conduit, which is then under pressure. An open channel is never full.
     * This follows from {@link #height} and {@link #greatestDepth}, and is not meant to be overridden.
     */
    default boolean isFullAt(double depth) {
        return depth == greatestDepth() && height().isPresent();
    }

    /**
     * Tells whether the section is known to be convex: it has no bench, flood plain or neck. The solvers then need a
     * few evaluations, where they would otherwise scan every depth. False is always safe.
     */
    default boolean isConvex() {
        return false;
    }

    /**
     * Returns the depths, rising, at which the wall turns or changes its curve. The solvers look on both sides of
     * each, and need not search for a bench or a neck that is listed here.
     */
    default List<Double> breaks() {
        return List.of();
    }

    /**
     * Returns the wall as a line of points with the lowest at elevation zero, for drawing. Empty means that the section
     * is symmetric and is drawn from its surface widths. The banks of a channel that never spills are drawn on as they
     * end.
     */
    default List<Point> outline() {
        return List.of();
    }

    /**
     * Returns the pieces of the right half of the wall, from the middle of the invert upward, so that a note can show
     * how the area comes about. A flat roof is the last. Empty unless a {@link Wall} built the section.
     */
    default List<WallPiece> construction() {
        return List.of();
    }

    /**
     * Returns the first moment of the wetted area about the surface, in m³: the area times the depth of its centroid,
     * which is also the integral of the area over depth. The default integrates {@link #at} to about 10⁻¹², in some
     * hundreds of calls.
     *
     * @param depth from zero to the {@linkplain #greatestDepth() greatest depth}, in m
     */
    default double firstMoment(double depth) {
        return AreaIntegral.upTo(this, depth);
    }

    /** Returns the elevation of the lowest point on the datum of a survey, in m; zero for a section that has none. */
    default double invertElevation() {
        return 0;
    }

    /**
     * Returns the zones of a divided section at a depth, left to right and dry ones included, so that every depth has
     * the same zones with the same linings. Their areas, perimeters and widths add up to those of {@link #at}. Empty
     * means one channel with one wall. The depths at which a zone or a lining is first wetted belong in {@link #breaks}.
     *
     * @param depth from zero to the {@linkplain #greatestDepth() greatest depth}, in m
     */
    default List<Zone> zones(double depth) {
        return List.of();
    }

    /** Tells whether the section has {@link #zones}. This follows from them, and is not meant to be overridden. */
    default boolean isDivided() {
        return !zones(0).isEmpty();
    }

    /**
     * Returns this section divided at the banks that its {@code one-channel} warning proposes at a depth in m, so that
     * a result can add the flow that they would give.
     */
    default Optional<Section> proposedDivision(double depth) {
        return Optional.empty();
    }

    /** Returns the surveyed point at which an open channel spills, with its elevation on the survey's datum. */
    default Optional<Point> spillPoint() {
        return Optional.empty();
    }

    /** Returns the doubts that any result at a depth should carry. */
    default List<Warning> warnings(double depth) {
        return List.of();
    }

    /** Returns the similar section whose every length is a positive factor times this one's. */
    default Section scaledBy(double factor) {
        return new ScaledSection(this, factor);
    }
}
