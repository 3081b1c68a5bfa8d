package io.conduitflow.sections.polygon;

import io.conduitflow.core.geometry.Wetted;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Cuts an outline into bands at the level of every corner. Each band is summed afresh from the segments that cross it:
 * a running total of slopes would keep the rounding of every nearly level segment that it had passed.
 */
final class Slicer {
    private final double[] levels;
    private final Sum[] bottomWidths;
    private final Sum[] topWidths;
    private final double[] perimeterPerRise;
    private final double[] levelLengths;
    private final int[] shores;

    private Slicer(Outline outline) {
        levels = outline.segments().stream()
                .flatMapToDouble(
                        each -> DoubleStream.of(each.from().y(), each.to().y()))
                .filter(level -> level <= outline.top())
                .sorted()
                .distinct()
                .toArray();
        int bands = levels.length - 1;
        bottomWidths = Stream.generate(Sum::new).limit(bands).toArray(Sum[]::new);
        topWidths = Stream.generate(Sum::new).limit(bands).toArray(Sum[]::new);
        perimeterPerRise = new double[bands];
        levelLengths = new double[bands];
        shores = new int[bands];
    }

    static List<Band> bandsOf(Outline outline) {
        Slicer slicer = new Slicer(outline);
        for (Segment segment : outline.segments()) {
            if (segment.lower().y() < outline.top()) {
                slicer.add(segment, outline.waterSide());
            }
        }
        return slicer.bands();
    }

    private void add(Segment segment, int waterSide) {
        int first = Arrays.binarySearch(levels, segment.lower().y());
        if (segment.rise() == 0) {
            levelLengths[first] += segment.length();
            return;
        }
        // The width is the sum of the right-hand shores less that of the left-hand ones.
        int sign = segment.rise() > 0 ? waterSide : -waterSide;
        double lengthPerRise = segment.length() / Math.abs(segment.rise());
        for (int i = first; i < shores.length && levels[i] < segment.upper().y(); i++) {
            addShore(bottomWidths[i], segment, levels[i], sign);
            addShore(topWidths[i], segment, levels[i + 1], sign);
            perimeterPerRise[i] += lengthPerRise;
            shores[i]++;
        }
    }

    private static void addShore(Sum width, Segment segment, double level, int sign) {
        Vertex end = segment.endNear(level);
        width.add(sign * end.x());
        width.add(sign * segment.runFrom(end, level));
    }

    private List<Band> bands() {
        List<Band> bands = new ArrayList<>();
        Sum area = new Sum();
        Sum perimeter = new Sum();
        for (int i = 0; i < shores.length; i++) {
            double thickness = levels[i + 1] - levels[i];
            double bottomWidth = Math.max(0, bottomWidths[i].value());
            double topWidth = Math.max(0, topWidths[i].value());
            perimeter.add(levelLengths[i]);
            Wetted start = new Wetted(area.value(), perimeter.value(), bottomWidth);
            bands.add(new Band(levels[i], levels[i + 1], start, topWidth, perimeterPerRise[i], shores[i] / 2));
            area.add(0.5 * (bottomWidth + topWidth) * thickness);
            perimeter.add(perimeterPerRise[i] * thickness);
        }
        return bands;
    }

    /** A sum that keeps what rounding drops (Knuth's two-sum), so that a narrow pool far out keeps its digits. */
    private static final class Sum {
        private double rounded;
        private double dropped;

        void add(double term) {
            double next = rounded + term;
            double taken = next - rounded;
            dropped += (rounded - (next - taken)) + (term - taken);
            rounded = next;
        }

        double value() {
            return rounded + dropped;
        }
    }
}
