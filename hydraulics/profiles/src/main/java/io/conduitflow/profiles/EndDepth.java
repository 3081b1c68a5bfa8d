package io.conduitflow.profiles;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Parameters;
import java.util.Locale;

/** The depth at one end of a line. Immutable. */
public final class EndDepth {
    private static final EndDepth CRITICAL = new EndDepth(Kind.CRITICAL, 0);
    private static final EndDepth NORMAL = new EndDepth(Kind.NORMAL, 0);
    private static final EndDepth NOT_GIVEN = new EndDepth(Kind.NOT_GIVEN, 0);

    private final Kind kind;
    private final double depth;

    private enum Kind {
        DEPTH,
        CRITICAL,
        NORMAL,
        NOT_GIVEN
    }

    private EndDepth(Kind kind, double depth) {
        this.kind = kind;
        this.depth = depth;
    }

    /**
     * Returns a depth in m. Above a crown it is the pressure head over the invert.
     *
     * @throws InvalidInputException unless it is positive
     */
    public static EndDepth of(double depth) {
        return new EndDepth(Kind.DEPTH, Parameters.DEPTH.require(depth));
    }

    /** Returns the critical depth, as at a free overfall; the roof, in a conduit that has none. */
    public static EndDepth critical() {
        return CRITICAL;
    }

    /** Returns the lowest normal depth. A reach that has none then has no answer. */
    public static EndDepth normal() {
        return NORMAL;
    }

    /** Returns an end that is not known, and is taken at its lowest normal depth, or critical if it has none. */
    public static EndDepth notGiven() {
        return NOT_GIVEN;
    }

    boolean isGiven() {
        return kind != Kind.NOT_GIVEN;
    }

    /** Returns the depth in a reach, or throws the limit that leaves it without one. */
    double in(Bed bed, double station) {
        boolean hasNormal = !bed.normalDepths().isEmpty();
        if (kind == Kind.NORMAL && !hasNormal) {
            throw new Halt(Limits.noNormalDepth(bed, station));
        }
        double found = kind == Kind.DEPTH
                ? depth
                : kind != Kind.CRITICAL && hasNormal ? bed.normalDepths().get(0) : bed.controlDepth();
        if (bed.hydraulics().spills(found)
                || (kind == Kind.CRITICAL && bed.branches().isBank(found))) {
            throw new Halt(Limits.overBanks(bed.hydraulics(), station));
        }
        return found;
    }

    @Override
    public String toString() {
        return kind == Kind.DEPTH ? depth + " m" : kind.name().toLowerCase(Locale.ROOT);
    }
}
