package io.conduitflow.solvers;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.numeric.Grid;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/** The depths at which a section is scanned. */
final class DepthGrid {
    private static final int CELLS = 100;
    private static final int CONVEX_CELLS = 16;
    private static final int CELLS_BETWEEN_BREAKS = 4;

    /** Enough to step over a break, however its depth was rounded. */
    private static final double ASIDE = 0x1p-50;

    /** The most that the perimeter may outgrow the depth within a cell. */
    private static final double FAST_WETTING = 1.02;

    private static final int MOST_ADDED = 20_000;

    private DepthGrid() {}

    /** Returns the depths for a section of which nothing is known. */
    static double[] of(Section section) {
        double top = section.greatestDepth();
        List<Double> breaks = section.breaks();
        Grid grid = new Grid();
        if (Double.isFinite(top)) {
            grid.addCells(0, top, CELLS).addRatios(top * Parameter.LEAST_MAGNITUDE, top / CELLS, 16);
            // Crowd the points under the top, where the perimeter grows fastest and a flat roof makes it jump.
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
        refine(section, grid.within(Double.MIN_NORMAL, top), grid);
        return grid.within(Double.MIN_NORMAL, top);
    }

    /** Returns a few depths under the top of a convex conduit, whose curves turn slowly between its breaks. */
    static double[] ofConvex(Section section) {
        double top = section.greatestDepth();
        List<Double> breaks = section.breaks();
        double[] depths = new double[CONVEX_CELLS + CELLS_BETWEEN_BREAKS * (breaks.size() + 1)];
        int count = 0;
        double from = 0;
        for (int i = 0; i <= breaks.size(); i++) {
            double to = i < breaks.size() ? breaks.get(i) : Math.nextDown(top);
            int cells = Math.max(CELLS_BETWEEN_BREAKS, (int) Math.round(CONVEX_CELLS * (to - from) / top));
            for (int left = cells - 1; left >= 0 && from < to && to < top; left--) {
                depths[count++] = to - (to - from) * left / cells;
            }
            from = Math.max(from, to);
        }
        return Arrays.copyOf(depths, count);
    }

    /** Over a gentle bench the wall is wetted so fast that flow can turn twice in a cell, so such cells are halved. */
    private static void refine(Section section, double[] depths, Grid grid) {
        Deque<Station> ahead = new ArrayDeque<>();
        for (double depth : depths) {
            ahead.addLast(new Station(section, depth));
        }
        int added = 0;
        Station last = ahead.removeFirst();
        while (!ahead.isEmpty() && added < MOST_ADDED) {
            Station next = ahead.getFirst();
            boolean divisible = next.depth() - last.depth() > 4 * ASIDE * next.depth();
            if (divisible && next.perimeterPerDepth() > FAST_WETTING * last.perimeterPerDepth()) {
                double middle = 0.5 * (last.depth() + next.depth());
                ahead.addFirst(new Station(section, middle));
                grid.add(middle);
                added++;
            } else {
                last = ahead.removeFirst();
            }
        }
    }

    private record Station(double depth, double perimeterPerDepth) {
        Station(Section section, double depth) {
            this(depth, section.at(depth).perimeter() / depth);
        }
    }
}
