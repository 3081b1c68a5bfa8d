package io.conduitflow.profiles;

import java.util.Locale;

/**
 * The class of a stretch of profile. The letter is the bed's: mild, steep, critical, horizontal or adverse. The figure
 * is 1 above both the normal and the critical depth, 2 between them and 3 below both.
 */
public enum CurveClass {
    /** Backwater on a mild bed. */
    M1,
    /** Drawdown on a mild bed, or on one too flat to have a normal depth; also above a pipe's second normal depth. */
    M2,
    /** Supercritical flow that slows on a mild bed. */
    M3,
    /** Backwater on a steep bed. */
    S1,
    /** Drawdown on a steep bed. */
    S2,
    /** Supercritical flow that slows on a steep bed. */
    S3,
    /** Backwater at the critical slope. */
    C1,
    /** Supercritical flow that slows at the critical slope. */
    C3,
    /** Drawdown on a level bed. */
    H2,
    /** Supercritical flow on a level bed. */
    H3,
    /** Drawdown on a rising bed. */
    A2,
    /** Supercritical flow on a rising bed. */
    A3,
    /** Flow at a normal depth. */
    UNIFORM,
    /** A full conduit, whose grade line is straight. */
    PRESSURISED;

    /** Returns the name used in JSON and tables: {@code M1} and the like, {@code uniform} or {@code pressurised}. */
    public String id() {
        return this == UNIFORM || this == PRESSURISED ? name().toLowerCase(Locale.ROOT) : name();
    }
}
