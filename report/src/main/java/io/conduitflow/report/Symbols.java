package io.conduitflow.report;

import io.conduitflow.core.Parameter;

/** The customary symbols of the parameters that have one. */
final class Symbols {
    private Symbols() {}

    /** Returns the symbol, or nothing for a name that is a plugin's own. */
    static String of(Parameter parameter) {
        return switch (parameter.name()) {
            case "diameter" -> "D";
            case "height" -> "H";
            case "bottom-width" -> "b";
            case "side-slope", "bazin-m" -> "m";
            case "roughness" -> "ε";
            case "manning-n" -> "n";
            case "strickler-k" -> "k";
            case "chezy-c", "hazen-williams-c" -> "C";
            default -> "";
        };
    }

    /** Returns the symbol, or else the name. */
    static String orName(Parameter parameter) {
        String symbol = of(parameter);
        return symbol.isEmpty() ? parameter.name() : symbol;
    }
}
