package io.conduitflow.report;

import io.conduitflow.core.Measure;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.report.shared.Conduit;
import io.conduitflow.report.shared.Levels;
import io.conduitflow.report.steps.DimensionSteps;
import io.conduitflow.report.wording.Digits;
import io.conduitflow.solvers.shared.Symbols;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * One line of a note's data or results.
 *
 * @param symbol what stands for it in formulas; empty if nothing does
 * @param writer writes the value with its unit
 * @param measure the value, where its unit depends on its magnitude
 */
record Datum(Text label, String symbol, Function<Style, String> writer, Optional<Measure> measure) {
    private Datum(Text label, Function<Style, String> writer) {
        this(label, "", writer, Optional.empty());
    }

    /** Returns a number with its name. */
    static Datum of(Text label, Measure value) {
        return new Datum(label, "", style -> style.format(value), Optional.of(value));
    }

    /** Returns words with their name. */
    static Datum of(Text label, Text value) {
        return new Datum(label, value::render);
    }

    /** Returns a level or a head in m, which is written in metres or feet however small it is. */
    static Datum ofLevel(Text label, double metres) {
        return new Datum(label, style -> style.level(metres));
    }

    /** Returns the water's level at a depth, unless the datum is the lowest point and it would repeat the depth. */
    static List<Datum> ofWaterLevel(Section section, double depth) {
        if (section.invertElevation() == 0 || section.isFullAt(depth)) {
            return List.of();
        }
        double level = Levels.at(section, depth);
        return List.of(new Datum(Property.WATER_LEVEL.label(), style -> style.elevation(level))
                .withSymbol(Property.WATER_LEVEL.symbol()));
    }

    static Datum of(Property property, double value) {
        return of(property.label(), property.quantity().of(value)).withSymbol(property.symbol());
    }

    static Datum of(Parameter parameter, double value) {
        return of(parameter, value, Symbols.of(parameter));
    }

    static Datum of(Parameter parameter, double value, String symbol) {
        return of(parameter.label(), parameter.quantity().of(value)).withSymbol(symbol);
    }

    static Datum ofResult(Text label, Measure value) {
        return new Datum(label, "", style -> style.result(value), Optional.of(value));
    }

    static Datum ofResult(Property property, double value) {
        return ofResult(property.label(), property.quantity().of(value)).withSymbol(property.symbol());
    }

    /** Returns words whose numbers are written in SI and as fully as a step's. */
    static Datum ofNumbers(Text label, Text value) {
        return new Datum(label, style -> value.render(style.forSteps()));
    }

    static Datum ofDeviation(Text label, double relative) {
        return new Datum(label, style -> style.deviation(relative));
    }

    static Datum ofMargin(Text label, double relative) {
        return new Datum(label, style -> "± " + style.localised(Digits.rounded(100 * relative, 3)) + " %");
    }

    /** Returns a line for each declared parameter that has a value. */
    static List<Datum> each(List<Parameter> declared, Map<String, Double> values) {
        List<Datum> data = new ArrayList<>();
        for (Parameter parameter : declared) {
            Double value = values.get(parameter.name());
            if (value != null) {
                data.add(of(parameter, value));
            }
        }
        return data;
    }

    /**
     * Returns a line for each of the named dimensions of a section.
     *
     * @param mark empty, or a prime to put after the symbol of each length. A user may give only the proportions of a
     *     section whose size is sought, and the prime tells those lengths, such as b′, from the answer's b.
     */
    static List<Datum> each(Conduit conduit, Set<String> names, String mark) {
        DimensionSteps lengths = new DimensionSteps(new PropertyRecorder(), conduit, mark);
        List<Datum> data = new ArrayList<>();
        for (Parameter dimension : lengths.all()) {
            if (names.contains(dimension.name())) {
                Text label = conduit.label(dimension);
                data.add(of(
                                dimension.quantity() == Quantity.LENGTH ? lengths.named(label) : label,
                                dimension.quantity().of(lengths.value(dimension)))
                        .withSymbol(lengths.symbol(dimension)));
            }
        }
        return data;
    }

    /** Returns this line with the symbol that formulas use for it. */
    Datum withSymbol(String newSymbol) {
        return new Datum(label, newSymbol, writer, measure);
    }

    String value(Style style) {
        return writer.apply(style);
    }
}
