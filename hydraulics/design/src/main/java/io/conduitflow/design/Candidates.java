package io.conduitflow.design;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The sizes of a catalogue that agree with a sizing's shape and dimensions. They serve any flow, gradient and wall. */
final class Candidates {
    private final Shape shape;
    private final Map<String, Double> given;
    private final boolean scales;
    private final List<Candidate> rising;

    /** The depth by which channels were ranked; NaN where every section has a top, and any depth will do. */
    private final double depth;

    Candidates(Catalogue catalogue, Problem sizing) {
        List<Candidate> found = new ArrayList<>();
        InvalidInputException refusal = null;
        for (Catalogue.Size size : catalogue.sizes()) {
            try {
                found.add(Candidate.of(size, sizing));
            } catch (InvalidInputException unsuited) {
                refusal = refusal == null ? unsuited : refusal;
            }
        }
        if (found.isEmpty() && refusal != null) {
            Text message = Text.of(
                    "no size of the catalogue {0} suits this section: {1}",
                    "aucune dimension du catalogue {0} ne convient à cette section : {1}");
            throw new InvalidInputException("catalogue", message.with(catalogue, refusal.text()));
        }
        found.sort(Comparator.comparingDouble(candidate -> candidate.whole().area()));
        shape = sizing.shape();
        given = sizing.dimensions();
        scales = sizing.keepsProportions();
        rising = List.copyOf(found);
        depth = found.stream().allMatch(Candidate::hasTop) ? Double.NaN : depthOf(sizing);
    }

    private static double depthOf(Problem sizing) {
        return sizing.filling().depth().orElse(0);
    }

    boolean serve(Problem sizing) {
        return shape.equals(sizing.shape())
                && scales == sizing.keepsProportions()
                && given.equals(sizing.dimensions())
                && (Double.isNaN(depth) || depth == depthOf(sizing));
    }

    /** Returns them from the least area to the greatest. */
    List<Candidate> rising() {
        return rising;
    }
}
