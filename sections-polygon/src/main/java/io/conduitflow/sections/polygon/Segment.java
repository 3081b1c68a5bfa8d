package io.conduitflow.sections.polygon;

import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;

/** A straight piece of an outline. */
record Segment(Vertex from, Vertex to) {
    Vertex lower() {
        return from.y() <= to.y() ? from : to;
    }

    Vertex upper() {
        return from.y() <= to.y() ? to : from;
    }

    double left() {
        return Math.min(from.x(), to.x());
    }

    double right() {
        return Math.max(from.x(), to.x());
    }

    double run() {
        return to.x() - from.x();
    }

    double rise() {
        return to.y() - from.y();
    }

    double length() {
        return Math.hypot(run(), rise());
    }

    /** Returns the end nearer to a level, from which the distance to it is known best. */
    Vertex endNear(double level) {
        return Math.abs(level - from.y()) <= Math.abs(level - to.y()) ? from : to;
    }

    /** Returns how far across the segment goes from one of its ends to a level. */
    double runFrom(Vertex end, double level) {
        return run() * ((level - end.y()) / rise());
    }

    double xAt(double level) {
        Vertex end = endNear(level);
        return end.x() + runFrom(end, level);
    }

    Text describe() {
        return Text.of(
                        "from point {0} ({1}, {2}) to point {3} ({4}, {5})",
                        "du point {0} ({1} ; {2}) au point {3} ({4} ; {5})")
                .with(
                        from.number(),
                        Quantity.LENGTH.of(from.point().station()),
                        Quantity.LENGTH.of(from.point().elevation()),
                        to.number(),
                        Quantity.LENGTH.of(to.point().station()),
                        Quantity.LENGTH.of(to.point().elevation()));
    }
}
