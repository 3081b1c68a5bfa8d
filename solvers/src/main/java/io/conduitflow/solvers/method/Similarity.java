package io.conduitflow.solvers.method;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.method.Problem;

/** Tells from a section's behaviour, and never from its type, what it is similar to. */
public final class Similarity {
    /** Geometry that agrees to this share is the same; a height derived from two close widths has few digits more. */
    private static final double SAME = 1e-11;

    private Similarity() {}

    /**
     * Tells whether the section that a shape builds at a scale has the area and perimeter of its unit section, scaled. A
     * shape with a part of fixed size, or a bounded range, is not similar to itself at every scale.
     */
    public static boolean holds(Problem problem, double scale, double depth, boolean full, Wetted scaled) {
        try {
            Section built = problem.shape().create(problem.dimensionsAt(scale));
            if (problem.dimensions().isEmpty() && problem.keepsProportions()) {
                // A surveyed outline has no dimension that could carry the scale.
                return true;
            }
            double top = built.greatestDepth();
            Wetted wetted = built.at(full ? top : Math.min(depth, Math.nextDown(top)));
            // Just under a crown the perimeter magnifies the rounding of the depth.
            double same = full ? SAME : SAME / Math.sqrt(Math.max(1 - depth / top, 0x1p-53));
            return Math.abs(wetted.area() - scaled.area()) <= same * scaled.area()
                    && Math.abs(wetted.perimeter() - scaled.perimeter()) <= same * scaled.perimeter();
        } catch (InvalidInputException outOfRange) {
            return false;
        }
    }

    /** Of all closed curves only the circle has P² = 4πA. */
    public static boolean isCircle(double area, double perimeter) {
        return 4 * Math.PI * area > (1 - 1e-9) * perimeter * perimeter;
    }
}
