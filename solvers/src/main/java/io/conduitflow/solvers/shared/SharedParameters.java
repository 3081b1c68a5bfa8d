package io.conduitflow.solvers.shared;

import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Range;
import io.conduitflow.core.Text;

/** The inputs that a design checks, a note prints and a question reads, so that each has one name, range and wording. */
public final class SharedParameters {
    public static final Parameter HEAD_LOSS = declare(
            "head-loss",
            Quantity.LENGTH,
            Range.positive(),
            "perte de charge",
            Text.of("head lost over the length", "perte de charge totale sur la longueur"));
    public static final Parameter WATER_LEVEL = declare(
            "water-level",
            Quantity.LENGTH,
            Range.any(),
            "cote de l’eau",
            Text.of(
                    "level of the water on a survey’s datum, in place of the depth",
                    "cote de l’eau dans le repère du relevé, à la place de la profondeur"));
    public static final Parameter UPSTREAM_LEVEL = declare(
            "upstream-level",
            Quantity.LENGTH,
            Range.any(),
            "cote amont",
            Text.of("level at the inlet", "cote à l’amont"));
    public static final Parameter DOWNSTREAM_LEVEL = declare(
            "downstream-level",
            Quantity.LENGTH,
            Range.any(),
            "cote aval",
            Text.of("level at the outlet", "cote à l’aval"));
    public static final Parameter UPSTREAM_PRESSURE = declare(
            "upstream-pressure",
            Quantity.PRESSURE,
            Range.any(),
            "pression amont",
            Text.of("gauge pressure at the inlet", "pression relative à l’amont"));
    public static final Parameter DOWNSTREAM_PRESSURE = declare(
            "downstream-pressure",
            Quantity.PRESSURE,
            Range.any(),
            "pression aval",
            Text.of("gauge pressure at the outlet", "pression relative à l’aval"));
    public static final Parameter PRESSURE_DROP = declare(
            "pressure-drop",
            Quantity.PRESSURE,
            Range.any(),
            "chute de pression",
            Text.of("pressure at the inlet less that at the outlet", "pression amont moins pression aval"));
    public static final Parameter MINOR_LOSS = declare(
                    "minor-loss",
                    Quantity.NUMBER,
                    Range.atLeast(0),
                    "coefficient des pertes de charge singulières",
                    Text.of(
                            "sum of the fittings’ loss coefficients K",
                            "somme des coefficients K des pertes de charge singulières"))
            .labelled(Text.of("minor loss coefficient", "coefficient des pertes de charge singulières"));
    public static final Parameter MIN_VELOCITY = declare(
            "min-velocity",
            Quantity.VELOCITY,
            Range.atLeast(0),
            "vitesse minimale",
            Text.of("least velocity in the size picked", "vitesse minimale dans la dimension retenue"));
    public static final Parameter MAX_VELOCITY = declare(
            "max-velocity",
            Quantity.VELOCITY,
            Range.positive(),
            "vitesse maximale",
            Text.of("greatest velocity in the size picked", "vitesse maximale dans la dimension retenue"));
    public static final Parameter MIN_SHEAR = declare(
            "min-shear",
            Quantity.PRESSURE,
            Range.atLeast(0),
            "contrainte minimale",
            Text.of("least wall shear in the size picked", "contrainte minimale à la paroi dans la dimension retenue"));
    public static final Parameter MIN_SIZE = declare(
            "min-size",
            Quantity.LENGTH,
            Range.atLeast(0),
            "dimension minimale",
            Text.of(
                    "least inside value of the dimension sought",
                    "plus petite valeur intérieure de la dimension cherchée"));
    public static final Parameter LOW_FLOW = declare(
            "low-flow",
            Quantity.FLOW,
            Range.positive(),
            "débit minimal",
            Text.of(
                    "flow at which the least velocity and shear are checked",
                    "débit auquel la vitesse et la contrainte minimales sont vérifiées"));
    public static final Parameter BARRELS = declare(
            "barrels",
            Quantity.NUMBER,
            Range.atLeast(1),
            "nombre de conduites",
            Text.of(
                    "number of equal conduits that share the flow",
                    "nombre de conduites identiques qui se partagent le débit"));

    private SharedParameters() {}

    private static Parameter declare(String name, Quantity quantity, Range range, String frenchLabel, Text help) {
        return Parameter.of(name, quantity, range, help).labelled(Text.of(name.replace('-', ' '), frenchLabel));
    }
}
