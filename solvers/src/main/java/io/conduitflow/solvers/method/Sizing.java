package io.conduitflow.solvers.method;

import io.conduitflow.core.Limit;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Text;
import io.conduitflow.core.geometry.Section;
import io.conduitflow.core.geometry.Wetted;
import io.conduitflow.core.method.Calculation;
import io.conduitflow.core.method.Method;
import io.conduitflow.core.method.Problem;
import io.conduitflow.core.method.Unknown;
import io.conduitflow.solvers.shared.SolverCodes;
import io.conduitflow.solvers.shared.Symbols;
import java.util.Map;
import java.util.Optional;

/**
 * The worksheet of a sizing by similarity. It reduces the section to A = a²A₁ and P = aP₁, where a is one of its
 * lengths, so that a method needs to know nothing else of the shape.
 */
final class Sizing extends MethodSheet {
    final double flow;
    final double unitArea;
    final double unitPerimeter;

    /** The symbol of the length a, which is that of its dimension in the note. */
    final String symbol;

    /** The symbol of that length in the rough regime. */
    final String roughSymbol;

    private final Problem problem;
    private final Text lengthLabel;

    /** The length a in the section that the problem scales. */
    private final double givenLength;

    private final double depth;
    private final boolean full;

    Sizing(Problem problem) {
        super(problem);
        this.problem = problem;
        flow = problem.flow();
        Section section = problem.unitSection().orElseThrow();
        depth = problem.filling().depthIn(section);
        full = section.isFullAt(depth);
        Map<String, Double> dimensions = problem.dimensionsAt(1);
        Optional<Parameter> reference = Symbols.measure(problem);
        symbol = reference.map(each -> Symbols.of(problem.shape(), each)).orElse("h");
        roughSymbol = symbol + "ᵣ";
        lengthLabel = reference.orElse(Parameters.DEPTH).label();
        givenLength = reference.map(each -> dimensions.get(each.name())).orElse(depth);
        Wetted wetted = section.at(depth);
        lines.given("Q", flow)
                .given(symbol + Symbols.SIMILAR, givenLength)
                .given("A′", wetted.area())
                .given("P′", wetted.perimeter());
        unitArea = number(
                "A₁",
                Text.of(
                                "area ratio, from a similar section of {0} {1}",
                                "section mouillée relative, d’après une section semblable de {0} {1}")
                        .with(lengthLabel, symbol + Symbols.SIMILAR),
                "{A′}/" + similar() + "²",
                wetted.area() / (givenLength * givenLength));
        unitPerimeter = number(
                "P₁",
                Text.of("wetted perimeter ratio", "périmètre mouillé relatif"),
                "{P′}/" + similar(),
                wetted.perimeter() / givenLength);
    }

    /** Says why a problem is not a sizing by similarity. */
    static Optional<Text> objection(Problem problem) {
        if (problem.unknown() != Unknown.SIZE) {
            return Optional.of(Text.of("it finds a size only", "elle ne sert qu’au dimensionnement"));
        }
        return problem.unitSection().isPresent()
                ? Optional.empty()
                : Optional.of(
                        Text.of(
                                "it scales a section of known proportions, and here they change with the unknown (give every dimension and keep-proportions)",
                                "elle met à l’échelle une section de proportions connues, or celles-ci varient ici avec l’inconnue (donnez toutes les dimensions et --keep-proportions)"));
    }

    /** Says why a problem is not a sizing by similarity with a rough wall. */
    static Optional<Text> objectionInRoughRegime(Problem problem) {
        return objection(problem)
                .or(() -> problem.friction().roughness().orElse(0) > 0
                        ? Optional.empty()
                        : Optional.of(Text.of(
                                "it is for the rough regime and needs a roughness above 0",
                                "elle vaut en régime rugueux et suppose une rugosité non nulle")));
    }

    boolean isFullCircle() {
        return full && Similarity.isCircle(unitArea, unitPerimeter);
    }

    /** The surface width is left at zero, since no method reads it. */
    private Wetted wettedAt(double size) {
        return new Wetted(size * size * unitArea, size * unitPerimeter, 0);
    }

    /** Returns the size that Darcy-Weisbach gives at a friction factor. */
    double sizeAt(double frictionFactor) {
        return Math.pow(
                frictionFactor * unitPerimeter * flow * flow / (8 * gravity * gradient * Math.pow(unitArea, 3)), 0.2);
    }

    double diameterAt(double size) {
        return 4 * size * unitArea / unitPerimeter;
    }

    double reynoldsAt(double size) {
        return 4 * flow / (size * unitPerimeter * viscosity);
    }

    private String similar() {
        return "{" + symbol + Symbols.SIMILAR + "}";
    }

    /** Records Dh at a size that has been recorded. Both symbols end in an index, which may be empty. */
    double diameter(String index, double size) {
        return length(
                "Dh" + index, at(HYDRAULIC_DIAMETER, index), "4·{" + symbol + index + "}·{A₁}/{P₁}", diameterAt(size));
    }

    /** Records Re at a size that has been recorded. Both symbols end in an index, which may be empty. */
    double reynolds(String index, double size) {
        return number(
                "Re" + index,
                at(Parameters.REYNOLDS.label(), index),
                "4·{Q}/({" + symbol + index + "}·{P₁}·{ν})",
                reynoldsAt(size));
    }

    private Text at(Text label, String index) {
        return index.isEmpty()
                ? label
                : Text.of("{0} at the size {1}", "{0} pour la dimension {1}").with(label, symbol + index);
    }

    /** Records the length a. */
    double size(String template, double value) {
        return length(symbol, lengthLabel, template, value);
    }

    /** Records the length a as λ times the size in the rough regime. */
    double corrected(double value) {
        return size("{λ}·{" + roughSymbol + "}", value);
    }

    /** Warns of each range that the flow in the section of a size lies outside. */
    void checkRanges(Method method, double size, Parameter... ranges) {
        for (Parameter range : ranges) {
            double value = switch (range.name()) {
                case "reynolds" -> reynoldsAt(size);
                case "relative-roughness" -> roughness / diameterAt(size);
                case "rough-regime" -> roughness * flow / (size * size * unitArea * viscosity);
                default -> throw new IllegalArgumentException("a size does not give " + range);
            };
            lines.checkRange(Text.of(method.id()), range, value);
        }
    }

    /** Ends the calculation at the size that has been recorded as a. */
    Outcome<Calculation> finish(double size) {
        double answer = size / givenLength;
        if (problem.keepsProportions()) {
            number(
                    Symbols.SCALE,
                    Text.of("scale factor", "facteur d’échelle"),
                    "{" + symbol + "}/" + similar(),
                    answer);
        }
        if (Parameters.LENGTH.accepts(size)
                && !Similarity.holds(problem, answer, depth * answer, full, wettedAt(size))) {
            Text message = Text.of(
                    "{0} does not keep its proportions at the size that this flow needs, so no method can scale it",
                    "{0} ne garde pas ses proportions à la taille qu’exige ce débit : aucune méthode ne peut la mettre à l’échelle");
            return Outcome.none(Limit.of(
                    SolverCodes.NOT_SIMILAR, message.with(problem.shape().id())));
        }
        return Outcome.of(lines.finish(answer));
    }
}
