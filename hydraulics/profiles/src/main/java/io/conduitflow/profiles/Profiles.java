package io.conduitflow.profiles;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Steady, gradually varied flow of one fluid, in any section under any law. Immutable and thread-safe.
 *
 * <pre>{@code
 * Reach canal = Reach.of(section, Manning.withN(0.015), 10, 0.0009).withLength(600);
 * Profile backwater = Profiles.of(Fluid.waterAt(20))
 *         .along(List.of(canal), EndDepth.notGiven(), EndDepth.of(1.4))
 *         .orThrow();
 * }</pre>
 *
 * <p>There is no step to choose. Depths and stations hold to 10⁻⁹ where they are well conditioned, and the work for a
 * reach is bounded whatever its length. The bed is taken as gentle: cos θ = 1. Bad input throws
 * {@link InvalidInputException}; a sound question with no answer returns the limit that it met, and where.
 */
public final class Profiles {
    /** The most reaches in a line. */
    public static final int MOST_REACHES = 10_000;

    /** The most intervals in a {@linkplain Profile#points table of points}. */
    public static final int MOST_POINTS = 100_000;

    private final Fluid fluid;

    private Profiles(Fluid fluid) {
        this.fluid = Objects.requireNonNull(fluid, "fluid");
    }

    /** Returns the solver for a fluid. */
    public static Profiles of(Fluid fluid) {
        return new Profiles(fluid);
    }

    /**
     * Finds the profile along a line of reaches, with its controls and jumps.
     *
     * @param reaches upstream first, each with a length
     */
    public Outcome<Profile> along(List<Reach> reaches, EndDepth upstream, EndDepth downstream) {
        Refusals.requireCount("reaches", reaches.size(), MOST_REACHES);
        try {
            return Outcome.of(MixedRegime.solve(place(List.copyOf(reaches)), upstream, downstream));
        } catch (Halt none) {
            return Outcome.none(none.limit());
        }
    }

    /** Finds the profile that runs upstream from one depth until it has another. The reach's own length is not used. */
    public Outcome<Profile> upstreamFrom(Reach reach, EndDepth downstream, EndDepth toDepth) {
        return between(reach, toDepth, downstream, true);
    }

    /** Finds the profile that runs downstream from one depth until it has another. The reach's own length is not used. */
    public Outcome<Profile> downstreamFrom(Reach reach, EndDepth upstream, EndDepth toDepth) {
        return between(reach, upstream, toDepth, false);
    }

    private Outcome<Profile> between(Reach reach, EndDepth upstream, EndDepth downstream, boolean fromDownstream) {
        if (!upstream.isGiven() || !downstream.isGiven()) {
            throw Refusals.depthsNeeded();
        }
        try {
            Bed bed = Bed.of(reach, fluid, 0);
            Ends ends = new Ends(upstream, upstream.in(bed, 0), downstream, downstream.in(bed, 0));
            return LengthSearch.between(reach, bed, ends, fromDownstream);
        } catch (Halt none) {
            return Outcome.none(none.limit());
        }
    }

    private List<PlacedReach> place(List<Reach> reaches) {
        int count = reaches.size();
        double[] stations = new double[count + 1];
        double[] falls = new double[count];
        int anchor = count - 1;
        for (int i = 0; i < count; i++) {
            Reach reach = reaches.get(i);
            stations[i + 1] = stations[i] + Refusals.lengthOf(reach, i, stations[i]);
            falls[i] = reach.slope() * (stations[i + 1] - stations[i]);
            anchor = reach.downstreamLevel().isPresent() ? i : anchor;
        }
        double[] levels = new double[count];
        levels[anchor] = reaches.get(anchor).downstreamLevel().orElse(0);
        for (int i = anchor + 1; i < count; i++) {
            levels[i] = levels[i - 1] - falls[i];
        }
        for (int i = anchor - 1; i >= 0; i--) {
            levels[i] = reaches.get(i).downstreamLevel().orElse(levels[i + 1] + falls[i + 1]);
        }
        List<PlacedReach> places = new ArrayList<>(count);
        for (int i = 0; i < count; i++) {
            Bed bed = Bed.of(reaches.get(i), fluid, stations[i]);
            places.add(new PlacedReach(i, reaches.get(i), bed, stations[i], stations[i + 1], levels[i]));
        }
        return places;
    }
}
