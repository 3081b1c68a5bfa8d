package io.conduitflow.solvers.shared;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.geometry.Shape;
import io.conduitflow.core.method.Problem;
import java.util.Map;
import java.util.Optional;

/** What stands for each dimension and each law's parameter in formulas, so that a note and a method agree. */
public final class Symbols {
    /** Marks a length of the section that is only similar to the one sought. */
    public static final String SIMILAR = "′";

    /** The factor by which a section that keeps its proportions is scaled. */
    public static final String SCALE = "κ";

    private Symbols() {}

    /** Returns the symbol of a law's parameter; a plugin's own stands for itself. */
    public static String of(Parameter parameter) {
        return switch (parameter.name()) {
            case "roughness" -> "ε";
            case "manning-n" -> "n";
            case "strickler-k" -> "k";
            case "chezy-c" -> "C";
            case "hazen-williams-c" -> "C_HW";
            case "bazin-m" -> "m_B";
            default -> parameter.name();
        };
    }

    /** Returns the symbol of a dimension, or its name if it has none or an earlier dimension has taken it. */
    public static String of(Shape shape, Parameter dimension) {
        String symbol = customary(shape, dimension);
        for (Parameter other : shape.dimensions()) {
            if (customary(shape, other).equals(symbol)) {
                return other.name().equals(dimension.name()) ? symbol : dimension.name();
            }
        }
        return symbol;
    }

    private static String customary(Shape shape, Parameter dimension) {
        return switch (dimension.name()) {
            case "diameter" -> "D";
            // An egg's width is the diameter of its crown.
            case "width" -> shape.id().startsWith("ovoid") ? "D" : "b";
            case "height" -> "Y";
            case "top-width" -> "a";
            case "bottom-width" -> "b";
            case "side-slope" -> "m";
            case "left-slope" -> "m₁";
            case "right-slope" -> "m₂";
            case "sediment" -> "e";
            case "haunch" -> "c";
            case "invert-radius" -> "R_i";
            case "corner-radius" -> "R_c";
            case "roof-radius" -> "R_t";
            default -> dimension.name();
        };
    }

    /** Returns the dimension in whose terms a sizing by similarity is worked; empty where only the depth can serve. */
    public static Optional<Parameter> measure(Problem problem) {
        Map<String, Double> dimensions = problem.dimensionsAt(1);
        return problem.shape().dimensions().stream()
                .filter(each -> each.quantity() == Quantity.LENGTH && dimensions.getOrDefault(each.name(), 0.0) > 0)
                .findFirst();
    }
}
