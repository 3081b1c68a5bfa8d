package io.conduitflow.testkit;

import static io.conduitflow.testkit.Specimen.metres;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.Wetted;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Holds a shape to what {@link Shape#growsWith} claims, by varying each dimension of a specimen in turn. */
final class Growth {
    /** A dimension is varied by the powers of this ratio whose exponents are the signed squares up to a bound. */
    private static final double RATIO = 1.02;

    private static final int STEPS = 19;
    private static final double ROUNDING = 1e-9;
    private static final List<Double> SHARES = List.of(0.02, 0.25, 0.5, 0.75, 0.95, 1.0);

    private Growth() {}

    static void check(Specimen specimen) {
        for (Parameter dimension : specimen.shape().dimensions()) {
            Map<String, Double> others = new LinkedHashMap<>(specimen.dimensions());
            Double value = others.remove(dimension.name());
            if (value == null) {
                continue;
            }
            List<Filling> claimed = fillings(specimen).stream()
                    .filter(filling -> specimen.shape().growsWith(dimension.name(), others, filling))
                    .toList();
            if (!claimed.isEmpty()) {
                NavigableMap<Double, Section> sections = varied(specimen, dimension, value == 0 ? 1 : value);
                claimed.forEach(filling -> requireGrowth(dimension, sections, filling));
            }
        }
    }

    private static List<Filling> fillings(Specimen specimen) {
        List<Filling> fillings = new ArrayList<>();
        for (double share : SHARES) {
            fillings.add(Filling.ofDepth(share * specimen.reach()));
            if (specimen.section().height().isPresent()) {
                fillings.add(Filling.ofFill(share));
            }
        }
        return fillings;
    }

    private static NavigableMap<Double, Section> varied(Specimen specimen, Parameter dimension, double around) {
        List<Double> values = new ArrayList<>(List.of(0.0));
        for (int step = -STEPS; step <= STEPS; step++) {
            double value = around * Math.pow(RATIO, step * Math.abs(step));
            values.addAll(List.of(value, -value));
        }
        NavigableMap<Double, Section> sections = new TreeMap<>();
        for (double value : values) {
            Map<String, Double> dimensions = Samples.with(specimen.dimensions(), dimension.name(), value);
            Samples.unlessRefused(() -> specimen.shape().create(dimensions))
                    .ifPresent(section -> sections.put(value, section));
        }
        return sections;
    }

    private static void requireGrowth(Parameter dimension, NavigableMap<Double, Section> sections, Filling filling) {
        Wetted before = null;
        double from = 0;
        for (Map.Entry<Double, Section> entry : sections.entrySet()) {
            Section section = entry.getValue();
            Optional<Double> depth = Samples.unlessRefused(() -> filling.depthIn(section));
            if (depth.isEmpty()) {
                continue;
            }
            Wetted after = section.at(depth.get());
            if (before != null
                    && !(after.perimeter() > before.perimeter() * (1 - ROUNDING)
                            && after.hydraulicRadius() > before.hydraulicRadius() * (1 - ROUNDING))) {
                throw new Breach(
                        "does-not-grow",
                        dimension,
                        dimension.quantity().of(from),
                        dimension.quantity().of(entry.getKey()),
                        metres(depth.get()));
            }
            before = after;
            from = entry.getKey();
        }
    }
}
