package io.conduitflow.solvers;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.core.friction.Regime;
import io.conduitflow.solvers.shared.Phase;
import io.conduitflow.solvers.shared.SolverCodes;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Doubts a state of flow that obeys its law, but that no real conduit would show. */
final class Plausibility {
    /** Of a smooth wall's friction. In water, Manning's n of 0.009 keeps above this in conduits of up to 10 m. */
    private static final double FAR_SMOOTHER = 0.55;

    /** The same in a viscous fluid, for which no customary coefficient was ever measured. */
    private static final double SMOOTHER = 0.8;

    /** In m²/s: above that of water at 0 °C. */
    private static final double VISCOUS = 2e-6;

    /** In m/s. */
    private static final double FAST_LIQUID = 20;

    /** In m/s: Mach 0.3 in air. */
    private static final double FAST_GAS = 100;

    private static final double CRITICAL_BAND = 0.1;

    /** The slope at which cos θ is 2 % below 1. */
    private static final double STEEP = 0.2;

    private Plausibility() {}

    /** Returns some warnings with those that a state earns here. An ordinary state allocates nothing. */
    static List<Warning> added(List<Warning> earlier, FlowState state) {
        List<Warning> all = plus(plus(earlier, tooSmooth(state)), tooFast(state.velocity(), state.fluid()));
        return state.isPressurised() ? all : plus(plus(all, nearCritical(state)), tooSteep(state));
    }

    static List<Warning> addedOfVelocity(List<Warning> earlier, double velocity, Fluid fluid) {
        return plus(earlier, tooFast(velocity, fluid));
    }

    private static List<Warning> plus(List<Warning> warnings, @Nullable Warning more) {
        if (more == null) {
            return warnings;
        }
        List<Warning> all = new ArrayList<>(warnings);
        all.add(more);
        return List.copyOf(all);
    }

    private static @Nullable Warning tooSmooth(FlowState state) {
        double share = state.frictionFactor() / leastFactor(state.reynolds());
        boolean viscous = state.fluid().viscosity() > VISCOUS;
        // A film on a plain shrinks the whole section's radius, and its f with it, though no wall is any smoother.
        if (share >= (viscous ? SMOOTHER : FAR_SMOOTHER) || state.zones().size() > 1) {
            return null;
        }
        Text cause = viscous || state.regime() == Regime.LAMINAR
                ? Text.of(
                        "viscosity governs this flow, so use Colebrook’s law rather than {0}",
                        "la viscosité régit cet écoulement : préférez la loi de Colebrook-White à {0}")
                : Text.of(
                        "check the wall’s parameter, and that {0} suits such a wall",
                        "vérifiez le paramètre de paroi, et que {0} convient à une telle paroi");
        Text message = Text.of(
                "this flow loses only {0} of the head that a perfectly smooth wall would take; {1}",
                "la perte de charge ne vaut que {0} de celle d’une paroi parfaitement lisse ; {1}");
        return new Warning(
                SolverCodes.SMOOTHER_THAN_SMOOTH,
                message.with(
                        Quantity.RATIO.of(share),
                        cause.with(state.friction().law().title())));
    }

    /** Poiseuille's f wherever the flow may be laminar, and Haaland's for a smooth wall beyond. */
    private static double leastFactor(double reynolds) {
        if (reynolds <= 4000) {
            return 64 / reynolds;
        }
        double root = 1.8 * Math.log10(reynolds / 6.9);
        return 1 / (root * root);
    }

    private static @Nullable Warning tooFast(double velocity, Fluid fluid) {
        boolean gas = Phase.isGas(fluid);
        if (velocity <= (gas ? FAST_GAS : FAST_LIQUID)) {
            return null;
        }
        Text message = gas
                ? Text.of(
                        "at a velocity of {0} a gas is compressed, yet its density was taken as constant; check the flow and the size",
                        "à une vitesse de {0}, un gaz se comprime, alors que sa masse volumique est supposée constante ; vérifiez le débit et la dimension")
                : Text.of(
                        "a velocity of {0} is far beyond what a liquid usually reaches; check the units of the flow, the size and the gradient, or give the density of a gas",
                        "une vitesse de {0} dépasse de loin celle qu’un liquide atteint d’ordinaire ; vérifiez les unités du débit, de la dimension et du gradient, ou donnez la masse volumique s’il s’agit d’un gaz");
        return new Warning(SolverCodes.HIGH_VELOCITY, message.with(Quantity.VELOCITY.of(velocity)));
    }

    /** Part-full sewers run near critical flow as a matter of course, so only a channel is warned. */
    private static @Nullable Warning nearCritical(FlowState state) {
        double froude = state.froude().orElse(0);
        if (Math.abs(froude - 1) > CRITICAL_BAND || state.section().height().isPresent()) {
            return null;
        }
        Text message = Text.of(
                "at a Froude number of {0} the flow is nearly critical, so its surface is wavy and its depth unstable; change the slope or the section, or allow more freeboard",
                "à un nombre de Froude de {0}, l’écoulement est presque critique : sa surface ondule et sa profondeur est instable ; changez la pente ou la section, ou augmentez la revanche");
        return new Warning(SolverCodes.NEAR_CRITICAL, message.with(froude));
    }

    private static @Nullable Warning tooSteep(FlowState state) {
        double slope = state.gradient();
        if (slope <= STEEP) {
            return null;
        }
        Text message = Text.of(
                "a slope of {0} is steep for a free surface: cos θ is {1} but was taken as 1, and entrained air is ignored; check the slope’s unit, or design it as a chute",
                "une pente de {0} est forte pour une surface libre : cos θ vaut {1} mais a été pris égal à 1, et l’air entraîné est ignoré ; vérifiez l’unité de la pente, ou calculez l’ouvrage comme un coursier");
        return new Warning(
                SolverCodes.STEEP_SLOPE, message.with(Quantity.GRADIENT.of(slope), 1 / Math.hypot(1, slope)));
    }
}
