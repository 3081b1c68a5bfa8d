package io.conduitflow.solvers;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Range;
import io.conduitflow.core.numeric.Grid;
import java.util.Arrays;

/** The values at which a dimension or a law's parameter is scanned: all of its declared range. */
final class ParameterGrid {
    private static final int CELLS = 50;

    private ParameterGrid() {}

    static double[] of(Parameter parameter, double typical) {
        Range range = parameter.range();
        double lower = Math.max(range.lower(), -Parameter.GREATEST_MAGNITUDE);
        double upper = Math.min(range.upper(), Parameter.GREATEST_MAGNITUDE);
        Grid grid = new Grid().addMagnitudes(typical).add(0);
        if (lower < 0) {
            grid.addMagnitudes(-typical);
        }
        if (Double.isFinite(range.upper() - range.lower())) {
            grid.addCells(lower, upper, CELLS);
        }
        grid.add(lower).add(upper);
        if (lower != 0 && !range.contains(lower)) {
            grid.add(Math.nextUp(lower));
        }
        return Arrays.stream(grid.within(lower, upper))
                .filter(parameter::accepts)
                .toArray();
    }
}
