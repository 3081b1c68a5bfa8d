package io.conduitflow.profiles;

/** Where two reaches meet. The energy level falls by K·V²/2g, with V just inside the lower one. */
record Junction(PlacedReach upper, PlacedReach lower) {
    /** Inverts this close, as a share of the levels that they were computed from, are meant to meet. */
    private static final double ROUNDING = 1e-14;

    private double drop() {
        double above = upper.downstreamLevel();
        double drop = above - lower.bedLevel(lower.from());
        double scale = Math.abs(above)
                + Math.abs(lower.downstreamLevel())
                + Math.abs(lower.reach().slope()) * lower.to();
        return Math.abs(drop) <= ROUNDING * scale ? 0 : drop;
    }

    /** Returns the energy, over the lower invert, that the upper reach must bring for a depth in the lower one. */
    private double demand(double depth) {
        return lower.hydraulics().energy(depth)
                + lower.reach().minorLoss() * lower.hydraulics().velocityHead(depth);
    }

    /** Returns the subcritical depth that a depth below holds up in the upper reach; NaN if the water falls freely. */
    double depthAbove(double depthBelow) {
        Hydraulics above = upper.hydraulics();
        double energy = demand(depthBelow) - drop();
        double depth = upper.bed().branches().depthOf(above::energy, energy, true, depthBelow - drop());
        if (Double.isNaN(depth)
                && !above.isClosed()
                && Double.isFinite(above.top())
                && energy > above.energy(above.top())) {
            throw new Halt(Limits.overBanks(above, upper.to()));
        }
        return depth;
    }

    /** Returns the supercritical depth that a depth above sends into the lower reach; NaN if its energy is too low. */
    double depthBelow(double depthAbove) {
        double energy = upper.hydraulics().energy(depthAbove) + drop();
        return lower.bed().branches().depthOf(this::demand, energy, false, depthAbove);
    }
}
