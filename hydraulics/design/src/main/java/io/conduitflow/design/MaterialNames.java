package io.conduitflow.design;

/** The other names by which people know a material. */
final class MaterialNames {
    private MaterialNames() {}

    static String idOf(String name) {
        return switch (name) {
            case "pvc", "pe", "hdpe", "pehd", "plastique" -> "plastic";
            case "galvanized-steel", "galvanized-iron", "galvanised-iron", "acier-galvanisé" -> "galvanised-steel";
            case "brass", "cuivre" -> "copper";
            case "clay", "grès" -> "vitrified-clay";
            case "béton", "beton" -> "concrete";
            case "acier" -> "steel";
            case "fonte" -> "cast-iron";
            case "terre" -> "earth";
            default -> name;
        };
    }
}
