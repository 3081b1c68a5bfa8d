package io.conduitflow.solvers.shared;

import static io.conduitflow.core.Quantity.FLOW;
import static io.conduitflow.core.Quantity.LENGTH;
import static io.conduitflow.core.Quantity.NUMBER;
import static io.conduitflow.core.Quantity.PRESSURE;
import static io.conduitflow.core.Quantity.VELOCITY;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;

/** The inputs that a design checks, a note prints and a question reads, so that each has one name, range and wording. */
public final class SharedParameters {
    public static final Parameter HEAD_LOSS = input("head-loss", LENGTH, Range.positive(), "perte de charge")
            .help("head lost over the length", "perte de charge totale sur la longueur");
    public static final Parameter WATER_LEVEL = input("water-level", LENGTH, Range.any(), "cote de l’eau")
            .help(
                    "level of the water on a survey’s datum, in place of the depth",
                    "cote de l’eau dans le repère du relevé, à la place de la profondeur");
    public static final Parameter UPSTREAM_LEVEL =
            input("upstream-level", LENGTH, Range.any(), "cote amont").help("level at the inlet", "cote à l’amont");
    public static final Parameter DOWNSTREAM_LEVEL =
            input("downstream-level", LENGTH, Range.any(), "cote aval").help("level at the outlet", "cote à l’aval");
    public static final Parameter UPSTREAM_PRESSURE = input(
                    "upstream-pressure", PRESSURE, Range.any(), "pression amont")
            .help("gauge pressure at the inlet", "pression relative à l’amont");
    public static final Parameter DOWNSTREAM_PRESSURE = input(
                    "downstream-pressure", PRESSURE, Range.any(), "pression aval")
            .help("gauge pressure at the outlet", "pression relative à l’aval");
    public static final Parameter PRESSURE_DROP = input("pressure-drop", PRESSURE, Range.any(), "chute de pression")
            .help("pressure at the inlet less that at the outlet", "pression amont moins pression aval");
    public static final Parameter MINOR_LOSS = input(
                    "minor-loss", NUMBER, Range.atLeast(0), "coefficient des pertes de charge singulières")
            .help(
                    "sum of the fittings’ loss coefficients K",
                    "somme des coefficients K des pertes de charge singulières")
            .labelled(Text.of("minor loss coefficient", "coefficient des pertes de charge singulières"));
    public static final Parameter MIN_VELOCITY = input("min-velocity", VELOCITY, Range.atLeast(0), "vitesse minimale")
            .help("least velocity in the size picked", "vitesse minimale dans la dimension retenue");
    public static final Parameter MAX_VELOCITY = input("max-velocity", VELOCITY, Range.positive(), "vitesse maximale")
            .help("greatest velocity in the size picked", "vitesse maximale dans la dimension retenue");
    public static final Parameter MIN_SHEAR = input("min-shear", PRESSURE, Range.atLeast(0), "contrainte minimale")
            .help("least wall shear in the size picked", "contrainte minimale à la paroi dans la dimension retenue");
    public static final Parameter MIN_SIZE = input("min-size", LENGTH, Range.atLeast(0), "dimension minimale")
            .help(
                    "least inside value of the dimension sought",
                    "plus petite valeur intérieure de la dimension cherchée");
    public static final Parameter LOW_FLOW = input("low-flow", FLOW, Range.positive(), "débit minimal")
            .help(
                    "flow at which the least velocity and shear are checked",
                    "débit auquel la vitesse et la contrainte minimales sont vérifiées");
    public static final Parameter BARRELS = input("barrels", NUMBER, Range.atLeast(1), "nombre de conduites")
            .help(
                    "number of equal conduits that share the flow",
                    "nombre de conduites identiques qui se partagent le débit");

    private SharedParameters() {}

    private static Input input(String name, Quantity quantity, Range range, String frenchLabel) {
        return new Input(name, quantity, range, Text.of(name.replace('-', ' '), frenchLabel));
    }

    private record Input(String name, Quantity quantity, Range range, Text label) {
        Parameter help(String english, String french) {
            return Parameter.of(name, quantity, range, Text.of(english, french)).labelled(label);
        }
    }
}
