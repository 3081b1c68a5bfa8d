package io.conduitflow.solvers;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.numeric.Grid;
import java.util.List;

/** The depths at which a section is surveyed when nothing is known of how it behaves. */
final class DepthGrid {
    private static final int CELLS = 100;
    private static final int CELLS_BETWEEN_BREAKS = 4;

    /** Enough to step over a break, however its depth was rounded. */
    private static final double ASIDE = 0x1p-50;

    private DepthGrid() {}

    static double[] of(Section section) {
        double top = section.greatestDepth();
        List<Double> breaks = section.breaks();
        Grid grid = new Grid();
        if (Double.isFinite(top)) {
            grid.addCells(0, top, CELLS).addRatios(top * Parameter.LEAST_MAGNITUDE, top / CELLS, 16);
            // A round crown does all its closing in the last hundredth, and a flat roof in the last double.
            for (double gap = top / (4 * CELLS); gap > top * ASIDE; gap /= 16) {
                grid.add(top - gap);
            }
            grid.add(Math.nextDown(top));
        } else if (breaks.isEmpty()) {
            grid.addMagnitudes(1);
        } else {
            double last = breaks.get(breaks.size() - 1);
            grid.addMagnitudes(last).addCells(0, 2 * last, CELLS);
        }
        double previous = 0;
        for (double depth : breaks) {
            grid.addCells(previous, depth, CELLS_BETWEEN_BREAKS)
                    .add(depth * (1 - ASIDE))
                    .add(depth * (1 + ASIDE));
            previous = depth;
        }
        return grid.within(Double.MIN_NORMAL, top);
    }
}
