package io.conduitflow.profiles;

record SolvedJump(
        double station,
        double upstreamDepth,
        double downstreamDepth,
        double headLoss,
        double upstreamFroude,
        boolean isPressurised)
        implements Jump {
    static Jump between(ProfilePoint before, ProfilePoint after) {
        return new SolvedJump(
                after.station(),
                before.depth(),
                after.depth(),
                before.energyLevel() - after.energyLevel(),
                before.froude().orElse(1),
                after.isPressurised());
    }
}
