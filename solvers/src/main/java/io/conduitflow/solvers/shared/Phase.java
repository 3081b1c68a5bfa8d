package io.conduitflow.solvers.shared;

import io.conduitflow.core.Fluid;

/** Tells a gas from a liquid, which a fluid says only through its density. */
public final class Phase {
    /** In kg/m³: air at 250 bar is lighter, and liquefied natural gas is heavier. */
    private static final double LIGHTEST_LIQUID = 300;

    private Phase() {}

    public static boolean isGas(Fluid fluid) {
        return fluid.density() < LIGHTEST_LIQUID;
    }
}
