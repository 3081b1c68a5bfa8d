package io.conduitflow.sections.polygon;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Refuses an outline that crosses or touches itself. */
final class Crossings {
    private Crossings() {}

    static void requireNone(List<Segment> segments) {
        List<Segment> sorted = new ArrayList<>(segments);
        sorted.sort(Comparator.comparingDouble(Segment::left));
        double[] lefts = sorted.stream().mapToDouble(Segment::left).toArray();
        double[] bottoms = sorted.stream().mapToDouble(each -> each.lower().y()).toArray();
        double[] tops = sorted.stream().mapToDouble(each -> each.upper().y()).toArray();
        for (int i = 0; i < lefts.length; i++) {
            Segment one = sorted.get(i);
            double right = one.right();
            for (int j = i + 1; j < lefts.length && lefts[j] <= right; j++) {
                if (bottoms[j] <= tops[i] && bottoms[i] <= tops[j] && meet(one, sorted.get(j))) {
                    throw refusal(one, sorted.get(j));
                }
            }
        }
    }

    /** Takes two segments whose bounding boxes overlap. */
    private static boolean meet(Segment a, Segment b) {
        if (a.to().number() == b.from().number() || b.to().number() == a.from().number()) {
            // Neighbours share a corner, and meet elsewhere only if one doubles back along the other.
            return isAlong(a, b) && a.run() * b.run() + a.rise() * b.rise() < 0;
        }
        return straddles(a, b) && straddles(b, a);
    }

    private static boolean straddles(Segment line, Segment other) {
        return side(line, other.from()) * side(line, other.to()) <= 0;
    }

    private static boolean isAlong(Segment line, Segment other) {
        return side(line, other.from()) == 0 && side(line, other.to()) == 0;
    }

    private static int side(Segment line, Vertex vertex) {
        return Vertex.turn(line.from(), line.to(), vertex);
    }

    private static InvalidInputException refusal(Segment a, Segment b) {
        boolean inOrder = a.from().number() < b.from().number();
        Text message = Text.of(
                "the outline crosses or touches itself: the segment {0} meets the segment {1}; check the order of the"
                        + " points",
                "le contour se recoupe ou se touche : le segment allant {0} rencontre celui allant {1} ; vérifiez"
                        + " l’ordre des points");
        return Outline.refusal(message.with((inOrder ? a : b).describe(), (inOrder ? b : a).describe()));
    }
}
