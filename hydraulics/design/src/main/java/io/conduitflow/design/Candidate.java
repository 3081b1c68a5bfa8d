package io.conduitflow.design;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.method.Problem;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A catalogue's size, completed by a problem's given dimensions. Thread-safe. */
final class Candidate {
    /** Catalogues round a dimension that follows from the others, as an egg's height does. */
    private static final double SAME = 2e-3;

    private final Catalogue.Size size;
    private final Map<String, Double> dimensions;
    private final Map<String, Double> allDimensions;
    private final Section section;

    /** What a given depth is multiplied by, where proportions are kept. */
    private final double scale;

    /** The top of the section; in a channel that has none, the allowed depth. */
    private final double reach;

    private final Wetted whole;
    private volatile @Nullable FlowCeiling ceiling;

    private Candidate(Catalogue.Size size, Problem sizing, Arguments checked, double scale) {
        this.size = size;
        this.scale = scale;
        dimensions = checked.asMap();
        allDimensions = sizing.shape().allDimensions(checked);
        section = sizing.shape().section(checked);
        if (section.isDivided()) {
            throw new InvalidInputException(
                    "catalogue",
                    Text.of(
                            "a catalogue’s sizes are compared as one channel with one wall, and this section is divided",
                            "les dimensions d’un catalogue se comparent avec un seul chenal et une seule paroi, or cette section est divisée"));
        }
        reach = hasTop() ? section.greatestDepth() : allowedDepth(sizing.filling());
        whole = section.at(reach);
    }

    static Candidate of(Catalogue.Size size, Problem sizing) {
        Shape shape = sizing.shape();
        Map<String, Double> listed = Arguments.of(
                        shape.id(), shape.dimensions(), size.dimensions().size(), size.dimensions())
                .asMap();
        Map<String, Double> given = sizing.dimensions();
        double scale = 1;
        if (sizing.keepsProportions()) {
            scale = scale(listed, sizing);
            given = sizing.dimensionsAt(scale);
        }
        Map<String, Double> dimensions = new LinkedHashMap<>();
        for (Map<String, Double> values : List.of(listed, given)) {
            values.forEach((name, value) -> {
                if (dimensions.size() < shape.requiredDimensions()) {
                    dimensions.putIfAbsent(name, value);
                }
            });
        }
        Arguments checked = shape.check(dimensions);
        Map<String, Double> all = shape.allDimensions(checked);
        requireAgreement(size, shape, all, listed);
        requireAgreement(size, shape, all, given);
        return new Candidate(size, sizing, checked, scale);
    }

    private static double scale(Map<String, Double> listed, Problem sizing) {
        Shape shape = sizing.shape();
        Map<String, Double> model = shape.allDimensions(shape.check(sizing.dimensions()));
        for (Parameter dimension : shape.dimensions()) {
            double scale = listed.getOrDefault(dimension.name(), 0.0) / model.getOrDefault(dimension.name(), 0.0);
            if (dimension.quantity() == Quantity.LENGTH && Parameters.LENGTH.accepts(scale)) {
                return scale;
            }
        }
        throw new InvalidInputException(
                "catalogue",
                Text.of("it lists no length to scale to", "il ne donne aucune longueur qui fixe l’échelle"));
    }

    private static void requireAgreement(
            Catalogue.Size size, Shape shape, Map<String, Double> all, Map<String, Double> wanted) {
        wanted.forEach((name, value) -> {
            double built = all.getOrDefault(name, value);
            if (Math.abs(built - value) > SAME * Math.abs(value)) {
                Quantity quantity =
                        Arguments.named(shape.id(), shape.dimensions(), name).quantity();
                Text message = Text.of("in {0}, {1} would be {2}, not {3}", "en {0}, {1} vaudrait {2}, et non {3}");
                throw new InvalidInputException(
                        name, message.with(size.label(), name, quantity.of(built), quantity.of(value)));
            }
        });
    }

    Catalogue.Size size() {
        return size;
    }

    /** Returns just enough dimensions to fix the section. */
    Map<String, Double> dimensions() {
        return dimensions;
    }

    Map<String, Double> allDimensions() {
        return allDimensions;
    }

    Section section() {
        return section;
    }

    boolean hasTop() {
        return Double.isFinite(section.greatestDepth());
    }

    /** Returns what ranks it: a conduit is as large as its bore, and a channel as what the allowed depth wets. */
    Wetted whole() {
        return whole;
    }

    /** Returns the most that a sizing's filling lets it run at. A given depth may be above its top. */
    double allowedDepth(Filling filling) {
        return filling.depth().isPresent() ? filling.depth().getAsDouble() * scale : filling.depthIn(section);
    }

    FlowCeiling ceiling() {
        FlowCeiling known = ceiling;
        if (known == null) {
            known = new FlowCeiling(section, reach);
            ceiling = known;
        }
        return known;
    }
}
