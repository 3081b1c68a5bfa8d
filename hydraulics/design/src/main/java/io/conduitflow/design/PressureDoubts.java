package io.conduitflow.design;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Measure;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.solvers.shared.Phase;
import io.conduitflow.solvers.shared.SharedParameters;
import java.util.ArrayList;
import java.util.List;

/** Doubts pressures that a fluid cannot hold, or over which it cannot keep one density. */
final class PressureDoubts {
    /** In Pa. */
    private static final double ATMOSPHERE = 101_325;

    /** Pressure over density for air at 20 °C, in J/kg. */
    private static final double AIR = 287.05 * 293.15;

    /** The share of its absolute pressure that a gas may lose and still pass for incompressible. */
    private static final double LARGE_SHARE = 0.1;

    private PressureDoubts() {}

    /** With no pressure given, a gas is taken at that of air of its density, and at least at the atmosphere's. */
    static List<Warning> ofLoss(double headLoss, Fluid fluid) {
        return ofGas(headLoss, Math.max(ATMOSPHERE, AIR * fluid.density()), fluid);
    }

    static List<Warning> ofEnds(double headLoss, Ends ends, Fluid fluid) {
        List<Warning> warnings =
                new ArrayList<>(ofEnd(SharedParameters.UPSTREAM_PRESSURE, ends.upstreamPressure(), fluid));
        warnings.addAll(ofEnd(SharedParameters.DOWNSTREAM_PRESSURE, ends.downstreamPressure(), fluid));
        double inlet = ATMOSPHERE + ends.upstreamPressure();
        if (inlet > 0) {
            warnings.addAll(ofGas(headLoss, inlet, fluid));
        }
        return List.copyOf(warnings);
    }

    private static List<Warning> ofEnd(Parameter end, double gauge, Fluid fluid) {
        if (gauge >= 0) {
            return List.of();
        }
        Measure pressure = Quantity.PRESSURE.of(gauge);
        if (gauge < -ATMOSPHERE) {
            Text message = Text.of(
                    "the {0}, {1}, is below a perfect vacuum ({2}), so this flow cannot occur; pressures are gauge: check their sign and unit, the levels and the size",
                    "la {0}, {1}, est inférieure au vide absolu ({2}) : cet écoulement est impossible ; les pressions sont relatives : vérifiez leur signe et leur unité, les cotes et la dimension");
            return List.of(new Warning(
                    DesignCodes.BELOW_VACUUM, message.with(end.label(), pressure, Quantity.PRESSURE.of(-ATMOSPHERE))));
        }
        double boiling = fluid.vapourPressure().orElse(0) - ATMOSPHERE;
        if (gauge >= boiling || Phase.isGas(fluid)) {
            return List.of();
        }
        Text message = Text.of(
                "the {0}, {1}, is below the water’s vapour pressure ({2}, gauge): the suction is too great, and the water would boil and break the flow",
                "la {0}, {1}, est inférieure à la pression de vapeur de l’eau ({2} en relatif) : la dépression est trop forte, l’eau se vaporiserait et romprait l’écoulement");
        return List.of(new Warning(
                DesignCodes.BELOW_VAPOUR_PRESSURE, message.with(end.label(), pressure, Quantity.PRESSURE.of(boiling))));
    }

    private static List<Warning> ofGas(double headLoss, double absolute, Fluid fluid) {
        double lost = fluid.density() * fluid.gravity() * headLoss;
        if (!Phase.isGas(fluid) || lost <= LARGE_SHARE * absolute) {
            return List.of();
        }
        Text message = Text.of(
                "the gas loses {0}, or {1} of an absolute pressure taken as {2}, so it expands, yet its density was held constant; split the length, or use a formula for compressible flow",
                "la pression du gaz chute de {0}, soit {1} d’une pression absolue prise à {2} : il se détend, alors que sa masse volumique est supposée constante ; fractionnez la longueur, ou prenez une formule d’écoulement compressible");
        return List.of(new Warning(
                DesignCodes.COMPRESSIBLE,
                message.with(
                        Quantity.PRESSURE.of(lost),
                        Quantity.RATIO.of(lost / absolute),
                        Quantity.PRESSURE.of(absolute))));
    }
}
