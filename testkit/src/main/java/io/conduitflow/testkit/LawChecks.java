package io.conduitflow.testkit;

import static io.conduitflow.testkit.LawSpecimen.WATER;
import static io.conduitflow.testkit.LawSpecimen.decades;

import io.conduitflow.core.Fluid;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.Parameters;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.friction.Resistance;
import io.conduitflow.core.friction.Validity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Checks a law's declarations and its optional methods. */
final class LawChecks {
    static final List<ContractCheck<LawSpecimen>> ALL = List.of(
            new ContractCheck<>("stateless", LawChecks::keepsNoState),
            new ContractCheck<>("range", LawChecks::boundsWhatIsKnown),
            new ContractCheck<>("friction-factor", LawChecks::frictionFactorAgrees),
            new ContractCheck<>("bad-parameters", LawChecks::refusesBadParameters));

    private LawChecks() {}

    private static void keepsNoState(LawSpecimen specimen) {
        Resistance first = specimen.law().create(specimen.parameters()).resistance();
        double before = first.gradient(0.25, 1, WATER);
        Map<String, Double> other = new HashMap<>(specimen.parameters());
        other.replaceAll((name, value) -> 1.1 * value);
        Samples.unlessRefused(() -> specimen.law().create(other))
                .ifPresent(second -> second.resistance().gradient(0.5, 2, WATER));
        if (Double.compare(before, first.gradient(0.25, 1, WATER)) != 0) {
            throw new Breach("wall-changes");
        }
    }

    private static void boundsWhatIsKnown(LawSpecimen specimen) {
        List<Parameter> known = new ArrayList<>(specimen.law().parameters());
        if (known.stream().anyMatch(each -> each.name().equals(Parameters.ROUGHNESS.name()))) {
            known.add(Parameters.RELATIVE_ROUGHNESS);
        }
        known.addAll(List.of(
                Parameters.REYNOLDS,
                Parameters.HYDRAULIC_RADIUS,
                Parameters.VELOCITY,
                Parameters.GRADIENT,
                Parameters.VISCOSITY));
        for (Validity validity : specimen.law().range(specimen.friction().parameters())) {
            validity.bounds()
                    .filter(bounds ->
                            known.stream().noneMatch(each -> each.name().equals(bounds.name())))
                    .ifPresent(bounds -> {
                        throw new Breach("bounds-the-unknown", bounds, known);
                    });
        }
    }

    private static void frictionFactorAgrees(LawSpecimen specimen) {
        OptionalDouble roughness = specimen.friction().roughness();
        if (specimen.parameters().size() != roughness.stream().count()) {
            // Only a law of a roughness, or of nothing, has a Moody chart.
            return;
        }
        double[] reynolds = decades(2, 8, 2);
        double[] relative = new double[reynolds.length];
        Arrays.fill(relative, roughness.orElse(0));
        double[] factors = new double[reynolds.length];
        specimen.law().frictionFactors(reynolds, relative, factors);
        // The chart of a law with dimensions depends on the fluid, so this is the one that core reads it with.
        Fluid fluid = Fluid.ofViscosity(0x1p-20);
        for (int i = 0; i < reynolds.length; i++) {
            double velocity = reynolds[i] * fluid.viscosity();
            double expected =
                    2 * fluid.gravity() * specimen.resistance().gradient(0.25, velocity, fluid) / (velocity * velocity);
            for (double actual : List.of(specimen.law().frictionFactor(reynolds[i], relative[i]), factors[i])) {
                if (!ContractCheck.agree(expected, actual, 1e-11)
                        && !(Double.isNaN(expected) && Double.isNaN(actual))) {
                    throw new Breach("friction-factor-differs", reynolds[i], actual, expected);
                }
            }
        }
    }

    private static void refusesBadParameters(LawSpecimen specimen) {
        FrictionLaw law = specimen.law();
        Refusals.requireOfBadValues(law.parameters(), specimen.parameters(), law::create);
        Refusals.tryExtremes(
                law.parameters(),
                specimen.parameters(),
                values -> law.create(values).resistance(),
                ResistanceChecks::neverThrows);
    }
}
