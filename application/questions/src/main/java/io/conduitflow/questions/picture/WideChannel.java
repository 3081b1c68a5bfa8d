package io.conduitflow.questions.picture;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Limit;
import io.conduitflow.core.Outcome;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.Quantity;
import io.conduitflow.core.Text;
import io.conduitflow.core.Warning;
import io.conduitflow.questions.plan.Remarks;
import io.conduitflow.report.series.Curve;
import io.conduitflow.report.series.SeriesPlot;
import io.conduitflow.solvers.VelocityProfile;
import io.conduitflow.solvers.shared.SolverCodes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The logarithmic profile of a wide channel, whose hydraulic radius is its depth. */
final class WideChannel {
    private static final int SAMPLES = 160;
    private static final double FIRST_TURBULENT = 4000;

    /** The share by which a wall between smooth and rough may slow the flow before the reader is told. */
    private static final double NOTABLE = 0.03;

    private final double depth;
    private final double gradient;
    private final double roughness;
    private final Fluid fluid;
    private final double shearVelocity;
    private final VelocityProfile smooth;
    private final VelocityProfile profile;
    private final boolean isRough;

    WideChannel(double depth, double gradient, double roughness, Fluid fluid) {
        this.depth = depth;
        this.gradient = gradient;
        this.roughness = roughness;
        this.fluid = fluid;
        shearVelocity = Math.sqrt(fluid.gravity() * depth * gradient);
        smooth = VelocityProfile.overSmoothWall(shearVelocity, fluid);
        VelocityProfile rough = roughness > 0 ? VelocityProfile.overRoughWall(shearVelocity, roughness) : smooth;
        // No wall is faster than a smooth one.
        isRough = rough.origin() > smooth.origin();
        profile = isRough ? rough : smooth;
    }

    /** Returns the plot, unless the flow is not turbulent or the roughness is as high as the water. */
    Outcome<SeriesPlot> plot(Remarks remarks) {
        if (roughness >= depth) {
            return none(Text.of(
                    "the logarithmic profile needs a depth greater than the roughness",
                    "le profil logarithmique suppose une profondeur supérieure à la rugosité"));
        }
        if (depth / Math.E < profile.origin() || 4 * depth * mean() / fluid.viscosity() <= FIRST_TURBULENT) {
            return none(Text.of(
                    "the logarithmic profile is that of turbulent flow, and this flow’s Re is under 4000",
                    "le profil logarithmique est celui d’un écoulement turbulent, or Re est ici inférieur à 4000"));
        }
        // Colebrook's transition adds the origins of the two profiles.
        double slowed = Math.log((roughness / 30 + smooth.origin()) / profile.origin()) * 2.5 * shearVelocity / mean();
        if (slowed > NOTABLE) {
            Text message = Text.of(
                    "the wall is between smooth and rough, so the velocities may be about {0} lower than drawn",
                    "la paroi n’est ni lisse ni rugueuse : les vitesses réelles peuvent être inférieures d’environ {0}");
            remarks.warn(Warning.OUTSIDE_RANGE, message.with(Quantity.RATIO.of(Math.round(100 * slowed) / 100.0)));
        }
        remarks.assume(Text.of("a wide channel, Rh = h", "canal large, Rh = h"));
        return Outcome.of(new SeriesPlot(
                Text.of("logarithmic velocity profile", "profil logarithmique des vitesses"),
                List.of(
                        Text.of("wide channel", "canal large"),
                        Text.of("h\u00a0=\u00a0{0}").with(Quantity.LENGTH.of(depth)),
                        Text.of("J\u00a0=\u00a0{0}").with(Quantity.GRADIENT.of(gradient)),
                        Text.of("ε\u00a0=\u00a0{0}").with(Quantity.ROUGHNESS.of(roughness)),
                        Text.of("shear velocity Vf\u00a0=\u00a0{0}", "vitesse de frottement Vf\u00a0=\u00a0{0}")
                                .with(Quantity.VELOCITY.of(shearVelocity))),
                new SeriesPlot.Axis(Text.of("{0} v").with(Parameters.VELOCITY.label()), Quantity.VELOCITY),
                List.of(new SeriesPlot.Panel(
                        new SeriesPlot.Axis(
                                Text.of("height above the bed y", "hauteur au-dessus du fond y"), Quantity.LENGTH),
                        curves()))));
    }

    private static Outcome<SeriesPlot> none(Text why) {
        return Outcome.none(Limit.of(SolverCodes.OUTSIDE_DOMAIN, why));
    }

    /** A logarithm has its mean at 1/e of its range. */
    private double mean() {
        return profile.velocityAt(depth / Math.E);
    }

    private List<Curve> curves() {
        Text formula = isRough
                ? Text.of("rough wall, v = 2.5·Vf·ln(30·y/ε)", "paroi rugueuse, v = 2,5·Vf·ln(30·y/ε)")
                : Text.of("smooth wall, v = 2.5·Vf·ln(9·y·Vf/ν)", "paroi lisse, v = 2,5·Vf·ln(9·y·Vf/ν)");
        List<Curve> curves = new ArrayList<>();
        curves.add(new Curve(
                formula,
                Curve.Look.LINE,
                IntStream.rangeClosed(0, SAMPLES)
                        .mapToObj(i -> at(profile.origin() * Math.pow(depth / profile.origin(), (double) i / SAMPLES)))
                        .toList()));
        curves.add(new Curve(
                Text.of("mean velocity: {0}", "vitesse moyenne : {0}").with(Quantity.VELOCITY.of(mean())),
                Curve.Look.LINE,
                List.of(new Curve.Spot(mean(), 0), new Curve.Spot(mean(), depth))));
        for (double share : new double[] {0.2, 0.8}) {
            Curve.Spot spot = at((1 - share) * depth);
            Text label = Text.of("at {0}·h below the surface: {1}", "à {0}·h sous la surface : {1}");
            curves.add(new Curve(label.with(share, Quantity.VELOCITY.of(spot.x())), Curve.Look.DOTS, List.of(spot)));
        }
        return curves;
    }

    private Curve.Spot at(double height) {
        return new Curve.Spot(profile.velocityAt(height), height);
    }
}
