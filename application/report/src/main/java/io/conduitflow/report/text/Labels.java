package io.conduitflow.report.text;

import io.conduitflow.core.Text;
import io.conduitflow.solvers.shared.SharedParameters;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The names, as they stand inside a sentence, that results and notes share. */
public final class Labels {
    public static final Text FULL = Text.of("full", "en charge");
    public static final Text GREATEST_FLOW = Text.of("greatest flow", "débit maximal");
    public static final Text GREATEST_VELOCITY = Text.of("greatest velocity", "vitesse maximale");
    public static final Text BEST_SECTION = Text.of("best section", "section la plus avantageuse");

    public static final Text WETTED_AREA = Text.of("wetted area", "section mouillée");
    public static final Text WETTED_PERIMETER = Text.of("wetted perimeter", "périmètre mouillé");

    public static final Text HEAD_LOSS = SharedParameters.HEAD_LOSS.label();
    public static final Text FRICTION_LOSS = Text.of("friction loss", "perte de charge linéaire");
    public static final Text MINOR_HEAD_LOSS = Text.of("minor losses", "pertes de charge singulières");
    public static final Text PRESSURE_DROP = SharedParameters.PRESSURE_DROP.label();

    public static final Text WORST_CASE =
            Text.of("uncertainty, worst case to first order", "incertitude maximale au premier ordre");
    public static final Text TRUE_WORST_CASE =
            Text.of("uncertainty, true worst case", "incertitude maximale recalculée");
    public static final Text RSS = Text.of("uncertainty, root sum square", "incertitude quadratique");

    public static final Text EQUIVALENT_MANNING_N =
            Text.of("equivalent Manning n", "coefficient de Manning équivalent");
    public static final Text SHAPE = Text.of("shape", "forme");
    public static final Text LAW = Text.of("friction law", "loi de frottement");
    public static final Text METHOD = Text.of("method", "méthode");
    public static final Text DEVIATION = Text.of("deviation", "écart");
    public static final Text SCALE = Text.of("scale", "facteur d’échelle");
    public static final Text REGIME = Text.of("regime", "régime");
    public static final Text FLOW_PER_BARREL = Text.of("flow per barrel", "débit par conduite");
    public static final Text AT_LOW_FLOW = Text.of("{0} at low flow", "{0} au débit minimal");
    public static final Text SELECTED_SIZE = Text.of("selected size", "dimension retenue");

    private Labels() {}

    /** Returns the sources' name for one of the two unequal sides of a trapezoid; null for any other dimension. */
    public static @Nullable Text trapezoidSide(String name, Map<String, Double> dimensions) {
        double flare =
                dimensions.getOrDefault("top-width", Double.NaN) - dimensions.getOrDefault("bottom-width", Double.NaN);
        boolean isTop = name.equals("top-width");
        if (!(Math.abs(flare) > 0) || !(isTop || name.equals("bottom-width"))) {
            return null;
        }
        return isTop == (flare > 0) ? Text.of("wider side", "grande base") : Text.of("narrower side", "petite base");
    }
}
