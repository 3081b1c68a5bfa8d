package io.conduitflow.verification.exact;

import io.conduitflow.core.Arguments;
import io.conduitflow.core.Fluid;
import io.conduitflow.core.Parameter;
import io.conduitflow.core.friction.FrictionLaw;
import io.conduitflow.core.friction.Resistance;
import java.util.List;

/** A law that counts how often the solvers evaluate it. */
final class CountingLaw implements FrictionLaw {
    private final FrictionLaw law;
    private int evaluations;

    CountingLaw(FrictionLaw law) {
        this.law = law;
    }

    /** Returns the count and starts again. */
    int takeCount() {
        int count = evaluations;
        evaluations = 0;
        return count;
    }

    @Override
    public String id() {
        return law.id();
    }

    @Override
    public List<Parameter> parameters() {
        return law.parameters();
    }

    @Override
    public int requiredParameters() {
        return law.requiredParameters();
    }

    @Override
    public Resistance resistance(Arguments parameters) {
        Resistance resistance = law.resistance(parameters);
        return new Resistance() {
            @Override
            public double velocity(double radius, double gradient, Fluid fluid) {
                evaluations++;
                return resistance.velocity(radius, gradient, fluid);
            }

            @Override
            public double gradient(double radius, double velocity, Fluid fluid) {
                evaluations++;
                return resistance.gradient(radius, velocity, fluid);
            }
        };
    }
}
