package io.conduitflow.testkit;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.geometry.Wetted;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Checks how a shape's sections follow from its dimensions. */
final class DimensionChecks {
    static final List<ContractCheck<Specimen>> ALL = List.of(
            new ContractCheck<>("stateless", DimensionChecks::keepsNoState),
            new ContractCheck<>("similarity", DimensionChecks::isSimilar),
            new ContractCheck<>("derived-dimensions", DimensionChecks::derivesTheRest),
            new ContractCheck<>("growth", Growth::check),
            new ContractCheck<>("bad-dimensions", DimensionChecks::refusesBadDimensions));

    private static final double FACTOR = 1.7;

    private DimensionChecks() {}

    private static void keepsNoState(Specimen specimen) {
        Section first = specimen.shape().create(specimen.dimensions());
        double depth = specimen.reach() / 3;
        Wetted before = first.at(depth);
        scaled(specimen, FACTOR).ifPresent(other -> other.at(depth));
        if (!before.equals(first.at(depth))) {
            throw new Breach("section-changes");
        }
    }

    /** Returns the section of scaled dimensions; empty if they are out of range. */
    private static Optional<Section> scaled(Specimen specimen, double factor) {
        Map<String, Double> values = new HashMap<>(specimen.dimensions());
        for (Parameter dimension : specimen.shape().dimensions()) {
            double multiplier = switch (dimension.quantity()) {
                case LENGTH, ROUGHNESS -> factor;
                case AREA -> factor * factor;
                default -> 1;
            };
            values.computeIfPresent(dimension.name(), (name, value) -> value * multiplier);
        }
        return Samples.unlessRefused(() -> specimen.shape().create(values));
    }

    private static void isSimilar(Specimen specimen) {
        for (double factor : List.of(FACTOR, 1 / (FACTOR * FACTOR))) {
            if (!matches(specimen, specimen.section().scaledBy(factor), factor)) {
                throw new Breach("scaled-by-differs", factor);
            }
            // A shape with no dimensions, such as a surveyed one, has only the one size.
            if (!specimen.dimensions().isEmpty()
                    && !scaled(specimen, factor)
                            .map(other -> matches(specimen, other, factor))
                            .orElse(true)) {
                throw new Breach("scaled-dimensions-differ", factor);
            }
        }
    }

    private static boolean matches(Specimen specimen, Section other, double factor) {
        double top = specimen.section().greatestDepth() * factor;
        if (top != other.greatestDepth()
                && !(Double.isFinite(top) && ContractCheck.agree(top, other.greatestDepth(), 1e-9))) {
            return false;
        }
        Wetted whole = specimen.at(specimen.reach());
        return Arrays.stream(specimen.depths()).allMatch(depth -> {
            Wetted expected = specimen.at(depth);
            Wetted actual = other.at(depth * factor);
            return Math.abs(actual.area() / (factor * factor) - expected.area()) <= 1e-9 * whole.area()
                    && Math.abs(actual.perimeter() / factor - expected.perimeter()) <= 1e-9 * whole.perimeter()
                    && Math.abs(actual.surfaceWidth() / factor - expected.surfaceWidth()) <= 1e-9 * whole.perimeter();
        });
    }

    private static void derivesTheRest(Specimen specimen) {
        Shape shape = specimen.shape();
        Map<String, Double> all = shape.allDimensions(shape.check(specimen.dimensions()));
        for (List<Parameter> choice : Samples.choices(shape.dimensions(), shape.requiredDimensions())) {
            Map<String, Double> values = new HashMap<>(all);
            values.keySet().retainAll(choice.stream().map(Parameter::name).toList());
            boolean same = Samples.unlessRefused(() -> shape.create(values))
                    .map(other -> matches(specimen, other, 1))
                    .orElse(true);
            if (!same || !all.entrySet().containsAll(specimen.dimensions().entrySet())) {
                throw new Breach("derived-dimensions-differ", Samples.label(shape.dimensions(), all));
            }
        }
    }

    private static void refusesBadDimensions(Specimen specimen) {
        Shape shape = specimen.shape();
        Refusals.requireOfBadValues(shape.dimensions(), specimen.dimensions(), shape::create);
        Refusals.tryExtremes(
                shape.dimensions(),
                specimen.dimensions(),
                values -> Specimen.of(shape, values, specimen.label()),
                SectionChecks::isFinite);
    }
}
