package io.conduitflow.design;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.friction.Resistance;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Wetted;

/**
 * Bounds the flow that a section can carry up to a depth, with one evaluation of any law.
 *
 * <p>The flow is P·Rh·V. Every section's P grows with depth and every law's Rh·V grows with Rh, so the flow below a
 * depth is at most the P there times the Rh·V of the greatest Rh below it. No shape need be convex for that.
 */
final class FlowCeiling {
    private static final int CELLS = 128;

    private final double reach;
    private final double[] perimeters = new double[CELLS + 1];
    private final double[] radii = new double[CELLS + 1];

    /** Tabulates a section from its invert to a depth. */
    FlowCeiling(Section section, double reach) {
        this.reach = reach;
        for (int i = 1; i <= CELLS; i++) {
            double depth = reach * i / CELLS;
            Wetted wetted = section.at(depth);
            perimeters[i] = wetted.perimeter();
            // Within a cell A is at most its last and P at least its first. Rh never exceeds the depth.
            double radius = i == 1 ? depth : Math.min(depth, wetted.area() / perimeters[i - 1]);
            radii[i] = Math.max(radii[i - 1], radius);
        }
    }

    /** Returns a flow that no depth up to this one exceeds; NaN where the law has no value. */
    double upTo(double depth, Resistance wall, double gradient, Fluid fluid) {
        // The margin covers a depth that meets its limit only to within rounding.
        int node = (int) Math.min(CELLS, Math.ceil(CELLS * (1 + 1e-8) * depth / reach));
        return perimeters[node] * radii[node] * wall.velocity(radii[node], gradient, fluid);
    }
}
