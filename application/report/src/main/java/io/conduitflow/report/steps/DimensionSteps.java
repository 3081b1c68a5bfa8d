package io.conduitflow.report.steps;

import static io.conduitflow.report.steps.StepRecorder.agree;
import static io.conduitflow.report.steps.StepRecorder.term;

import io.conduitflow.core.InvalidInputException;
import io.conduitflow.core.Measure;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Filling;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.report.shared.Conduit;
import io.conduitflow.report.wording.Words;
import io.conduitflow.solvers.shared.Symbols;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;

/**
 * Names the lengths of one section, and works out those that follow from the ones known.
 *
 * @param mark what the section's lengths carry: nothing, or the mark of a similar section
 */
public record DimensionSteps(StepRecorder recorder, Conduit conduit, String mark) {
    /** The invert arc of the narrow egg ends 5/58 of its width from the axis. */
    private static final int GREATEST_DENOMINATOR = 60;

    public Section section() {
        return conduit.section();
    }

    public String marked(String symbol) {
        return symbol + mark;
    }

    /** Returns the name of a quantity of this section. */
    public Text named(Text label) {
        return mark.isEmpty() ? label : Words.OF_SIMILAR.with(label);
    }

    /** A slope or an angle is the same in similar sections, and carries no mark. */
    public String symbol(Parameter dimension) {
        String symbol = Symbols.of(conduit.shape(), dimension);
        return dimension.quantity() == Quantity.LENGTH ? marked(symbol) : symbol;
    }

    public List<Parameter> all() {
        return conduit.shape().dimensions().stream()
                .filter(each -> conduit.dimensions().containsKey(each.name()))
                .toList();
    }

    public List<Parameter> lengths() {
        return all().stream()
                .filter(each -> each.quantity() == Quantity.LENGTH && value(each) > 0)
                .toList();
    }

    public double value(Parameter dimension) {
        return conduit.dimensions().getOrDefault(dimension.name(), Double.NaN);
    }

    /** Takes some dimensions as data. */
    public void given(Set<String> names) {
        all().stream()
                .filter(each -> names.contains(each.name()))
                .forEach(each -> recorder.given(symbol(each), value(each)));
    }

    /** Writes each dimension that the recorder does not know yet. */
    public void writeOthers() {
        for (Parameter dimension : all()) {
            if (!recorder.holds(symbol(dimension), value(dimension))) {
                Text label = named(conduit.label(dimension));
                Measure value = dimension.quantity().of(value(dimension));
                Optional<String> formula = ofTrapezoid(dimension).or(() -> inProportion(dimension));
                if (formula.isPresent()) {
                    recorder.step(symbol(dimension), label, formula.get(), value);
                } else {
                    Text derived = Text.of("{0}, from the other dimensions", "{0}, d’après les autres dimensions");
                    recorder.quote(symbol(dimension), derived.with(label), value);
                }
            }
        }
    }

    private Optional<String> inProportion(Parameter dimension) {
        return dimension.quantity() == Quantity.LENGTH
                ? share(value(dimension), other -> other.dimensions().getOrDefault(dimension.name(), Double.NaN))
                : Optional.empty();
    }

    /** Turns round a = b + 2mY, where the dimensions obey it. A triangle has no b. */
    private Optional<String> ofTrapezoid(Parameter sought) {
        Map<String, Double> values = conduit.dimensions();
        double top = values.getOrDefault("top-width", Double.NaN);
        double bottom = values.getOrDefault("bottom-width", 0.0);
        double spread = 2 * values.getOrDefault("side-slope", Double.NaN) * values.getOrDefault("height", Double.NaN);
        if (!agree(top - spread + top + bottom, top + 2 * bottom)
                || all().stream().filter(each -> !recorder.knows(symbol(each))).count() > 1) {
            return Optional.empty();
        }
        boolean floored = values.containsKey("bottom-width");
        String a = term(marked("a"));
        String b = term(marked("b"));
        String y = term(marked("Y"));
        String gap = floored ? "(" + a + " − " + b + ")" : a;
        return switch (sought.name()) {
            case "top-width" -> Optional.of((floored ? b + " + " : "") + "2·{m}·" + y);
            case "bottom-width" -> Optional.of(a + " − 2·{m}·" + y);
            case "height" -> Optional.of(gap + "/(2·{m})");
            case "side-slope" -> Optional.of(gap + "/(2·" + y + ")");
            default -> Optional.empty();
        };
    }

    /**
     * Returns a length as a simple fraction of a known dimension. The fraction must hold in a section of slightly other
     * proportions too, or it is a coincidence.
     *
     * @param measure gives the length in that section, or NaN if it has none
     */
    public Optional<String> share(double length, ToDoubleFunction<Conduit> measure) {
        Optional<Conduit> other = neighbour();
        for (Parameter dimension : other.isPresent() ? lengths() : List.<Parameter>of()) {
            double ratio = length / value(dimension);
            double there = measure.applyAsDouble(other.get())
                    / other.get().dimensions().getOrDefault(dimension.name(), Double.NaN);
            Optional<String> fraction = recorder.knows(symbol(dimension)) && agree(there, ratio)
                    ? fraction(ratio, symbol(dimension))
                    : Optional.empty();
            if (fraction.isPresent()) {
                return fraction;
            }
        }
        return Optional.empty();
    }

    private static Optional<String> fraction(double ratio, String symbol) {
        for (int below = 1; below <= GREATEST_DENOMINATOR; below++) {
            double exact = Math.abs(ratio) * below;
            long above = Math.round(exact);
            if (above > 0 && agree(exact, (double) above)) {
                return Optional.of((ratio < 0 ? "−" : "")
                        + (above == 1 ? "" : above + "·")
                        + term(symbol)
                        + (below == 1 ? "" : "/" + below));
            }
        }
        return Optional.empty();
    }

    /** Returns the section whose free dimensions are each a little greater, by a different share. */
    private Optional<Conduit> neighbour() {
        Map<String, Double> moved = new HashMap<>();
        for (Parameter dimension : all()) {
            if (moved.size() < conduit.shape().requiredDimensions()) {
                moved.put(dimension.name(), value(dimension) * (1 + 1e-4 * Math.sqrt(moved.size() + 2)));
            }
        }
        try {
            return Optional.of(Conduit.of(conduit.shape(), moved));
        } catch (InvalidInputException atTheEdgeOfItsRange) {
            return Optional.empty();
        }
    }

    /** Returns the symbol of the dimension that has a length, or else defines one. The usual symbol comes first. */
    public String symbolOf(double length, String usual, Text label) {
        String symbol = marked(usual);
        Optional<String> dimension = lengths().stream()
                .filter(each -> agree(value(each), length))
                .map(this::symbol)
                .findFirst();
        if (!recorder.holds(symbol, length) && dimension.isPresent()) {
            return dimension.get();
        }
        String free = recorder.knows(symbol) && !recorder.holds(symbol, length) ? marked(usual + "₀") : symbol;
        recorder.quote(free, named(label), Quantity.LENGTH.of(length));
        return free;
    }

    /** Returns the symbol of a closed section's height. */
    public String height() {
        return symbolOf(section().greatestDepth(), "Y", Text.of("height of the section", "hauteur de la section"));
    }

    /** Writes the depth unless it is known, and returns its symbol. A full conduit's is that of its height. */
    public String depth(double depth) {
        String symbol = marked("h");
        if (recorder.holds(symbol, depth)) {
            return symbol;
        }
        if (section().isFullAt(depth)) {
            return height();
        }
        Text label = named(Parameters.DEPTH.label());
        if (section().height().isPresent()
                && recorder.holds("ξ", depth / section().greatestDepth())) {
            recorder.step(symbol, label, "{ξ}·" + term(height()), Quantity.LENGTH.of(depth));
        } else {
            recorder.quote(symbol, label, Quantity.LENGTH.of(depth));
        }
        return symbol;
    }

    /** Takes a depth or a fill as data. */
    public void given(Filling filling) {
        filling.depth().ifPresent(depth -> recorder.given(marked("h"), depth));
        filling.fill().ifPresent(fill -> recorder.given("ξ", fill));
    }
}
